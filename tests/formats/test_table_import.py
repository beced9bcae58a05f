"""Traverse sheets, field books and point lists, against the simulated coordinates that they were made from."""

import pytest
from sheets import KNOWN, NAMES, PLACES, adjusted, azimuth, dms, left_angle, length, sights, text_of
from survey_files import SAMPLES
from toolbox import RunError

TRUE = pytest.approx(0, abs=3e-5)
RING = ["B", "1.1", "007", "C", "7", "1.10"]


@pytest.fixture
def load(toolbox, tmp_path):
    def run(rows, **parameters):
        (tmp_path / "sheet.csv").write_text(text_of(rows, ";"), encoding="utf-8")
        return toolbox.imported(tmp_path / "sheet.csv", **parameters)

    return run


def angle_at(index, right=False):
    if not 0 < index < len(NAMES) - 1:
        return None
    left = left_angle(*NAMES[index - 1 : index + 2])
    return dms(360 - left if right else left)


def side(index):
    """The measured length from station `index` to the next."""
    return length(*NAMES[index : index + 2]) if 0 < index < len(NAMES) - 2 else None


def place(name, known=KNOWN):
    return PLACES[name] if name in tuple(known) else (None, None)


def sheet(angle="Left angle", right=False, shift=0):
    rows = [(name, angle_at(k, right), side(k - shift), *place(name)) for k, name in enumerate(NAMES)]
    return [("Station", angle, "Distance", "East", "North"), *rows]


def interleaved(names, finished=False):
    rows = [("Point", "Angle (left)", "Azimuth", "Length, m", "E", "N")]
    for k, name in enumerate(NAMES):
        if name in names:
            rows.append((name, angle_at(k), None, None, *place(name, NAMES if finished else "BC")))
        if k < len(NAMES) - 1:
            bearing = dms(azimuth(name, NAMES[k + 1])) if finished or side(k) is None else None
            rows.append((None, None, bearing, side(k), None, None))
    return rows


@pytest.mark.parametrize(
    "rows",
    [
        sheet(),
        sheet("Кут правий", right=True),
        sheet(shift=1),
        sheet("Angle"),
        sheet("Angle", right=True),
        [("Ведомость, углы правые",), *sheet("Угол", right=True), ("Σ", "1080-00-00", 1100.0), ("fβ = 0",)],
        interleaved(NAMES),
        interleaved(NAMES[1:-1]),
        interleaved(NAMES, finished=True),
        interleaved(NAMES[1:-1], finished=True),
    ],
    ids=range(10),
)
def test_connecting_traverse(toolbox, load, rows):
    assert adjusted(toolbox, **load(rows)) == (TRUE, 3)


def ring(repeat, angle="Right angle"):
    rows = [("Station", angle, "Side", "Azimuth", "E", "N")]
    for behind, name, ahead in zip(RING[-1:] + RING, RING, RING[1:] + RING[:1]):
        bearing = dms(azimuth(name, ahead)) if name == "B" else None
        rows.append((name, dms(left_angle(ahead, name, behind)), length(name, ahead), bearing, *place(name, "B")))
    return rows + [("B",)] * repeat


@pytest.mark.parametrize("repeat", [0, 1])
def test_ring(toolbox, load, repeat):
    assert adjusted(toolbox, **load(ring(repeat))) == (TRUE, 3)


def test_a_ring_closes_on_either_side_so_the_side_must_be_said(toolbox, load):
    with pytest.raises(RunError, match="left or right"):
        load(ring(1, "Angle"))
    assert adjusted(toolbox, **load(ring(1, "Angle"), ANGLE_SIDE=2)) == (TRUE, 3)


def test_the_wrong_side_draws_a_warning(toolbox, load):
    load(sheet(right=True))
    assert "closes only on the other side" in " ".join(toolbox.feedback.warnings)


def test_doubtful_sheets(load):
    rows = sheet()
    with pytest.raises(RunError, match=r"row 2 \(B\).*only one arm"):
        load([rows[0], *rows[2:]])
    with pytest.raises(RunError, match="leads to the next station or comes from"):
        load([*rows[:-2], (*rows[-2][:2], 360.555, *rows[-2][3:]), rows[-1]])
    with pytest.raises(RunError, match=r"row 4.*no name"):
        load([*rows[:3], (None, *rows[3][1:]), *rows[4:]])


def test_field_book_with_faces_and_merged_stations(toolbox, load):
    rows = [("Станція", "Ціль", "КЛ", "КП", "Віддаль")]
    for number, (station, target, direction, _) in enumerate(sights()):
        faces = dms((direction + 0.002) % 360), dms((direction + 179.998) % 360)
        rows.append((None if number % 2 else station, target, *faces, None))
    found = toolbox.rows(load(rows)["OBSERVATIONS"])
    assert [(row["station"], row["target"]) for row in found] == [row[:2] for row in sights()]
    angles = [(b["direction"] - a["direction"]) % 360 for a, b in zip(found[::2], found[1::2])]
    assert angles == pytest.approx([left_angle(*NAMES[k : k + 3]) for k in range(6)], abs=1e-6)


def test_levelling_with_units_in_the_header(toolbox, load):
    rows = [("Від", "До", "Перевищення h, мм", "Довжина, м", "Штативи"), ("Rp1", "Rp2", "-1 234,5", 850, 9)]
    (row,) = toolbox.rows(load(rows)["OBSERVATIONS"])
    assert (row["dh"], row["length_km"], row["n_setups"]) == pytest.approx((-1.2345, 0.85, 9))


@pytest.mark.parametrize("header", [[("№ точки", "Х", "У", "Н")], []])
def test_x_and_y_are_never_guessed(toolbox, load, header):
    rows = [*header, ("A", "5 432 100,25" if header else "5432100,25", "300100,5", "12,5")]
    with pytest.raises(RunError, match="order of coordinates"):
        load(rows)
    (point,) = toolbox.rows(load(rows, AXIS_ORDER=1)["POINTS"])
    assert (*point["shape"].asPoint(), point["h"]) == (300100.5, 5432100.25, 12.5)


@pytest.mark.parametrize(
    ("name", "redundancy"), [("traverse-sheet.csv", 3), ("traverse-sheet-1251.csv", 3), ("field-book.xlsx", 10)]
)
def test_samples(toolbox, name, redundancy):
    inputs = toolbox.imported(SAMPLES / name, KEEP_RAW=True)
    assert adjusted(toolbox, **inputs) == (TRUE, redundancy)
