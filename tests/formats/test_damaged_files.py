"""Whatever happens to a file, the import gives layers or a message. Every file in samples/ is tried."""

import faulthandler
import math
import os
import random
import re

import pytest
from survey_files import ROUNDS, SAMPLES

from geonet.algorithms.gis.workbooks import read_workbook
from geonet.geonet_plugin.formats import recognise
from geonet.geonet_plugin.formats.book import assembly
from geonet.geonet_plugin.formats.book.field_book import ImportOptions
from geonet.geonet_plugin.formats.parsing import text, xml_tree
from geonet.geonet_plugin.formats.recognise import read_survey
from geonet.geonet_plugin.network.messages import InputError

FILES = sorted(path for path in SAMPLES.rglob("*") if path.is_file() and path.suffix != ".md")
TRIALS = int(os.environ.get("DAMAGE_TRIALS", "60"))
ODD = [b"", b"0", b"-1", b"nan", b"inf", b"1e999", b"9" * 40, b"1.2.3", b"-", b".", b" ", b"\xb2", "²".encode(), b"{0}"]


def damaged(content, draw):
    lines = content.splitlines(keepends=True) or [b""]
    at, row, other = draw.randrange(len(content) + 1), draw.randrange(len(lines)), draw.randrange(len(lines))
    kind = draw.randrange(9)
    if kind == 0:
        return content[:at]
    if kind == 1:
        return content[:at] + bytes([draw.randrange(256)]) + content[at + 1 :]
    if kind == 2:
        return content[:at] + content[at + draw.randrange(1, 40) :]
    if kind == 3:
        return content[:at] + bytes([draw.choice(b'0123456789 ,;.-+*|<"\n')]) + content[at + 1 :]
    if kind in (4, 5):
        words = list(re.finditer(rb"[\d.]+|[A-Za-z]+", content))
        if not words:
            return content
        word, odd = draw.choice(words), draw.choice(ODD)
        odd = odd.rjust(len(word[0]))[: len(word[0])] if kind == 5 else odd
        return content[: word.start()] + odd + content[word.end() :]
    if kind == 6:
        del lines[row : row + draw.randrange(1, 4)]
    elif kind == 7:
        lines.insert(other, lines[row])
    else:
        lines[row], lines[other] = lines[other], lines[row]
    return b"".join(lines)


@pytest.fixture
def watchdog():
    """A hang ends the run with the place where it hung."""
    faulthandler.dump_traceback_later(300, exit=True)
    yield
    faulthandler.cancel_dump_traceback_later()


@pytest.mark.parametrize("sample", FILES, ids=lambda path: path.name)
def test_damage_gives_layers_or_a_message(sample, tmp_path, watchdog):
    path = tmp_path / sample.name
    read_survey(sample, read_workbook=read_workbook)  # a reader that refuses everything must not pass
    for trial in range(TRIALS):
        draw = random.Random(f"{sample.name} {trial}")
        content = sample.read_bytes()
        for _ in range(draw.choice((1, 1, 2, 5))):
            content = damaged(content, draw)
        path.write_bytes(content)
        options = ImportOptions(keep_raw=trial % 5 == 0, east_first=(None, True, False)[trial % 3])
        try:
            survey = read_survey(path, options=options, read_workbook=read_workbook)
        except InputError:
            continue
        cells = [
            cell for table in (survey.points, survey.observations) for row in table.rows() for cell in row.values()
        ]
        assert cells, trial
        assert all(math.isfinite(cell) for cell in cells if isinstance(cell, float)), trial


@pytest.mark.parametrize("name", ROUNDS)
def test_a_file_cut_within_a_number_is_refused_with_the_line(name, tmp_path):
    content = (SAMPLES / name).read_bytes()
    (tmp_path / name).write_bytes(content[:-11])
    with pytest.raises(InputError, match=f"{name}: Line {len(content.splitlines())}: .*cut short"):
        read_survey(tmp_path / name)


@pytest.mark.parametrize(
    ("module", "limit", "name", "message"),
    [
        (text, "LARGEST_FILE", "rounds_8.gsi", "larger than"),
        (text, "MOST_LINES", "rounds_8.gsi", "more than 3 lines"),
        (text, "LONGEST_LINE", "rounds_8.gsi", "Line 1.*more than 3 characters"),
        (recognise, "MOST_MEMORY", "rounds_8.gsi", "14 lines would need"),
        (assembly, "MOST_OBSERVATIONS", "rounds_8.gsi", "more than 3 observations"),
        (xml_tree, "DEEPEST", "triangle.gkf", "Line 5.*more than 3 deep"),
        (xml_tree, "MOST_ELEMENTS", "triangle.gkf", "more than 3 XML elements"),
    ],
)
def test_limits(module, limit, name, message, monkeypatch):
    monkeypatch.setattr(module, limit, 3)
    with pytest.raises(InputError, match=message):
        read_survey(SAMPLES / name)
