"""The documented commands run and say what the pages quote, and the generated reference is current."""

import re
import textwrap

import pytest
from processes import LAUNCHER, run


def commands(page):
    """The indented blocks that call qgis_process, each with the quotations that follow it."""
    found = []
    for paragraph in page.split("\n\n"):
        if paragraph.startswith("    ") and re.search(r"qgis_process(\.sh)? run", paragraph):
            found.append((textwrap.dedent(paragraph), []))
        elif paragraph.startswith("> ") and found:
            found[-1][1].append(paragraph[2:].strip())
    return found


@pytest.mark.parametrize("name", ["README.md", "docs/tutorial.md", "docs/findings.md"])
def test_the_commands_run_as_written(root, tmp_path, name):
    for folder in ("scripts", "examples"):
        (tmp_path / folder).mkdir()
    for example in (root / "examples").iterdir():
        (tmp_path / "examples" / example.name).write_bytes(example.read_bytes())
    launcher = tmp_path / "scripts" / "qgis_process.sh"
    launcher.write_text(f'#!/bin/sh\nexec "{LAUNCHER}" "$@"\n')
    launcher.chmod(0o755)
    page = (root / name).read_text("utf-8")
    blocks = commands(page)
    assert sum(block.count(" run geonet:") for block, _ in blocks) == page.count(" run geonet:") > 0
    assert sum(len(quotations) for _, quotations in blocks) == page.count("\n\n> ")
    for block, quotations in blocks:
        script = re.sub(r"(?m)^qgis_process ", "scripts/qgis_process.sh ", block)
        output = run("bash", "-ec", script, cwd=tmp_path, timeout=300)
        assert "There is no parameter" not in output
        for quotation in quotations:
            assert quotation in output
        for written in re.findall(r"=(\w+\.(?:gpkg|html))", block):
            assert (tmp_path / written).stat().st_size


def test_the_algorithm_reference_is_current(plugin, root, monkeypatch):
    monkeypatch.syspath_prepend(root / "scripts")
    from write_reference import reference

    assert (root / "docs" / "algorithms.md").read_text("utf-8") == reference(), "run scripts/write_reference.py"
