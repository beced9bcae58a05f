"""Faces and rounds averaged into one row for each sight, with their spread and their outliers."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass
from statistics import fmean, median

from ...network.messages import Log, listing, tr
from ...network.units import ARCSECOND, DEGREE, MM
from .field_book import Reading, Setup
from .rounds import GROSS_ANGLE, on_one_circle, rounds_of, wrapped
from .survey import Row

GROSS_LENGTH = 0.05  # metres, and as many again for each 500 m
LEAST_ANGLE, LEAST_LENGTH = 15 * ARCSECOND, 5 * MM  # nothing nearer to the median is an outlier
LEAST_ACROSS = 1 * MM  # nor is an angle that amounts to less at the target
OUTLIER = 5.0  # robust standard deviations
_ANGLES = ("direction", "zenith", "azimuth")
_VALUES = (*_ANGLES, "slope_dist", "distance", "dh")
_SPREADS = {"direction": "spread_hz", "zenith": "spread_v", "slope_dist": "spread_d", "distance": "spread_d"}
_RECENT = 20


@dataclass
class _Sight:
    station: str
    setup: int
    readings: list[Reading]
    outvoted: bool = False

    def offsets(self, name: str) -> tuple[float, list[tuple[float, Reading]]]:
        """The first value of this kind, and by how much each differs from it."""
        values = [(getattr(reading, name), reading) for reading in self.readings if getattr(reading, name) is not None]
        first = values[0][0] if values else math.nan
        return first, [(_difference(name, value, first), reading) for value, reading in values]

    def by_face(self, name: str) -> list[list[float]]:
        offsets = self.offsets(name)[1]
        faces = ([offset for offset, reading in offsets if reading.face == face] for face in (1, 2))
        return [face for face in faces if face]


def sight_rows(setups: list[Setup], keep_raw: bool, log: Log) -> list[Row]:
    """Rows in metres and degrees, in face 1. Setups are numbered from 1."""
    sights: list[_Sight] = []
    faults: list[str] = []
    for number, (station, readings) in enumerate(_sets(setups, keep_raw, log), 1):
        log.progress()
        if keep_raw:
            sights += [_Sight(station, number, [reading]) for reading in readings]
        else:
            sights += _grouped(station, number, readings, faults)
    if faults:
        text = tr(
            "Pointings to one target disagree grossly, and were not averaged together: {sights}. Check the names. "
            "Where most pointings agree, the others are marked in the field “exclude”.",
            sights=listing(faults),
        )
        log.warn(text)
    rows = [_row(sight) for sight in sights]
    if any(len(sight.readings) > 1 for sight in sights):
        count = sum(len(sight.readings) for sight in sights)
        log.note(tr("{count} pointings were averaged into {rows} rows.", count=count, rows=len(rows)))
        for name in _SPREADS:
            _review(name, sights, rows, log)
    _check_zeniths(rows, log)
    return rows


def _sets(setups: list[Setup], keep_raw: bool, log: Log) -> list[tuple[str, list[Reading]]]:
    occupations: list[tuple[str, list[list[Reading]]]] = []
    fresh = True
    for setup in setups:
        fresh = fresh or not setup.resumes or occupations[-1][0] != setup.station
        if not setup.readings:
            continue
        if fresh:
            occupations.append((setup.station, []))
        occupations[-1][1].extend(rounds_of(setup, log))
        fresh = False
    return [(name, part) for name, rounds in occupations for part in (rounds if keep_raw else on_one_circle(rounds))]


def _difference(name: str, value: float, other: float) -> float:
    return wrapped(value - other) if name in _ANGLES else value - other


def _agree(reading: Reading, other: Reading) -> bool:
    for name in _VALUES:
        a, b = getattr(reading, name), getattr(other, name)
        if a is not None and b is not None:
            limit = GROSS_ANGLE if name in _ANGLES else GROSS_LENGTH * (1 + abs(a) / 500)
            if abs(_difference(name, a, b)) > limit:
                return False
    return True


def _is_spatial(reading: Reading) -> bool:
    return reading.zenith is not None or reading.slope_dist is not None


def _grouped(station: str, setup: int, readings: list[Reading], faults: list[str]) -> list[_Sight]:
    """A mean of two different points would be neither, so pointings that disagree grossly stay apart."""
    targets: dict[tuple[object, ...], list[_Sight]] = defaultdict(list)
    # Heights tell sights apart only where there is a vertical value.
    heights = {reading.target: (reading.hi, reading.ht) for reading in reversed(readings) if _is_spatial(reading)}
    for reading in readings:
        own = (reading.hi, reading.ht) if _is_spatial(reading) else heights.get(reading.target)
        sights = targets[reading.target, own]
        for sight in sights[:_RECENT]:
            if _agree(reading, sight.readings[0]) and _agree(reading, sight.readings[-1]):
                sight.readings.append(reading)
                break
        else:
            sights.append(_Sight(station, setup, [reading]))
    for sights in (sights for sights in targets.values() if len(sights) > 1):
        main = max(sights, key=lambda sight: len(sight.readings))
        others = [sight for sight in sights if sight is not main]
        lines = [reading.line for sight in others for reading in sight.readings]
        for sight in others:
            sight.outvoted = len(main.readings) > len(lines)
        first = main.readings[0]
        faults.append(
            tr(
                "{station} → {target} (lines {lines} against line {line})",
                station=station,
                target=first.target,
                lines=listing(lines, 4),
                line=first.line,
            )
        )
    return sorted((sight for sights in targets.values() for sight in sights), key=lambda sight: sight.readings[0].line)


def _row(sight: _Sight) -> Row:
    first = sight.readings[0]
    row: Row = {"station": sight.station, "target": first.target, "setup": str(sight.setup), "line": first.line}
    for name in _VALUES:
        faces = sight.by_face(name)
        if faces:
            # Each face weighs the same, however often it was read, so that collimation and index error cancel.
            mean = sight.offsets(name)[0] + fmean(map(fmean, faces))
            row[name] = round(mean / DEGREE, 10) % 360 if name in _ANGLES else round(mean, 8)
    spatial = next(filter(_is_spatial, sight.readings), None)
    if spatial:
        row.update(hi=spatial.hi, ht=spatial.ht)
    row.update(pointings=len(sight.readings), exclude="yes" if sight.outvoted else None)
    return row


def _review(name: str, sights: list[_Sight], rows: list[Row], log: Log) -> None:
    """Write each row's spread, and name the pointings that lie far from the median of their sight."""
    angular = name in _ANGLES
    unit, sign = (ARCSECOND, "″") if angular else (MM, " mm")
    repeated = [(sight, row) for sight, row in zip(sights, rows) if len(sight.readings) > 1]
    pairs = [faces for faces in (sight.by_face(name) for sight, _ in repeated) if len(faces) == 2]
    # Half the usual difference between the faces is the instrument's own error, and no fault of a pointing.
    bias = median(median(one) - median(two) for one, two in pairs) / 2 if angular and pairs else 0.0
    residuals = []
    for sight, row in repeated:
        offsets = [(offset - (bias, -bias)[reading.face == 2], reading) for offset, reading in sight.offsets(name)[1]]
        if len(offsets) > 1:
            values = [offset for offset, _ in offsets]
            row[_SPREADS[name]] = round((max(values) - min(values)) / unit, 2)
            centre = median(values)
            residuals += [(offset - centre, reading, row) for offset, reading in offsets]
    if not residuals:
        return
    what = {"direction": tr("Directions"), "zenith": tr("Zenith angles"), "slope_dist": tr("Slope distances")}
    title, spread = what.get(name, tr("Horizontal distances")), _SPREADS[name]
    spread_rows = [row for _, row in repeated if spread in row and name in row]
    worst = max(spread_rows, key=lambda row: row[spread])
    text = tr(
        "{what}: the spread of a sight's pointings is typically {usual}, and at most {most} ({station} → {target}).",
        what=title,
        usual=f"{median(row[spread] for row in spread_rows):.1f}{sign}",
        most=f"{worst[spread]:.1f}{sign}",
        station=worst["station"],
        target=worst["target"],
    )
    if angular and pairs:
        text += " " + tr("Half the difference between the faces, {bias:+.1f}″, is not counted.", bias=bias / unit)
    log.note(text)
    limit = max(OUTLIER * 1.4826 * median(abs(v) for v, _, _ in residuals), LEAST_ANGLE if angular else LEAST_LENGTH)
    outliers = [
        tr(
            "line {line} ({station} → {target}, {miss})",
            line=reading.line,
            station=row["station"],
            target=reading.target,
            miss=f"{v / unit:+.1f}{sign}",
        )
        for v, reading, row in sorted(residuals, key=lambda residual: -abs(residual[0]))
        if abs(v) > limit and not (angular and abs(v) * (row.get("slope_dist") or math.inf) < LEAST_ACROSS)
    ]
    if outliers:
        text = tr(
            "{what}: these pointings lie far from the others to their target: {pointings}. They are in the means. "
            "To leave one out, keep the pointings raw and mark it in the field “exclude”.",
            what=title,
            pointings=listing(outliers, 20),
        )
        log.warn(text)


def _check_zeniths(rows: list[Row], log: Log) -> None:
    zeniths = [row["zenith"] for row in rows if "zenith" in row]
    if zeniths and median(abs(zenith - 90) for zenith in zeniths) > 60:
        text = tr(
            "Most sights are steeper than 60°. If the instrument counted vertical angles from the horizon, they are "
            "misread: export zenith angles."
        )
        log.warn(text)
    bare = [row["station"] for row in rows if "zenith" in row and None in (row["hi"], row["ht"])]
    if bare:
        text = tr(
            "Sights from {stations} lack an instrument or target height, which counts as 0. Fill in hi and ht, or "
            "adjust in plan only.",
            stations=listing(bare),
        )
        log.warn(text)
