"""Which of a table's columns holds which of our fields."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import Any

from ..network.messages import InputError, Log, listing, tr
from . import words
from .fields import Field
from .headers import ANGLE_FIELDS, names_of, split_header, units_for
from .values import text_of
from .words import plain, plain_set

_ANGLE = plain_set("angle кут кути угол углы β")
_DEVIATIONS = ("sd", "sigma", "σ", "std", "stdev", "stddev", "скп", "ско")


@lru_cache(maxsize=1024)
def spellings(field: Field) -> tuple[frozenset[str], ...]:
    """A field's names, the best first."""
    last = words.LAST_RESORT.get(field.name, frozenset())
    return plain_set(field.name), plain_set(f"{field.synonyms} {words.SYNONYMS.get(field.name, '')}") - last, last


def is_called(column: str, names: frozenset[str]) -> bool:
    return plain(column) in names or not names.isdisjoint(names_of(column))


def all_spellings(fields: Iterable[Field]) -> frozenset[str]:
    return frozenset().union(*(names for field in fields for names in spellings(field)))


def called(columns: Iterable[str], fields: Iterable[Field]) -> set[str]:
    """The columns that bear a name of one of these fields."""
    names = all_spellings(fields)
    return {column for column in columns if is_called(column, names)}


def stated_unit(column: str) -> str:
    return split_header(column)[1]


def match_fields(
    columns: Iterable[str], fields: list[Field], chosen: Mapping[str, str], title: str, drawn: bool = False
) -> dict[str, str]:
    """Find the column for each field: the user's choice, else its own name, else a synonym."""
    columns = list(columns)
    matched = {name: _chosen(column, columns, title) for name, column in chosen.items()}
    # "dist_km" is a name of its own before it is "dist" in km.
    whole = all_spellings(fields)
    for rank, field in itertools.product(range(3), fields):
        names = spellings(field)[rank]
        free = [column for column in columns if column not in matched.values()]
        found = [column for column in free if plain(column) in names]
        if field.kind is float or units_for(field.name):
            with_unit = [column for column in free if plain(column) not in whole and is_called(column, names)]
            found = found if found and rank == 0 else found + with_unit
        if field.name in matched or not found:
            continue
        if len(found) > 1:
            text = tr(
                "{title}: the fields {columns} could each be “{name}”. Keep that name for the right one, and rename "
                "the others.",
                title=title,
                columns=", ".join(f"“{column.strip()}”" for column in found[:10]),
                name=field.name,
            )
            raise InputError(text)
        matched[field.name] = found[0]
    # HA is a circle reading, unless the row names the backsight from which it was turned.
    turned = "backsight" in matched and "angle" not in matched and "direction" not in chosen
    if turned and is_called(matched.get("direction", ""), words.LAST_RESORT["direction"]):
        matched["angle"] = matched.pop("direction")
    if any(field.name == "length_km" for field in fields):
        _match_length(columns, matched, chosen, drawn)
    for name, column in matched.items():
        _check_unit(name, column, title)
    return matched


def _chosen(column: str, columns: list[str], title: str) -> str:
    alike = [other for other in columns if other == column] or [c for c in columns if plain(c) == plain(column)]
    if len(alike) != 1:
        text = tr(
            "{title}: there is no field “{column}”. Choose one of: {columns}.",
            title=title,
            column=column,
            columns=listing(columns, 40),
        )
        raise InputError(text)
    return alike[0]


def _match_length(columns: list[str], matched: dict[str, str], chosen: Mapping[str, str], drawn: bool) -> None:
    """In levelling a length is that of the route. On a drawn line it may be computed, and is no measurement."""
    levelling = "dh" in matched and not ANGLE_FIELDS & matched.keys()
    lengths = [column for column in columns if column not in matched.values() and is_called(column, words.LENGTH)]
    if levelling and "length_km" not in matched:
        if len(lengths) == 1 and stated_unit(lengths[0]):
            matched["length_km"] = lengths[0]
        elif "distance" not in chosen and stated_unit(matched.get("distance", "")) == "km":
            matched["length_km"] = matched.pop("distance")
    elif len(lengths) == 1 and not (drawn or levelling or {"distance", "slope_dist"} & matched.keys()):
        matched["distance"] = lengths[0]


def _check_unit(name: str, column: str, title: str) -> None:
    unit = stated_unit(column)
    doubtful = name == "slope_dist" and unit == "mm" and "sd" in names_of(column)
    if doubtful or (unit and unit not in units_for(name) and (units_for(name) or name.startswith("obs_"))):
        text = tr(
            "{title}: the field “{column}” is taken for “{name}”, but that is not read in the unit which its name "
            "states. Rename the field, or convert its values.",
            title=title,
            column=column,
            name=name,
        )
        raise InputError(text)


def report_fields(
    columns: Mapping[str, list[Any]], fields: list[Field], matched: Mapping[str, str], title: str, log: Log
) -> None:
    read = [name if name == column else f"{column.strip()} → {name}" for name, column in matched.items()]
    log.note(tr("{title}: fields read: {fields}.", title=title, fields=", ".join(read) or tr("none")))
    unused = [column for column in columns if column not in matched.values() and column != "fid" and column.strip()]
    if unused:
        log.note(tr("{title}: fields not used: {fields}.", title=title, fields=listing(unused, 40)))
    corrections = [column for column in unused if is_called(column, words.CORRECTIONS)]
    # 0 mm, 0 ppm and a scale of 1 change nothing.
    applying = [column for column in corrections if not set(map(text_of, columns[column])) <= {"", "0", "1"}]
    if applying and {"distance", "slope_dist"} & matched.keys():
        text = tr(
            "{title}: these fields are not applied to the distances: {fields}. Unless the instrument has applied "
            "them, correct the distances first.",
            title=title,
            fields=listing(applying),
        )
        log.warn(text)
    doubtful = [column for column in unused if column not in corrections and _resembles(column, fields, matched)]
    if doubtful:
        text = tr(
            "{title}: these fields are not read, though their names suggest survey data: {fields}. If they are "
            "needed, give them GeoNet's field names.",
            title=title,
            fields=listing(doubtful),
        )
        log.warn(text)
    if any("\ufffd" in column for column in unused):
        log.warn(tr("{title}: some field names cannot be read. Set the layer's encoding.", title=title))
    angles = any(_ANGLE.intersection(map(plain, split_header(column)[0])) for column in columns)
    sights = {"backsight", "angle"} <= {field.name for field in fields}
    if sights and angles and not {"target", "backsight", "foresight", "stations", "angles"} & matched.keys():
        log.warn(tr("{title}: if this is a traverse sheet with a row per station, use Import survey.", title=title))
    distance = matched.get("distance", "distance")
    vague = distance != "distance" and is_called(distance, words.ANY_DISTANCE | words.LENGTH)
    if vague and "zenith" in matched and "slope_dist" not in matched:
        text = tr(
            "{title}: “{column}” is read as a horizontal distance. If it was measured along the slope, name it "
            "slope_dist.",
            title=title,
            column=distance,
        )
        log.warn(text)


def _resembles(column: str, fields: list[Field], matched: Mapping[str, str]) -> bool:
    """A standard deviation, or a missing field's name with a word added or cut short by a shapefile."""
    parts, unit = split_header(column)
    if parts and parts[0] in _DEVIATIONS:
        return True
    if "direction" in matched and is_called(column, words.FACE):
        return True
    if "dh" in matched and "length_km" not in matched and is_called(column, words.LENGTH):
        return True
    missing = [field for field in fields if field.name not in matched]
    if len(column) == 10 and any(
        name.startswith(plain(column)) for field in missing for names in spellings(field) for name in names
    ):
        return True
    measured = [field for field in missing if field.kind is float]
    if unit and measured and "station" in matched:
        return True
    long_words = {plain(part) for part in parts if len(part) > 2}
    return any(long_words & names for field in measured for names in spellings(field))
