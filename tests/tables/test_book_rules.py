"""A field book gives the same as a layer and through the import, or the layer's message points to the import."""

from contextlib import suppress

import pytest
from sheets import adjusted, sights, text_of, write_job
from toolbox import RunError

HEADER = ("station", "target", "direction", "distance")


@pytest.fixture
def ways(toolbox, tmp_path):
    """The worst error of the adjusted points, with the book as a layer and imported."""

    def write(rows):
        job = write_job(tmp_path)
        (tmp_path / "book.csv").write_text(text_of(rows), encoding="utf-8")
        return (
            lambda: adjusted(toolbox, **job, DIMENSIONS=1)[0],
            lambda: adjusted(
                toolbox, **toolbox.imported(job["OBSERVATIONS"], MORE_FILES=[job["POINTS"]]), DIMENSIONS=1
            )[0],
        )

    return write


def both_faces(first, second, turn=180):
    return [
        row
        for station, target, direction, distance in sights()
        for row in (
            (station, target, direction, distance, first),
            (station, target, (direction + turn) % 360, None, second),
        )
    ]


def test_a_distance_of_0_was_not_measured(ways, toolbox):
    rows = [HEADER, *((*sight[:3], sight[3] if row % 2 else 0) for row, sight in enumerate(sights()))]
    as_layer, imported = ways(rows)
    assert as_layer() < 1e-4
    assert "distance is 0, which counts as empty" in " ".join(toolbox.feedback.warnings)
    assert imported() < 1e-4


@pytest.mark.parametrize(
    ("header", "cell", "message"), [("distance", -5, "cannot be negative"), ("sd", 5, "could be a slope distance")]
)
def test_what_is_refused_is_refused_both_ways(ways, header, cell, message):
    for way in ways([(*HEADER[:3], header), *((*sight[:3], cell) for sight in sights())]):
        with pytest.raises(RunError, match=f"row 2 .*{message}"):
            way()


@pytest.mark.parametrize(("column", "first", "second"), [("face", "КЛ", "КП"), ("zenith", 90, 270)])
def test_both_faces(ways, toolbox, column, first, second):
    as_layer, imported = ways([(*HEADER, column), *both_faces(first, second)])
    assert as_layer() < 1e-4
    assert "Import survey removes it" in " ".join(toolbox.feedback.warnings)
    assert imported() < 1e-4


def test_a_layer_whose_face_2_is_already_turned_stays_as_it_is(ways):
    assert ways([(*HEADER, "face"), *both_faces(1, 2, turn=0)])[0]() < 1e-4


@pytest.mark.parametrize(
    "rows",
    [
        [HEADER, *((None if row % 2 else sight[0], *sight[1:]) for row, sight in enumerate(sights()))],
        [HEADER, *(("-//-" if row % 2 else sight[0], *sight[1:]) for row, sight in enumerate(sights()))],
        [("station", "target", "angle", "distance"), *sights()],
        [(*HEADER[:2], "face left", "face right", "distance"), *((*s[:3], (s[2] + 180) % 360, s[3]) for s in sights())],
        [(*HEADER, "remark"), *both_faces("", "")],
    ],
    ids=["blank station", "ditto", "readings called angles", "a column for each face", "faces unmarked"],
)
def test_where_only_the_import_can_read_a_book_the_layer_says_so(ways, toolbox, rows):
    as_layer, imported = ways(rows)
    with suppress(RunError, KeyError, TypeError):  # refused, or left without the new points
        as_layer()
    assert "Import survey" in " ".join(toolbox.feedback.errors + toolbox.feedback.warnings)
    assert imported() < 1e-4
