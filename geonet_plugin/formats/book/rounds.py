"""Pointings brought to face 1 and, round by round, to one orientation of the circle."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import replace
from statistics import fmean, median

from ...network.messages import Log, listing, tr
from ...network.units import ARCSECOND
from .field_book import Reading, Setup, line_error

RESET = 120 * ARCSECOND  # two targets that both jump by more show that the circle was set again
GROSS_ANGLE = 360 * ARCSECOND
_LOOK_AHEAD = 50
Known = dict[tuple[str, int], list[float]]  # directions by target and face


def wrapped(angle: float) -> float:
    return math.remainder(angle, math.tau)


def _in_face_one(setup: Setup) -> list[Reading]:
    """Copies of the readings, each with its `face`, and without the values that follow from its others."""
    readings = []
    first: dict[str, float] = {}
    for recorded in setup.readings:
        reading = replace(recorded, slope_dist=recorded.slope_dist or None, distance=recorded.distance or None)
        if min(reading.slope_dist or 0, reading.distance or 0) < 0:
            raise line_error(reading.line, tr("the distance is negative. Correct the file."))
        if reading.zenith is not None:
            if not 0 <= reading.zenith <= math.tau:
                text = tr("the vertical angle is not a zenith angle. Check its unit, or export zenith angles.")
                raise line_error(reading.line, text)
            reading.face = 1 + reading.in_face_two
            reading.zenith = min(reading.zenith, math.tau - reading.zenith)
        if reading.direction is not None:
            if reading.face is None:
                opposite = first.get(reading.target, reading.direction) + math.pi
                reading.face = 1 + (abs(wrapped(reading.direction - opposite)) < GROSS_ANGLE)
            reading.direction = (reading.direction - math.pi * (reading.face == 2)) % math.tau
            first.setdefault(reading.target, reading.direction)
        reading.face = reading.face or 1
        reading.hi = setup.hi if reading.hi is None else reading.hi
        _keep_independent(reading)
        readings.append(reading)
    return readings


def _keep_independent(reading: Reading) -> None:
    """Two values fix the vertical triangle. A third would count the same measurement twice."""
    if reading.zenith is None and reading.rise is not None:
        if reading.slope_dist and abs(reading.rise) < reading.slope_dist:
            reading.zenith = math.acos(reading.rise / reading.slope_dist)
        elif reading.distance:
            reading.zenith = math.atan2(reading.distance, reading.rise)
        elif reading.dh is None:
            reading.dh = reading.rise + (reading.hi or 0.0) - (reading.ht or 0.0)
    if reading.zenith is not None and (reading.slope_dist or reading.distance):
        reading.dh = None
        reading.distance = None if reading.slope_dist else reading.distance


def rounds_of(setup: Setup, log: Log) -> list[list[Reading]]:
    """The setup's readings in face 1, in their order, split where the circle was set again."""
    parts = _circle_settings(_in_face_one(setup))
    if len(parts) > 1:
        lines = listing(part[0].line for part in parts[1:])
        log.note(tr("At {station} the circle was set again, in lines {lines}.", station=setup.station, lines=lines))
    return parts


def _circle_settings(readings: list[Reading]) -> list[list[Reading]]:
    """Split where the circle was turned between rounds. One target alone that jumps is a fault, not a new round."""
    parts: list[list[Reading]] = [[]]
    known: dict[str, float] = {}
    turn = 0.0

    def jump(reading: Reading) -> float | None:
        if reading.direction is None or reading.target not in known:
            return None
        return wrapped(reading.direction - turn - known[reading.target])

    for index, reading in enumerate(readings):
        step = jump(reading)
        if step is not None and abs(step) > RESET:
            others = (
                jump(other) for other in readings[index + 1 : index + _LOOK_AHEAD] if other.target != reading.target
            )
            witness = next((other for other in others if other is not None), None)
            if witness is not None and abs(witness) > RESET and abs(wrapped(witness - step)) < RESET:
                turn += step
                parts.append([])
        if reading.direction is not None:
            known.setdefault(reading.target, reading.direction - turn)
        parts[-1].append(reading)
    return parts


def on_one_circle(rounds: list[list[Reading]]) -> list[list[Reading]]:
    """Turn each round onto those before it. A round that shares no target with them starts another set."""
    sets: list[list[Reading]] = []
    known: Known = defaultdict(list)
    for readings in rounds:
        # Like faces are compared where there are any, so that collimation does not pass for a turn.
        turn = _agreed(_steps(readings, known, (1, 2)) or _steps(readings, known, (2, 1)))
        if turn is None:
            sets.append([])
            known.clear()
        for reading in readings:
            if reading.direction is not None:
                reading.direction = (reading.direction - (turn or 0.0)) % math.tau
                known[reading.target, reading.face or 1].append(reading.direction)
        sets[-1] += readings
    return sets


def _steps(readings: list[Reading], known: Known, faces: tuple[int, int]) -> list[float]:
    """How far each direction lies from the earlier ones. `faces` are those to compare with face 1 and face 2."""
    return [
        wrapped(reading.direction - _centre(earlier[:_LOOK_AHEAD]))
        for reading in readings
        for earlier in [known.get((reading.target, faces[reading.face == 2]))]
        if earlier and reading.direction is not None
    ]


def _centre(angles: list[float]) -> float:
    return angles[0] + median(wrapped(angle - angles[0]) for angle in angles)


def _agreed(steps: list[float]) -> float | None:
    """The mean of the steps, without the gross ones. None unless most of them agree."""
    if not steps:
        return None
    centre = _centre(steps)
    near = [wrapped(step - centre) for step in steps if abs(wrapped(step - centre)) < RESET]
    return centre + fmean(near) if 2 * len(near) > len(steps) else None
