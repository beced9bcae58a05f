"""What the reader of a format fills in. Everything here is in metres and radians, east and north, clockwise.

A reader only transcribes. Faces and rounds are averaged, aliases applied, control chosen and the log written later,
in the same way for every format. Each record of the file is counted once, by `count` or by `skip`.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field

from ...network.messages import InputError, tr
from ...network.units import FOOT, AngleUnit, length_name
from ...tables.book_rules import is_face_two
from .survey import Row

MIL = math.tau / 6400
SOME_FOOT = 0.0  # in place of a length, for a file that says "feet" but not which


@dataclass(frozen=True)
class ImportOptions:
    """What a file does not say. What it does say always wins. None means that the user has not said either."""

    angle_unit: AngleUnit | None = None
    length_unit: float | None = None  # metres per unit; also tells which foot a file's "feet" are
    east_first: bool | None = None  # the order of two coordinates; for columns x and y, whether x is east
    three_d: bool | None = None  # whether records hold heights and slope distances
    right_angles: bool | None = None  # the side of a traverse sheet's angles
    encoding: str = ""
    first_station: str = ""  # the station of sights that come before any station record
    crs_unit: float = 1.0  # metres per unit of the coordinates to be written
    # Readers need none of these.
    control: tuple[str, ...] = ()
    aliases: Mapping[str, str] = field(default_factory=dict)
    keep_raw: bool = False
    turning_points: tuple[str, ...] = ()
    sd_setup: float | None = None  # mm for one setup of a level

    @property
    def metres(self) -> float:
        """Per unit, for a file that states none."""
        return self.length_unit or self.crs_unit

    @property
    def foot(self) -> float:
        """Metres per foot, for a file that says "feet" but not which."""
        return next((unit for unit in (self.length_unit, self.crs_unit) if unit and is_foot(unit)), FOOT)


@dataclass
class Point:
    """`control` is en, h, enh or "no" if the file says what is held, and None if it only gives coordinates.

    `computed` marks coordinates that the instrument worked out from the sights, and `listed` those of a point list.
    Standard deviations are in mm.
    """

    name: str
    line: int
    e: float | None = None
    n: float | None = None
    h: float | None = None
    control: str | None = None
    computed: bool = False
    sd_e: float | None = None
    sd_n: float | None = None
    sd_h: float | None = None
    datum: str | None = None
    listed: bool = False


@dataclass
class Reading:
    """One pointing as it was recorded. A zenith angle over 180° marks face 2; give `face` only where there is none.

    `distance` is horizontal. `rise` is from the instrument's axis to the target, and `dh` from mark to mark.
    A distance of zero counts as not measured. `azimuth` is a real one, never merely an oriented circle reading.
    """

    target: str
    line: int
    direction: float | None = None
    zenith: float | None = None
    slope_dist: float | None = None
    distance: float | None = None
    rise: float | None = None
    dh: float | None = None
    azimuth: float | None = None
    hi: float | None = None
    ht: float | None = None
    face: int | None = None

    @property
    def in_face_two(self) -> bool:
        return bool(is_face_two(math.nan if self.zenith is None else self.zenith, self.face))

    def keep_face_only(self) -> None:
        """Drop a zenith angle that can tell nothing but the face."""
        if self.zenith is not None:
            self.face, self.zenith = 1 + self.in_face_two, None


@dataclass
class Setup:
    """Readings, in the order of measurement, that share one orientation of the circle.

    Start another whenever the circle may have been set again. `resumes` says that the instrument has not moved since
    the setup before, so that the two are averaged as rounds. `hi` serves the readings that have none of their own.
    A station that the file does not name is "".
    """

    station: str
    line: int
    hi: float | None = None
    readings: list[Reading] = field(default_factory=list)
    resumes: bool = False


@dataclass
class Section:
    """A levelled rise from `start` to `end`. `length` is in metres.

    `continues` says that the staff stayed on the end of the section before. `branches` are intermediate sights.
    """

    start: str
    end: str
    line: int
    dh: float
    length: float | None = None
    setups: int | None = None
    continues: bool = False
    branches: list[Section] = field(default_factory=list)


@dataclass
class FieldBook:
    """One file.

    `rows` are observations that need no averaging, with the fields of the observation layer: metres, decimal
    degrees, and standard deviations in mm and arcseconds. The key "line" may give the line; `ang_unit` and
    `len_unit` are filled in later. `setup` and `obs_id` need be unique only within the file.
    """

    points: list[Point] = field(default_factory=list)
    setups: list[Setup] = field(default_factory=list)
    sections: list[Section] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)
    correlations: list[Row] = field(default_factory=list)
    records: Counter[str] = field(default_factory=Counter)
    skipped: dict[str, list[int]] = field(default_factory=dict)
    units: list[str] = field(default_factory=list)
    length_units: set[float] = field(default_factory=set)

    def count(self, kind: str, number: int = 1) -> None:
        """Count records that were read. `kind` is a translated plural, such as "sights" or "stations"."""
        self.records[kind] += number

    def skip(self, reason: str, line: int) -> None:
        """Count a record that was not used. `reason` is a translated plural, such as "notes"."""
        self.skipped.setdefault(reason, []).append(line)

    def state(self, text: str, stated: bool = True) -> None:
        """Note a unit or convention for the log. `stated` is false if it comes from a parameter or a default."""
        text = text if stated else tr("{unit} (not stated in the file)", unit=text)
        if text not in self.units:
            self.units.append(text)

    def state_angles(self, unit: AngleUnit, stated: bool = True) -> None:
        name = (tr("decimal degrees"), tr("degrees, minutes and seconds"), tr("gon"))[unit]
        self.state(tr("angles in {unit}", unit=name), stated)

    def state_lengths(self, metres: float, stated: bool = True) -> None:
        self.length_units.add(metres)
        self.state(tr("lengths in {unit}", unit=unit_name(metres)), stated)

    def state_order(self, east_first: bool, stated: bool = True) -> None:
        self.state(order_name(east_first), stated)

    def foot(self, options: ImportOptions) -> float:
        """`options.foot`, noted for the log."""
        self.length_units.add(options.foot)
        name = unit_name(options.foot)
        self.state(tr("lengths in feet, taken as {unit} (the file does not say which foot)", unit=name))
        return options.foot


def is_foot(metres: float) -> bool:
    return math.isclose(metres, FOOT, rel_tol=1e-4)


def unit_name(metres: float) -> str:
    short = length_name(metres)
    return {"m": tr("metres"), "ft": tr("international feet"), "usft": tr("US survey feet")}.get(short, short)


def order_name(east_first: bool) -> str:
    return tr("east before north") if east_first else tr("north before east")


def at_line(line: int, text: str) -> str:
    """`text` is a translated sentence that starts in lower case and ends with the remedy."""
    return tr("Line {line}: {text}", line=line, text=text)


def line_error(line: int, text: str) -> InputError:
    return InputError(at_line(line, text))
