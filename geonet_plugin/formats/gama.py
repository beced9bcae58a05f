"""Reader of gama-local XML, the input format of GNU Gama."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass

from ..network.kinds import ANGULAR, HORIZONTAL_ANGLES, IN_HEIGHT, IN_PLAN, POSITIONS, SPATIAL, VECTORS, Kind
from ..network.messages import InputError, Log, listing, tr
from ..network.units import ARCSECOND, CC, DEGREE, GON, angle_from_text
from .book.field_book import FieldBook, ImportOptions, Point
from .book.survey import Row
from .parsing.xml_tree import Element, parse_xml

NAME = "gama-local XML"
HELD = "geonet:held"  # in the attribute extern
_SIGHTS = {
    "direction": (Kind.DIRECTION, "direction-stdev"),
    "angle": (Kind.ANGLE, "angle-stdev"),
    "azimuth": (Kind.AZIMUTH, "azimuth-stdev"),
    "z-angle": (Kind.ZENITH, "zenith-angle-stdev"),
    "distance": (Kind.DISTANCE, "distance-stdev"),
    "s-distance": (Kind.SLOPE_DIST, "distance-stdev"),
    "dh": (Kind.DH, ""),
}
_OF_SIGHT = "from to val stdev from_dh to_dh extern"
_ATTRIBUTES = {
    **dict.fromkeys(_SIGHTS, _OF_SIGHT),
    "angle": f"{_OF_SIGHT} bs fs bs_dh fs_dh",
    "dh": "from to val stdev dist extern",
    "vec": "from to dx dy dz extern",
    "point": "id x y z fix adj",
    "obs": "from orientation from_dh",
    "network": "axes-xy angles epoch",
    "points-observations": " ".join(default for _, default in _SIGHTS.values()),
}
_DEGREES = re.compile(r"[+-]?\d+-\d+-[\d.]+")
_COMPASS = {"e": (0, 1), "w": (0, -1), "n": (1, 1), "s": (1, -1)}


def recognises(content: bytes) -> bool:
    return re.search(rb"<(\w+:)?gama-local", content[:200_000].replace(b"\0", b"")) is not None


def read(content: bytes, options: ImportOptions, log: Log) -> FieldBook:
    networks = list(parse_xml(content).all("network"))
    if len(networks) != 1:
        raise InputError(tr("The file holds {count} “network” elements. It must hold one.", count=len(networks)))
    book = _Reader(networks[0], log).book()
    unread = listing(_unread(networks[0]))
    if unread:
        log.warn(tr("These attributes are not read: {attributes}. Check their spelling.", attributes=unread))
    return book


def _unread(element: Element) -> Iterator[str]:
    """A misspelt stdev or fix would change the result without a word."""
    if element.tag in _ATTRIBUTES:
        for name in sorted(element.attributes.keys() - set(_ATTRIBUTES[element.tag].split())):
            yield tr("“{name}” in line {line}", name=name, line=element.line)
    for child in element.children:
        yield from _unread(child)


@dataclass
class _Value:
    """Where a value went, and how the file's covariances convert: `factor` turns their unit and sense into ours."""

    row: Row
    kind: Kind
    factor: float
    held: bool = False


class _Reader:
    def __init__(self, network: Element, log: Log) -> None:
        self.network = network
        self.log = log
        axes = network.get("axes-xy", "ne")
        self.axes = [_COMPASS.get(letter, (2, 1)) for letter in axes] + [(2, 1)]  # for x, y, z: our axis and sign
        if sorted(axis for axis, _ in self.axes) != [0, 1, 2]:
            raise network.bad_value("axes-xy", axes, tr("it must name two compass points at right angles, such as ne"))
        sense = network.get("angles", "left-handed")
        if sense not in ("left-handed", "right-handed"):
            raise network.bad_value("angles", sense, tr("it must be left-handed or right-handed"))
        self.sense = 1 if sense == "left-handed" else -1
        parameters = next(network.all("parameters"), network)
        self.sigma_apriori = parameters.number("sigma-apr") or 10.0
        self.points: dict[str, Row] = {}
        self.roles: dict[str, dict[str, set[str]]] = {}
        self.rows: list[Row] = []
        self.correlations: list[Row] = []
        self.setups = 0

    def book(self) -> FieldBook:
        for element in self.network.children:
            if element.tag == "points-observations":
                for group in element.children:
                    self._group(group, element)
            elif element.tag not in ("description", "parameters"):
                raise _unknown(element)
        if not self.rows:
            raise InputError(tr("The file holds no observations."))
        self._apply_roles()
        book = FieldBook(rows=self.rows, correlations=self.correlations)
        for name, row in self.points.items():
            e, n, h = (row.get(axis) for axis in "enh")
            book.points.append(Point(name, row["line"], e, n, h, row["control"], datum=row["datum"]))
        book.count(tr("points"), len(self.points))
        book.count(tr("values"), sum(kind.field in row for row in self.rows for kind in Kind))
        book.state_lengths(1.0)
        book.state(tr("angles in gon, or in degrees where written as 12-55-51.7"))
        book.state(tr("axes {axes}, turned to east and north", axes=self.network.get("axes-xy", "ne")))
        return book

    def _group(self, group: Element, defaults: Element) -> None:
        if group.tag == "point":
            self._point(group)
            return
        if group.tag not in ("obs", "height-differences", "vectors", "coordinates"):
            raise _unknown(group)
        self.setups += group.tag == "obs"
        sights: dict[tuple[object, ...], Row] = {}
        values: list[_Value] = []
        for element in group.children:
            if element.tag in _SIGHTS:
                values.append(self._sight(element, group, defaults, sights))
            elif element.tag == "vec":
                row = self._row(station=element.required("from"), target=element.required("to"))
                for name in ("dx", "dy", "dz"):
                    element.required(name)
                values += self._components(element, "d", row, VECTORS)
            elif element.tag == "point" and group.tag == "coordinates":
                self._point(element, observed=True)
                values += self._components(element, "", self._row(station=element.required("id")), POSITIONS)
            elif element.tag != "cov-mat":
                raise _unknown(element)
        for matrix in group.all("cov-mat"):
            self._covariances(matrix, values)

    def _row(self, **cells: object) -> Row:
        self.rows.append(cells)
        return self.rows[-1]

    def _point(self, element: Element, observed: bool = False) -> None:
        name = element.required("id")
        row = self.points.setdefault(name, {"id": name, "line": element.line})
        if (element.number("x") is None) != (element.number("y") is None):
            raise element.error(tr("point {name} has only one of x and y.", name=name))
        for letter, (axis, sign) in zip("xyz", self.axes):
            value, field = element.number(letter), "enh"[axis]
            if value is None or (observed and field in row):
                continue
            if abs(row.get(field, sign * value) - sign * value) > 1e-4 and not row.get("observed"):
                raise element.error(tr("point {name} is given again, with another position.", name=name))
            row[field] = sign * value + 0.0
        row["observed"] = observed or row.get("observed")
        roles = self.roles.setdefault(name, {"fix": set(), "adj": set(), "datum": set()})
        for attribute in ("fix", "adj"):
            for letter in element.get(attribute):
                if letter.lower() not in "xyz":
                    raise element.bad_value(attribute, element.get(attribute), tr("it must be xy, z or xyz"))
                field = "enh"[self.axes["xyz".index(letter.lower())][0]]
                roles["datum" if attribute == "adj" and letter.isupper() else attribute].add(field)

    def _components(self, element: Element, prefix: str, row: Row, kinds: tuple[Kind, ...]) -> list[_Value]:
        values = []
        for letter, (axis, sign) in zip("xyz", self.axes):
            number = element.number(prefix + letter)
            if number is not None:
                row[kinds[axis].field] = sign * number
                values.append(_Value(row, kinds[axis], sign))
        return values

    def _sight(
        self, element: Element, group: Element, defaults: Element, sights: dict[tuple[object, ...], Row]
    ) -> _Value:
        kind, default = _SIGHTS[element.tag]
        station = element.required("from", group.get("from"))
        target = element.required("fs" if kind == Kind.ANGLE else "to")
        value, factor = self._value(element, kind)
        cells: Row = {kind.field: value}
        sd = element.number("stdev")
        if kind == Kind.DH:
            cells["length_km"] = length = element.number("dist") or None
            sd = self.sigma_apriori * math.sqrt(abs(length)) if sd is None and length else sd
        elif sd is None and defaults.get(default):
            # a + b·D^c, with D in km; an angle has only a.
            a, b, c = [*(defaults.as_number(default, part) for part in defaults.get(default).split()), None, None][:3]
            sd = (a or 0.0) + (b or 0.0) * (abs(value) / 1000 or 1.0) ** min(1.0 if c is None else abs(c), 10.0)
        held = element.get("extern") == HELD
        if held and kind not in (Kind.AZIMUTH, Kind.DISTANCE):
            raise element.error(tr("only an azimuth or a horizontal distance can be held."))
        cells[kind.sd_field] = None if sd is None or held else sd * abs(factor)
        if kind == Kind.DIRECTION:
            cells["setup"] = str(self.setups)
        elif kind == Kind.ANGLE:
            cells["backsight"] = element.required("bs")
        elif kind in SPATIAL:
            hi = element.number("from_dh")
            cells.update(hi=(group.number("from_dh") if hi is None else hi) or 0.0, ht=element.number("to_dh") or 0.0)
        # The values of one sight share a row, as long as they do not contradict each other.
        row = sights.get((station, target))
        if row is None or kind.field in row or any(row.get(name, cell) != cell for name, cell in cells.items()):
            row = sights[station, target] = self._row(station=station, target=target)
        row.update(cells)
        if held:
            row["hold"] = f"{row.get('hold', '')} {kind.field}".strip()
        return _Value(row, kind, factor, held)

    def _value(self, element: Element, kind: Kind) -> tuple[float, float]:
        """The value in metres or degrees, and the factor from its sigma's unit to mm or arcseconds."""
        text = element.required("val")
        if kind not in ANGULAR:
            return element.as_number("val", text), 1.0
        try:
            angle, factor = angle_from_text(text) if _DEGREES.fullmatch(text) else None, 1.0
        except ValueError as error:
            raise element.bad_value("val", text, str(error)) from None
        if angle is None:
            angle, factor = element.as_number("val", text) * GON, CC / ARCSECOND
        sense = self.sense if kind in HORIZONTAL_ANGLES else 1
        return round(sense * angle / DEGREE % 360, 12), sense * factor

    def _covariances(self, matrix: Element, values: list[_Value]) -> None:
        """The upper band, row by row. It replaces the sigmas of its whole group."""
        size, band = (int(matrix.as_number(name, matrix.required(name))) for name in ("dim", "band"))
        numbers = [matrix.as_number("cov-mat", text) for text in matrix.text.split()]
        widths = [min(band, len(values) - 1 - index) + 1 for index in range(len(values))]
        if size != len(values) or band < 0 or len(numbers) != sum(widths):
            text = tr(
                "its group has {values} values, so with band {band} it needs dim {values} and {needed} numbers, but "
                "it has dim {size} and {found}.",
                values=len(values),
                band=band,
                needed=sum(widths),
                size=size,
                found=len(numbers),
            )
            raise matrix.error(text)
        remaining = iter(numbers)
        bands = [[next(remaining) for _ in range(width)] for width in widths]
        if any(entries[0] <= 0 for entries in bands):
            raise matrix.error(tr("a variance is not above zero."))
        for index, (value, entries) in enumerate(zip(values, bands)):
            if value.held:
                continue
            value.row[value.kind.sd_field] = math.sqrt(entries[0]) * abs(value.factor)
            for later, covariance in enumerate(entries[1:], index + 1):
                if covariance and not values[later].held:
                    rho = covariance / math.sqrt(entries[0] * bands[later][0])
                    self._correlate(value, values[later], math.copysign(1, value.factor * values[later].factor) * rho)

    def _correlate(self, first: _Value, second: _Value, rho: float) -> None:
        pair: Row = {"rho": rho}
        for end, value in (("a", first), ("b", second)):
            pair[f"obs_{end}"] = value.row.setdefault("obs_id", f"{len(self.correlations) + 1}{end}")
            pair[f"kind_{end}"] = value.kind.field
        self.correlations.append(pair)

    def _apply_roles(self) -> None:
        """Write `control` and `datum`. As in Gama, a declared point takes part only with what it fixes or adjusts."""
        for name, row in self.points.items():
            roles = self.roles[name]
            missing = roles["fix"] - row.keys()
            if missing:
                self.log.warn(tr("Point {name} is fixed but lacks that coordinate, so it is taken as new.", name=name))
            row["control"] = "".join(axis for axis in "enh" if axis in roles["fix"] - missing) or "no"
            row["datum"] = (
                "".join(axis for axis in "enh" if axis in roles["datum"] - roles["fix"] and axis in row) or None
            )
        active = {name: set.union(*roles.values()) for name, roles in self.roles.items()}
        idle = []
        for row in self.rows:
            excluded = []
            for kind in (kind for kind in Kind if kind.field in row):
                needs = set("en" * (kind in IN_PLAN) + "h" * (kind in IN_HEIGHT))
                ends = [row["station"], row.get("target"), row["backsight"] if kind == Kind.ANGLE else None]
                lacking = [end for end in ends if not needs <= active.get(end or "", needs)]
                idle += lacking
                excluded += [kind.field] * bool(lacking)
            row["exclude"] = " ".join(excluded) or None
        if idle:
            text = tr(
                "The file neither fixes nor adjusts some observed coordinates of {points}. The values that need them "
                "are marked in the field “exclude”; clear it to use them.",
                points=listing(idle),
            )
            self.log.warn(text)


def _unknown(element: Element) -> InputError:
    return element.error(tr("gama-local has no such element here."))
