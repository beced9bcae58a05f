"""The classic traverse sheet: a row per station in order, with sides on those rows or on rows between them."""

from __future__ import annotations

import cmath
import math
import re
from dataclasses import replace
from functools import cache

from ...network.messages import InputError, Log, tr
from ...network.table import Table
from ...network.units import ARCSECOND, format_angle
from ...tables import words
from ...tables.cells import NO, YES, Cells
from ...tables.fields import Field, observation_fields
from ...tables.heading import is_total
from ..book.field_book import FieldBook, ImportOptions, Point
from ..book.rounds import wrapped
from .table_points import angle_units, given, length_units, listed_point_fields, settle_axes
from .table_route import Route, Side, Station, route_of

_ANGLES = (
    "angles measured_angles angles_measured кути виміряні_кути кути_виміряні горизонтальні_кути углы "
    "измеренные_углы углы_измеренные горизонтальные_углы кут_повороту угол_поворота "
    "горизонтальні_кути_виміряні горизонтальные_углы_измеренные"
)
_DISTANCES = (
    "distances length side_length s d l distance_to_next довжина длина довжини_ліній довжини_сторін длины_линий "
    "длины_сторон горизонтальні_прокладання горизонтальные_проложения"
)
_SIDED = "angle angles кут кути угол углы β"


@cache
def sheet_fields() -> list[Field]:
    sided = [
        f"{first}_{second}"
        for side in words.SIDES
        for angle in (*_SIDED.split(), "measured_angle", "виміряний_кут", "измеренный_угол", *_ANGLES.split()[:10])
        for first, second in ((side, angle), (angle, side))
    ]
    more = {
        "id": "stn vertex вершина №_вершини №_вершины №_станції №_станции точки пункти пункты",
        "angle": " ".join([_ANGLES, *sided]),
        "distance": _DISTANCES,
    }
    measured = ("angle", "azimuth", "distance", "dh", "side", "sd_angle", "sd_dist", "sd_az", "sd_dh", "ang_unit")
    fields = [field for field in listed_point_fields() if not field.name.startswith(("sd_", "datum"))]
    fields += [field for field in observation_fields() if field.name in measured]
    return [replace(field, synonyms=f"{field.synonyms} {more.get(field.name, '')}") for field in fields]


def add_traverse(book: FieldBook, table: Table, above: str, title: str, options: ImportOptions, log: Log) -> None:
    """`above` is the text above the header, which may say on which side the angles are."""
    cells = Cells(_without_sums(book, _sides_named(table)), sheet_fields(), {}, title, log)
    if any(cells.texts("x") + cells.texts("y")):
        settle_axes(book, cells, options)
    stations, between = _read(book, cells, options)
    if not stations:
        return
    route = route_of(stations, between, cells)
    _add_points(book, route, cells)
    _add_angles(book, route, _right_angles(book, route, cells, above, options))
    _add_sides(book, route, cells)


def _sides_named(table: Table) -> Table:
    """A column "Side" may hold left and right, the lengths of the sides, or their names."""
    columns = {}
    for name, cells in table.columns.items():
        texts = [str(cell).strip() for cell in cells if cell is not None]
        if re.match(r"(sides?|сторон[аиы])\b\W*(m|м|ft)?\W*$", name.lower()) and not any(
            words.plain(text) in words.SIDES for text in texts
        ):
            lengths = any(re.fullmatch(r"\d+([.,]\d+)?", text) for text in texts)
            name = re.sub(r"^\w+", "side length" if lengths else "line", name)
        columns[name] = cells
    return Table(columns)


def _without_sums(book: FieldBook, table: Table) -> Table:
    """A row of sums ends the traverse; misclosures and signatures follow it."""
    rows = list(zip(*table.columns.values()))
    ends = (
        index for index, row in enumerate(rows) if is_total(rows, index) or any("=" in str(cell) for cell in row[:2])
    )
    end = next(ends, len(rows))
    for index in range(end, len(rows)):
        if any(rows[index]):
            book.skip(tr("rows from the sums on"), index + 1)
    return Table({name: cells[:end] for name, cells in table.columns.items()})


def _read(book: FieldBook, cells: Cells, options: ImportOptions) -> tuple[list[Station], dict[int, Side]]:
    """The stations, and the sides on rows of their own by the number of stations above them."""
    units, lengths = angle_units(book, cells, options), length_units(book, cells, options)
    columns = {name: cells.angles(name, units) for name in ("angle", "azimuth")}
    columns.update({name: cells.numbers(name) * lengths for name in ("e", "n", "h", "dh")})
    columns.update({name: cells.deviations(name) for name in ("sd_angle", "sd_dist", "sd_az", "sd_dh")})
    columns["distance"] = cells.positives("distance") * lengths
    stations: list[Station] = []
    between: dict[int, Side] = {}
    for row, (name, control) in enumerate(zip(cells.texts("id"), cells.texts("control"))):
        value = {field: given(column[row]) for field, column in columns.items()}
        side = Side(row, *(value[field] for field in ("distance", "azimuth", "dh", "sd_dist", "sd_az", "sd_dh")))
        if (value["e"] is None) != (value["n"] is None):
            raise cells.error(row, tr("only one of east and north is given. Give both, or neither."))
        place = None if value["e"] is None or value["n"] is None else complex(value["n"], value["e"])
        if name:
            stations.append(Station(row, name, value["angle"], value["sd_angle"], place, value["h"], control, side))
            book.count(tr("stations"))
        elif value["angle"] is not None or place is not None or (side.filled and len(stations) in between):
            raise cells.error(row, tr("the station has no name. Fill it in; if this row holds sums, write “Sum”."))
        elif side.filled:
            between[len(stations)] = side
            book.count(tr("sides"))
    return stations, between


def _add_points(book: FieldBook, route: Route, cells: Cells) -> None:
    seen = set()
    for station in route.stations:
        if (station.place is None and station.h is None) or (station.name, station.place) in seen:
            continue
        seen.add((station.name, station.place))
        e, n = (None, None) if station.place is None else (station.place.imag, station.place.real)
        letters = "en" * (e is not None) + "h" * (station.h is not None)
        text = station.control.lower()
        if cells.has("control") and text not in NO and text not in YES:
            if text not in ("en", "h", "enh") or text not in letters:
                raise cells.bad_cell(station.row, "control", text, tr("it must be yes, no or the given ones of enh"))
            letters = text
        known = text not in NO if cells.has("control") else station.name in route.known
        book.points.append(Point(station.name, station.row + 1, e, n, station.h, letters if known else "no", not known))


def _right_angles(book: FieldBook, route: Route, cells: Cells, above: str, options: ImportOptions) -> bool:
    """As the sheet says; else as the user says; else the side on which the traverse closes."""
    if not any(station.angle is not None for station in route.stations):
        return False
    said = {words.SIDES.get(words.plain(word)) for word in re.findall(r"\w+", cells.matched["angle"])} - {None}
    for row, text in enumerate(cells.texts("side")):
        if text not in ("", "left", "right"):
            raise cells.bad_cell(row, "side", text, tr("it must be left or right"))
    said |= set(cells.texts("side")) - {""}
    if not said:
        phrase = [words.plain(word) for word in re.findall(r"\w+", above)]
        pairs = [*zip(phrase, phrase[1:]), *zip(phrase[1:], phrase)]
        said = {words.SIDES.get(side) for side, angle in pairs if angle in words.plain_set(_SIDED)} - {None}
    if len(said) > 1:
        raise InputError(
            tr("{title}: the sheet has both left and right angles. Give them all on one side.", title=cells.title)
        )
    stated = said == {"right"} if said else options.right_angles
    closing = route.closing_side()
    if stated is None and closing is None:
        text = tr(
            "{title}: the sheet does not say whether its angles are left or right, and the wrong side would mirror "
            "the traverse. Head the column “left angle” or “right angle”, or set the side of the angles.",
            title=cells.title,
        )
        raise InputError(text)
    right = bool(closing if stated is None else stated)
    side = tr("right angles") if right else tr("left angles")
    if closing is not None and closing != right:
        text = tr(
            "{title}: the angles are read as {side}, but the traverse closes only on the other side.",
            title=cells.title,
            side=side,
        )
        cells.log.warn(text)
    book.state(side if stated is not None else tr("{side} (not stated, but only they close the traverse)", side=side))
    return right


def _add_angles(book: FieldBook, route: Route, right: bool) -> None:
    for behind, station, ahead in zip(route.stations, route.stations[1:], route.stations[2:]):
        if station.angle is not None:
            backsight, target = (ahead, behind) if right else (behind, ahead)
            names = {"station": station.name, "backsight": backsight.name, "target": target.name}
            book.rows.append(
                {"line": station.row + 1, **names, "angle": math.degrees(station.angle), "sd_angle": station.sd}
            )


def _add_sides(book: FieldBook, route: Route, cells: Cells) -> None:
    for index, (start, end, side) in enumerate(zip(route.stations, route.stations[1:], route.sides)):
        row = {"line": side.row + 1, "station": start.name, "target": end.name}
        if side.distance is not None or side.dh is not None:
            values = {"distance": side.distance, "sd_dist": side.sd_dist, "dh": side.dh, "sd_dh": side.sd_dh}
            book.rows.append({**row, **values})
        if side.azimuth is None:
            continue
        if start.place is not None and end.place is not None and {start.name, end.name} <= route.known:
            computed = cmath.phase(end.place - start.place) % math.tau
            if abs(wrapped(side.azimuth - computed)) > 60 * ARCSECOND:
                text = tr(
                    "the azimuth differs from the {computed} that the coordinates give, and these are used. Check "
                    "both, and the order of coordinates.",
                    computed=format_angle(computed),
                )
                cells.warn([side.row], text)
            book.skip(tr("azimuths between known points"), side.row + 1)
            continue
        azimuth = side.azimuth
        # The azimuth is observed from the traverse to its mark.
        if index == 0 and side.distance is None:
            row, azimuth = {**row, "station": end.name, "target": start.name}, azimuth + math.pi
        hold = "azimuth" if side.sd_az is None and not route.by_compass else None
        book.rows.append({**row, "azimuth": math.degrees(azimuth % math.tau), "sd_az": side.sd_az, "hold": hold})
    for number in route.computed:
        book.skip(tr("computed azimuths"), number + 1)
