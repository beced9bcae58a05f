"""Measured values from rows that each hold one sight."""

from __future__ import annotations

import re

import numpy as np

from ..network.arrays import Flags, Floats, Indices, side_lengths
from ..network.kinds import ANGULAR, BETWEEN_POINTS, BY_FIELD, LENGTHS, POSITIONS, SPATIAL, VECTORS, Kind
from ..network.messages import tr
from ..network.model import NONE, Observations
from ..network.units import MM, AngleUnit, Units
from .book_rules import missing_end, refuse_doubtful_sd, sizes
from .cells import NO, YES, Cells
from .face_rows import in_one_face, warn_of_face_columns
from .register import Register
from .values import names_in


class SightRows:
    """The observation table in metres and radians, column by column."""

    def __init__(self, cells: Cells, units: Units) -> None:
        self.cells = cells
        self.units = units
        self.angle_unit = cells.angle_units(units.angle)
        self.length_unit = cells.length_units(units.length)
        self.values = {kind: self._values(kind) for kind in Kind if cells.has(kind.field)}
        self.sd = {kind: cells.deviations(kind.sd_field) * kind.small_unit for kind in Kind}
        self.names = {name: cells.texts(name) for name in ("station", "target", "backsight")}
        self.is_traverse = np.array(
            [bool(angles or distances) for angles, distances in zip(cells.texts("angles"), cells.texts("distances"))],
            dtype=bool,
        )
        self.held = self._kinds_named("hold")
        self.excluded = self._kinds_named("exclude")
        self.traverse_km = np.full(cells.count, np.nan)  # the sum of a traverse's listed sides
        self.is_planned = False  # then a value only says that its kind will be measured
        self.mapped_km = np.full(cells.count, np.nan)  # in a plan, this comes before any measured length
        self._setups: dict[tuple[int, str], int] = {}
        self._name_ends()
        self._check_angle_unit()
        warn_of_face_columns(cells)

    def filled(self, *kinds: Kind) -> Flags:
        """The rows that hold a value of any of these kinds."""
        filled = np.zeros(self.cells.count, bool)
        for kind in self.values.keys() & kinds:
            filled |= ~np.isnan(self.values[kind])
        return filled

    def ends(self, register: Register) -> Indices:
        """Station, target and backsight of each row. Names are settled first, so that drawn ends can snap to them."""
        cells = self.cells
        ends = np.full((cells.count, 3), NONE, np.int64)
        wanted = np.column_stack([self.filled(*Kind), self.filled(*BETWEEN_POINTS), self.filled(Kind.ANGLE)])
        wanted[self.is_traverse] = False
        for end, (name, vertex) in enumerate((("station", 0), ("target", -1), ("backsight", None))):
            rows = np.flatnonzero(wanted[:, end]).tolist()
            names, shapes = self.names[name], cells.shapes
            ends[rows, end] = [
                register.named(names[row], None if vertex is None or shapes[row] is None else shapes[row][vertex])
                if names[row]
                else NONE
                for row in rows
            ]
        return ends

    def snap(self, ends: Indices, register: Register) -> None:
        """Fill in the ends that have no name from the drawing."""
        wanted = np.column_stack([self.filled(*Kind), self.filled(*BETWEEN_POINTS)])
        for row, end in np.argwhere(wanted & (ends[:, :2] == NONE)).tolist():
            shape = self.cells.shapes[row]
            if shape is None:
                otherwise = tr("Or draw the line.")
                if end == 0 and any(self.names["station"][:row]):
                    otherwise = tr("If the station above is meant, read the table with Import survey.")
                raise missing_end(self.cells, row, ("station", "target")[end], otherwise)
            ends[row, end] = register.at(shape[-end], self.cells, row)

    def observations(self, ends: Indices, setups_per_km: float) -> Observations:
        self._check(ends)
        hi, ht = self._heights("hi"), self._heights("ht")
        parts = []
        for kind, column in self.values.items():
            rows = np.flatnonzero(~np.isnan(column))
            parts.append(
                Observations.of(
                    kind,
                    ends[rows, 0],
                    target=NONE if kind in POSITIONS else ends[rows, 1],
                    backsight=ends[rows, 2] if kind == Kind.ANGLE else NONE,
                    value=column[rows],
                    sd=self.sd[kind][rows],
                    held=self.held[rows, kind],
                    row=rows + 1,
                    setup=self.setups(rows, ends[rows, 0]) if kind == Kind.DIRECTION else NONE,
                    hi=hi[rows],
                    ht=ht[rows],
                    route_km=self.routes(setups_per_km, self.filled(kind))[rows] if kind == Kind.DH else np.nan,
                    level_km=self._known_km(rows) if kind == Kind.DH else np.nan,
                    level_setups=sizes(self.cells, "n_setups")[rows] if kind == Kind.DH else np.nan,
                )
            )
        values = Observations.joined(parts)
        directions = values.are(Kind.DIRECTION)
        self._warn_of_new_setups(values[directions])
        if directions.any() and not self.is_planned:
            zenith = self.values.get(Kind.ZENITH, np.full(self.cells.count, np.nan))
            values.value[directions] = in_one_face(values[directions], zenith, self.cells)
        return values

    def _heights(self, name: str) -> Floats:
        """Of the instrument or the target. An empty cell is 0, which among filled ones is seldom meant."""
        heights = self.cells.numbers(name)
        # A zenith angle alone, such as to a spire, has no target height to give.
        sloping = self.filled(*SPATIAL) if name == "hi" else self.filled(*SPATIAL) & self.filled(*LENGTHS)
        if np.nan_to_num(heights[sloping]).any() and not self.is_planned:
            text = tr("{field} is empty, and is taken as 0. Fill it in, with 0 if that is meant.", field=name)
            if name == "hi":
                text += " " + tr("If the one above is meant, read the table with Import survey.")
            self.cells.warn(np.flatnonzero(sloping & np.isnan(heights)), text)
        return np.nan_to_num(heights) * self.length_unit

    def _warn_of_new_setups(self, directions: Observations) -> None:
        """An instrument at another height was set up again, and its circle has another zero."""
        directions = directions[directions.hi != 0]
        _, first, setup = np.unique(directions.setup, return_index=True, return_inverse=True)
        text = tr(
            "hi differs from that of the first row of its direction set, so the instrument may have been set up again. "
            "If so, give these rows a “setup” of their own."
        )
        self.cells.warn(directions.row[np.abs(directions.hi - directions.hi[first][setup]) > 5 * MM] - 1, text)

    def _name_ends(self) -> None:
        """A row that is no traverse may still name its ends as one does."""
        for row, (listed, foresight) in enumerate(zip(self.cells.texts("stations"), self.cells.texts("foresight"))):
            if (listed or foresight) and not self.is_traverse[row]:
                names = names_in(listed)
                first, last = (names[0], names[-1]) if len(names) > 1 else ("", foresight)
                self.names["station"][row] = self.names["station"][row] or first
                self.names["target"][row] = self.names["target"][row] or last

    def _check_angle_unit(self) -> None:
        cells = self.cells
        rows = [
            row
            for row, unit in enumerate(cells.texts("ang_unit"))
            if not unit and self.angle_unit[row] == AngleUnit.DEGREES
        ]
        columns = [cells.texts(name) for name in (*(kind.field for kind in ANGULAR), "angles") if cells.has(name)]
        cells.warn_of_angle_unit([item for column in columns for row in rows for item in column[row].split(";")])

    def _values(self, kind: Kind) -> Floats:
        if kind in ANGULAR:
            return self.cells.angles(kind.field, self.angle_unit)
        if kind in LENGTHS:
            return sizes(self.cells, kind.field) * self.length_unit
        return self.cells.numbers(kind.field) * (self.units.coordinate if kind in POSITIONS else self.length_unit)

    def _kinds_named(self, name: str) -> Flags:
        """Read `hold` or `exclude`: yes, or a list of kinds."""
        allowed = [Kind.AZIMUTH, Kind.DISTANCE] if name == "hold" else list(Kind)
        named = np.zeros((self.cells.count, len(Kind)), bool)
        known: dict[str, int] = {**BY_FIELD, "angles": Kind.ANGLE, "distances": Kind.DISTANCE}
        for row, text in enumerate(self.cells.texts(name)):
            if text.lower() in NO:
                continue
            words = re.findall(r"[^\s,;+]+", text.lower())
            kinds: list[int] = [*allowed] if text.lower() in YES else [known.get(word, NONE) for word in words]
            if not set(kinds) <= set(allowed):
                choices = ", ".join(kind.field for kind in allowed)
                raise self.cells.bad_cell(row, name, text, tr("it must be yes, no or some of: {kinds}", kinds=choices))
            named[row, kinds] = True
        return named

    def setups(self, rows: Indices, stations: Indices) -> list[int]:
        """Number the direction sets."""
        names, numbers = self.cells.texts("setup"), self._setups
        keys = zip(stations.tolist(), (names[row] for row in rows.tolist()))
        return [numbers.setdefault(key, len(numbers)) for key in keys]

    def routes(self, setups_per_km: float, levelled: Flags) -> Floats:
        """Kilometres levelled: as stated, else from the setups, the measured distance or the drawing; else 0."""
        stated, setups = sizes(self.cells, "length_km"), sizes(self.cells, "n_setups")
        route = np.where(np.isnan(stated), setups / setups_per_km, stated)
        if (levelled & np.isnan(stated) & ~np.isnan(setups)).any():
            self.cells.log.note(tr("Levelled lines without length_km are weighted by n_setups and the setups per km."))
        for length in (self.mapped_km, self.traverse_km):
            route = np.where(np.isnan(route), length, route)
        if Kind.DISTANCE in self.values:
            route = np.where(np.isnan(route), self.values[Kind.DISTANCE] / 1000, route)
        needed = levelled & np.isnan(self.sd[Kind.DH])
        for row in np.flatnonzero(needed & np.isnan(route)):
            if self.cells.shapes[row] is not None:
                route[row] = self._drawn_km(row)
                self.cells.log.note(tr("Levelled lines without length_km or n_setups are weighted by drawn length."))
        text = tr("dh has no length_km, n_setups or sd_dh, so it is weighted as 1 km of levelling.")
        self.cells.warn(np.flatnonzero(needed & np.isnan(route)), text)
        return np.nan_to_num(route)

    def _known_km(self, rows: Indices) -> Floats:
        """Kilometres levelled, for a tolerance: as stated, else as measured or drawn. Setups give only a guess."""
        km = sizes(self.cells, "length_km")
        for length in (self.traverse_km, *(self.values[kind] / 1000 for kind in LENGTHS if kind in self.values)):
            km = np.where(np.isnan(km), length, km)
        km = km[rows]
        km[np.isnan(km)] = [self._drawn_km(row) for row in rows[np.isnan(km)].tolist()]
        return km

    def _drawn_km(self, row: int) -> float:
        shape = self.cells.shapes[row]
        return np.nan if shape is None else side_lengths(shape).sum() * self.units.coordinate / 1000 or np.nan

    def _check(self, ends: Indices) -> None:
        cells = self.cells
        station, target, backsight = ends.T
        angles = self.filled(Kind.ANGLE)
        vertices = np.array([0 if shape is None else len(shape) for shape in cells.shapes], np.int64)
        routed = self.is_traverse | (vertices > 2)
        cells.refuse(
            routed & self.filled(*ANGULAR, *LENGTHS),
            tr(
                "a single angle or distance on a line of several sides is ambiguous. List the values in the fields "
                "“angles” and “distances”, or draw each sight as a line of two vertices."
            ),
        )
        cells.refuse(
            angles & np.array([side.lower().startswith("r") for side in cells.texts("side")], bool),
            tr(
                "“side” applies only to the list “angles”. A single angle runs clockwise from backsight to target: "
                "swap those two, and clear “side”."
            ),
        )
        for name in ("az_start", "az_end"):
            cells.refuse(
                ~self.is_traverse & np.array([bool(text) for text in cells.texts(name)], bool),
                tr("{field} applies only to a traverse with “angles”. For one sight, use “azimuth”.", field=name),
            )
        cells.refuse(
            angles & (backsight == NONE),
            tr(
                "the angle has no backsight. Name it in a field “backsight”. If the angles are circle readings, name "
                "their field “direction”, or read the table with Import survey."
            ),
        )
        # A levelled route may well come back to its start.
        cells.refuse(
            (station == target) & self.filled(*BETWEEN_POINTS) & (~routed | self.filled(*VECTORS)),
            tr("station and target are the same point. Correct a name, or the drawing."),
        )
        cells.refuse(
            angles & ((backsight == station) | (backsight == target)),
            tr("an angle needs three different points. Correct the backsight."),
        )
        for kind in (*VECTORS, *POSITIONS):
            cells.refuse(
                self.filled(kind) & np.isnan(self.sd[kind]),
                tr("{kind} needs its standard deviation. Fill in {field}.", kind=kind.field, field=kind.sd_field),
            )
        refuse_doubtful_sd(cells, ~self.filled(Kind.ZENITH))
        named = np.array([any(names) for names in zip(*self.names.values())], bool)
        empty = (named | (vertices > 0)) & ~self.filled(*Kind) & ~self.is_traverse
        cells.warn(np.flatnonzero(empty), tr("no observation was found, so the row takes no part."))
