"""A field book with a row per sight."""

from __future__ import annotations

import math
from typing import Any

from ...network.kinds import POSITIONS, Kind
from ...network.messages import InputError, tr
from ...network.units import AngleUnit
from ...tables import words
from ...tables.book_rules import SIZES, face_fields, face_named, is_face_two, missing_end, refuse_doubtful_sd, sizes
from ...tables.cells import NO, Cells
from ...tables.fields import Field, correlation_fields, observation_fields
from ...tables.headers import ANGLE_FIELDS, LENGTH_FIELDS
from ..book.field_book import FieldBook, ImportOptions
from ..book.survey import Row
from .table_points import angle_units, given, length_units
from .table_setups import READING, by_setup, number_setups, setup_of

# A row with one of these is taken as it stands, since a mean could not carry them.
_OWN = ("sd_dir", "sd_zenith", "sd_slope", "sd_dist", "hold", "exclude", "obs_id")
_VALUES = (*(kind.field for kind in Kind), "angles", "distances", "face1", "face2")
_POSITIONS = tuple(kind.field for kind in POSITIONS)


def sight_fields() -> list[Field]:
    return [*observation_fields(), *face_fields()]


def add_sights(book: FieldBook, cells: Cells, options: ImportOptions) -> bool:
    """False if no column holds a measured value."""
    if not any(map(cells.has, _VALUES)):
        return False
    if cells.has("angle") and not any(map(cells.has, ("backsight", "direction", "face1"))):
        cells.rename("angle", "direction")
        cells.log.note(tr("{title}: the angles have no backsight, so they are circle readings.", title=cells.title))
    if not cells.has("target") and not cells.has("stations"):
        cells.rename("foresight", "target")
    if cells.has("direction") and (cells.has("face1") or cells.has("face2")):
        text = tr("{title}: there are both directions and readings by face. Delete one of them.", title=cells.title)
        raise InputError(text)
    refuse_doubtful_sd(cells, not cells.has("zenith"))
    cells.warn_of_numeric_names("station", "target", "backsight")
    rows = _named_sights(book, cells, _rows(book, cells, options), options)
    if rows:
        book.count(tr("sights"), len(rows))
    sights, prefix = [sight for row in rows for sight in _by_face(row)], f"{len(book.rows)}." if book.rows else ""
    # Directions share an orientation only if they all go the same way, as readings or as finished rows.
    if any(name in row for row in rows for name in _OWN):
        number_setups(by_setup([sight for sight in sights if "direction" in sight], cells), cells.log)
    else:
        book.setups += map(setup_of, by_setup(list(filter(_is_pointing, sights)), cells))
        sights = [_without(sight, READING) if _is_pointing(sight) else sight for sight in sights]
    book.rows += [_finished(sight, prefix) for sight in sights if any(name in sight for name in _VALUES)]
    return True


def _is_pointing(sight: Row) -> bool:
    return "direction" in sight or "zenith" in sight


def _without(row: Row, names: tuple[str, ...]) -> Row:
    return {name: value for name, value in row.items() if name not in names}


def add_correlations(book: FieldBook, cells: Cells) -> None:
    names = [field.name for field in correlation_fields()]
    columns = [list(map(given, cells.numbers(name))) if name == "rho" else cells.texts(name) for name in names]
    rows = [dict(zip(names, values)) for values in zip(*columns) if any(values)]
    book.correlations += rows
    book.count(tr("correlations"), len(rows))


def _rows(book: FieldBook, cells: Cells, options: ImportOptions) -> list[Row]:
    """The filled cells of each row, in metres and radians."""
    angles, lengths = angle_units(book, cells, options), length_units(book, cells, options)
    columns: dict[str, list[Any]] = {}
    for field in sight_fields():
        name = field.name
        if not cells.has(name) or name in ("ang_unit", "len_unit"):
            continue
        if name in ("angles", "distances"):
            columns[name] = _lists(cells, name, angles, lengths.tolist())
        elif field.kind is str:
            texts = cells.texts(name, ditto=name == "station")
            columns[name] = [
                None if name in ("hold", "exclude") and text.lower() in NO else text or None for text in texts
            ]
        elif name in ANGLE_FIELDS:
            columns[name] = cells.angles(name, angles).tolist()
        else:
            read = sizes if name in SIZES else Cells.deviations if name.startswith("sd_") else Cells.numbers
            values = read(cells, name)
            columns[name] = (values * lengths if name in LENGTH_FIELDS or name in _POSITIONS else values).tolist()
    return [
        {"line": line, **{name: cell for name, cell in zip(columns, row) if cell is not None and cell == cell}}
        for line, row in enumerate(zip(*columns.values()), 1)
    ]


def _lists(cells: Cells, name: str, angles: list[AngleUnit], lengths: list[float]) -> list[str | None]:
    """A whole traverse's values, in decimal degrees or metres."""

    def converted(row: int, item: str) -> str:
        if name == "angles":
            value = math.degrees(cells.angle(row, name, item, angles[row]))
        else:
            value = cells.number(row, name, item) * lengths[row]
        return "" if math.isnan(value) else f"{value:.13g}"

    texts = cells.texts(name)
    return [";".join(converted(row, item) for item in text.split(";")) or None for row, text in enumerate(texts)]


def _named_sights(book: FieldBook, cells: Cells, rows: list[Row], options: ImportOptions) -> list[Row]:
    """The rows with a value. A station, its setup and its instrument height hold until the next station."""
    sights, above = [], {"station": options.first_station} if options.first_station else {}
    for row in rows:
        index = row["line"] - 1
        if row.get("station", '"') in words.DITTO and "stations" not in row:
            row.pop("station", None)
            if len(row) == 1:
                continue
            # In a list of levelled sections an empty cell is an omission, not a merged cell.
            if {"direction", "zenith", "face1", "face2", "angle"} & row.keys() or not cells.has("dh"):
                row = {**above, **row}
        elif "hi" in above and all(row.get(name) == above.get(name) for name in ("station", "setup")):
            row = {"hi": above["hi"], **row}
        above = {name: row[name] for name in ("station", "setup", "hi") if name in row}
        measured = [name for name in _VALUES if name in row]
        if not measured:
            book.skip(tr("rows without an observation"), row["line"])
            continue
        needed = ["station"]
        if any(name not in _POSITIONS for name in measured):
            needed.append("target")
        if "angle" in row:
            needed.append("backsight")
        missing = [name for name in needed if name not in row]
        if missing and "stations" not in row:
            raise missing_end(cells, index, missing[0])
        if "face" in row:
            if face_named(row["face"]) is None:
                raise cells.bad_cell(index, "face", row["face"], tr("it must be 1 or 2, left or right"))
            row["face"] = face_named(row["face"])
        sights.append(row)
    return sights


def _by_face(row: Row) -> list[Row]:
    """A row with a column for each face is two readings. Its other values go with the first."""
    faces = [{"direction": row[f"face{face}"], "face": face} for face in (1, 2) if f"face{face}" in row]
    if not faces:
        return [row]
    shared, bare = _without(row, ("face1", "face2")), _without(row, _VALUES)
    return [{**shared, **faces[0]}, *({**bare, **face} for face in faces[1:])]


def _finished(row: Row, prefix: str) -> Row:
    """In decimal degrees, and turned to face 1. `prefix` keeps the setups of two sheets apart."""
    row = dict(row)
    if is_face_two(row.get("zenith", math.nan), row.pop("face", 1)):
        if "direction" in row:
            row["direction"] = (row["direction"] + math.pi) % math.tau
        if "zenith" in row:
            row["zenith"] = math.tau - row["zenith"]
    if prefix and "direction" in row:
        row["setup"] = prefix + row.get("setup", "")
    if "n_setups" in row:
        row["n_setups"] = max(1, round(row["n_setups"]))
    return {
        name: math.degrees(cell) if name in ANGLE_FIELDS and name != "angles" else cell for name, cell in row.items()
    }
