"""Faults as findings: what is wrong, by how much, and what to do."""

from __future__ import annotations

import math
from typing import Callable

import numpy as np

from ...network.arrays import wrap
from ...network.findings import Finding
from ...network.kinds import ANGULAR, HORIZONTAL_ANGLES, Kind
from ...network.messages import listing, tr
from ...network.model import NONE, H, Network
from ...network.units import ARCSECOND, DEGREE, MM
from ..slips import FITS
from .causes import Cause, Examination, Fault
from .explanations import CONTROL_PLAN

MOST_LISTED = 12  # causes of one fault


def findings_of(examination: Examination) -> list[list[Finding]]:
    """Those of each fault, not yet ranked."""
    return [_exchanged(fault, examination) or _of_fault(fault, examination) for fault in examination.faults]


def _exchanged(fault: Fault, examination: Examination) -> list[Finding]:
    """A control point that the observations put where another is listed."""
    cause, points = fault.causes[0], examination.network.points
    if cause.family != CONTROL_PLAN:
        return []
    apart = np.hypot(*(points.position[:, :H] - points.position[cause.point, :H] - cause.size).T)
    others = points.names(points.control[:, :H].all(axis=1) & (apart < min(0.2, np.hypot(*cause.size) / 20)))
    if not others:
        return []
    names = {"point": points.ids[cause.point], "other": others[0]}
    text = tr("The observations put control point {point} at the coordinates of {other}.", **names)
    remedy = tr("Their names may be swapped, in the field book or in the list of control.")
    return [Finding("target_name", "error", text, remedy, names.values())]


def _of_fault(fault: Fault, examination: Examination) -> list[Finding]:
    network = examination.network
    # Half a circle is too exact for chance, so it needs no rival.
    faces = [cause for cause in fault.causes if _is_face(cause)]
    causes = faces or fault.causes
    findings: list[Finding] = []
    while causes and len(findings) < MOST_LISTED:
        # If two directions of a set cannot be told apart, it is the angle between them that is wrong.
        together = [causes[0], *(other for other in causes[1:] if _in_one_set(causes[0], other))]
        causes = [cause for cause in causes if not any(cause is one for one in together)]
        first = together[0]
        describe = _of_face if faces else _WORDINGS[first.family.code]
        findings.append(describe(together, network))
    if len(findings) > 1:
        findings[0] = findings[0].changed(remedy=f"{findings[0].remedy} {_to_tell_apart(fault, network, bool(causes))}")
    return findings


def _is_face(cause: Cause) -> bool:
    if cause.family.code not in ("observation", "orientation") or not cause.values.are(*HORIZONTAL_ANGLES).all():
        return False
    return bool(abs(wrap(cause.size[0] + math.pi)) < FITS * abs(cause.size[0]) / math.sqrt(cause.gain) + 60 * ARCSECOND)


def _in_one_set(first: Cause, other: Cause) -> bool:
    single = first.family.scope == other.family.scope == "one"
    return single and first.values.setup[0] == other.values.setup[0] != NONE


def _to_tell_apart(fault: Fault, network: Network, more: bool) -> str:
    text = tr("The data cannot tell this from the other causes of the same rank.")
    if more:
        text += " " + tr("There are more of them than are listed.")
    moves = fault.doubt
    point, axis = np.unravel_index(moves.argmax(), moves.shape)
    if moves.max() < MM:
        return text
    values = {"point": network.points.ids[point], "size": length_text(moves.max())}
    if axis == H:
        return text + " " + tr("They put {point} up to {size} apart in height: levelling to it would decide.", **values)
    return (
        text
        + " "
        + tr("They put {point} up to {size} apart: a sight to it from another station would decide.", **values)
    )


def length_text(size: float, sign: str = "") -> str:
    text = f"{round(size / MM):{sign}d} mm" if abs(size) < 10 else f"{size:{sign}.2f} m"
    return text.replace("-", "−")


def _angle_text(size: float) -> str:
    text = f"{size / ARCSECOND:+.1f}″" if abs(size) < DEGREE / 6 else f"{size / DEGREE:+.4f}°"
    return text.replace("-", "−")


def _described(cause: Cause, network: Network) -> str:
    """Of a held value to a distant mark, the angles to that mark are touched too."""
    own = int(cause.values.held.argmax())
    return Network(network.points, cause.values).describe(own)


def _finding(cause: Cause, network: Network, text: str, remedy: str, size: float, unit: str) -> Finding:
    """A fault of a set-up or an observation lists its station, and then what was sighted if that is one point."""
    values, ids = cause.values, network.points.ids
    points = [] if cause.point == NONE else [cause.point]
    if cause.family.scope in ("one", "sight", "held"):
        own = int(values.held.argmax())
        points = [values.station[own], values.target[own], values.backsight[own]]
    rows = () if cause.family.code == "control" else values.row[values.held] if values.held.any() else values.row
    return Finding(
        cause.family.code, "error", text, remedy, (ids[point] for point in points if point != NONE), rows, size, unit
    )


def _of_observation(causes: list[Cause], network: Network) -> Finding:
    first = causes[0]
    is_angle = Kind(first.values.kind[first.values.held.argmax()]) in ANGULAR
    error = -float(wrap(first.size[0]) if is_angle else first.size[0])
    size = (
        _angle_text(error)
        if is_angle
        else Kind.DISTANCE.small_text(error, "+")
        if abs(error) < 10
        else length_text(error, "+")
    )
    if len(causes) > 1:
        names = listing(_described(cause, network) for cause in causes)
        text = tr("The angle between these is off by {size}: {values}.", size=size.lstrip("+−"), values=names)
    else:
        text = tr("The {value} is off by {size}.", value=_described(first, network), size=size)
    remedy = tr("Check it in the field book. Correct it, measure it again, or exclude it.")
    finding = _finding(
        first, network, text, remedy, *((error / ARCSECOND, "arcsec") if is_angle else (error / MM, "mm"))
    )
    return _with_all(finding, causes, network)


def _with_all(finding: Finding, causes: list[Cause], network: Network) -> Finding:
    others = [_finding(cause, network, "", "", 0.0, "") for cause in causes[1:]]
    return finding.changed(
        points=[*finding.points, *(point for other in others for point in other.points)],
        rows=[*finding.rows, *(row for other in others for row in other.rows)],
    )


def _of_face(causes: list[Cause], network: Network) -> Finding:
    first = causes[0]
    if first.family.code == "orientation":
        text = tr(
            "At {station}, the directions from row {row} on are off by half a circle, as readings in face two are.",
            station=network.points.ids[first.point],
            row=first.values.row.min(),
        )
    else:
        names = tr(" or the ").join(_described(cause, network) for cause in causes)
        text = tr("The {value} is off by half a circle, as a reading in face two is.", value=names)
    finding = _finding(first, network, text, tr("Add or subtract 180°."), 648_000.0, "arcsec")
    return _with_all(finding, causes, network).changed(code="face")


def _of_instrument_height(causes: list[Cause], network: Network) -> Finding:
    cause = causes[0]
    text = tr(
        "The instrument height at {station} (from row {row}) is booked as {booked:.3f} m, but the sights fit "
        "{found:.3f} m.",
        station=network.points.ids[cause.point],
        row=cause.values.row.min(),
        booked=cause.values.hi[0],
        found=cause.values.hi[0] + cause.size[0],
    )
    return _finding(cause, network, text, tr("Check hi in the field book."), -cause.size[0] / MM, "mm")


def _of_target_height(causes: list[Cause], network: Network) -> Finding:
    cause, ids = causes[0], network.points.ids
    values = {"point": ids[cause.point], "size": length_text(-cause.size[0], "+")}
    if cause.family.scope == "sight":
        station, row = ids[cause.values.station[0]], cause.values.row.min()
        text = tr(
            "The target height on the sight {station} – {point} (row {row}) is off by {size}.",
            station=station,
            row=row,
            **values,
        )
    else:
        text = tr("The target height at {point} is off by {size} in every sight to it.", **values)
    return _finding(cause, network, text, tr("Check ht in the field book."), -cause.size[0] / MM, "mm")


def _of_centring(causes: list[Cause], network: Network) -> Finding:
    cause = causes[0]
    size = float(np.hypot(*cause.size))
    values = {"point": network.points.ids[cause.point], "size": length_text(size), **_shift(cause)}
    if cause.family.scope == "setup":
        row = cause.values.row.min()
        text = tr(
            "The instrument at {point} (from row {row}) stood {size} off its mark: {east} east, {north} north.",
            row=row,
            **values,
        )
    else:
        text = tr("The target at {point} stood {size} off its mark: {east} east, {north} north.", **values)
    remedy = tr("Check that the right mark was used, and measure these sights again.")
    return _finding(cause, network, text, remedy, size / MM, "mm")


def _shift(cause: Cause) -> dict[str, str]:
    return {"east": length_text(cause.size[0], "+"), "north": length_text(cause.size[1], "+")}


def _of_orientation(causes: list[Cause], network: Network) -> Finding:
    cause = causes[0]
    error = -float(wrap(cause.size[0]))
    text = tr(
        "At {station}, the orientation changes by {size} from row {row} on: the circle was moved, or the station was "
        "occupied again.",
        station=network.points.ids[cause.point],
        size=_angle_text(error),
        row=cause.values.row.min(),
    )
    return _finding(cause, network, text, tr("Give these rows a “setup” of their own."), error / ARCSECOND, "arcsec")


def _of_control(causes: list[Cause], network: Network) -> Finding:
    cause = causes[0]
    name, size = network.points.ids[cause.point], float(np.hypot(*cause.size))
    if cause.family.scope == "height":
        text = tr(
            "Control point {point} has moved, or its height is wrong: the observations put it {size} away.",
            point=name,
            size=length_text(cause.size[0], "+"),
        )
    else:
        text = tr(
            "Control point {point} has moved, or its position is wrong: the observations put it {size} away ({east} "
            "east, {north} north).",
            point=name,
            size=length_text(size),
            **_shift(cause),
        )
    remedy = tr("Check its coordinates, or set its “control” to no.")
    return _finding(cause, network, text, remedy, size / MM, "mm")


def _distances(cause: Cause, network: Network) -> str:
    if cause.family.scope == "all":
        return tr("All distances")
    return tr("The distances of {file}", file=network.sources[cause.values.row[0] - 1])


def _of_constant(causes: list[Cause], network: Network) -> Finding:
    cause = causes[0]
    size = Kind.DISTANCE.small_text(-cause.size[0], "+")
    text = tr(
        "{distances} are off by {size}, as with a wrong prism constant.",
        distances=_distances(cause, network),
        size=size,
    )
    remedy = tr("Check the prism constant and correct them, or let the EDM's additive constant be an unknown.")
    return _finding(cause, network, text, remedy, -cause.size[0] / MM, "mm")


def _of_scale(causes: list[Cause], network: Network) -> Finding:
    cause = causes[0]
    ppm = 1e6 * (1 / (1 + cause.size[0]) - 1)
    text = tr(
        "{distances} are off in scale by {ppm} ppm.",
        distances=_distances(cause, network),
        ppm=f"{ppm:+.0f}".replace("-", "−"),
    )
    remedy = tr("Check the reductions to the grid, the atmospheric (ppm) correction, and the unit of length.")
    return _finding(cause, network, text, remedy, ppm, "ppm")


def _of_azimuths(causes: list[Cause], network: Network) -> Finding:
    cause = causes[0]
    error = -float(wrap(cause.size[0]))
    text = tr("All azimuths are off by {size}.", size=_angle_text(error))
    remedy = tr("Azimuths count from grid north. Check whether these count from true or magnetic north.")
    return _finding(cause, network, text, remedy, error / ARCSECOND, "arcsec")


_WORDINGS: dict[str, Callable[[list[Cause], Network], Finding]] = {
    "observation": _of_observation,
    "instrument_height": _of_instrument_height,
    "target_height": _of_target_height,
    "centring": _of_centring,
    "orientation": _of_orientation,
    "control": _of_control,
    "constant": _of_constant,
    "scale": _of_scale,
    "azimuth_offset": _of_azimuths,
}
