"""What the user should know about an adjustment besides its figures."""

from __future__ import annotations

import numpy as np

from ..network.arrays import Flags, components
from ..network.findings import Finding
from ..network.messages import Log, listing, tr
from ..network.model import E, H
from ..solver.datum import Datum, Motion
from ..solver.pruning import remark_on_left_out
from ..solver.screening import distant_marks
from .result import Adjustment

WEAK = 0.02  # a standard ellipse this large beside the point's shortest sight is no longer an ellipse
ASTRAY = 0.02  # a datum point's shift, as a share of the radius of all of them
BENT = 4.5  # in sigmas: how far along its major axis an ellipse must stay straight


def remark_on(result: Adjustment, datum: Datum, log: Log) -> None:
    network, points = result.network, result.network.points
    for axis, what in ((E, tr("position")), (H, tr("height"))):
        if result.undetermined[:, axis].any():
            text = tr(
                "The observations do not determine the {what} of these points: {points}. Check "
                "their names, or add observations to them.",
                what=what,
                points=listing(points.names(result.undetermined[:, axis]), 20),
            )
            log.warn(Finding("undetermined", "warning", text, points=points.names(result.undetermined[:, axis])))
    remark_on_left_out(network, log)
    marks = distant_marks(network)
    if marks.any():
        log.note(
            tr("Distant marks, which only orient the angles to them: {points}.", points=listing(points.names(marks)))
        )
    unused = ~(network.observed().any(axis=1) | result.undetermined.any(axis=1) | marks)
    if unused.any():
        log.note(tr("No observation in use depends on these points: {points}.", points=listing(points.names(unused))))
    _remark_on_datum(result, datum, log)
    weak = _weak_points(result)
    if weak.any():
        text = tr(
            "These points are barely determined, so that even their ellipses are unreliable: {points}. If their "
            "sights are nearly in line or on one circle, add one across them; otherwise they need firmer control.",
            points=listing(points.names(weak)),
        )
        log.warn(Finding("weak", "warning", text, points=points.names(weak)))


def _remark_on_datum(result: Adjustment, datum: Datum, log: Log) -> None:
    if not result.defect:
        return
    log.note(
        tr(
            "Free network with defect {defect} ({freedoms}). The datum is the least shift of: {points}.",
            defect=result.defect,
            freedoms=listing(result.freedoms),
            points=listing(result.network.points.names(result.datum.any(axis=1))),
        )
    )
    if datum.local:
        log.warn(tr("Too few points have coordinates to place the network, so its coordinates are local."))
    if Motion.SCALE in result.freedoms and datum.local:
        log.warn(tr("Nothing gives the network a scale: its size is arbitrary. Add a distance."))
    _remark_on_shifts(result, log)
    in_plan = [(datum.unknowns.axis[freedom.columns] < H).any() for freedom in datum.freedoms]
    if max(sum(in_plan), len(in_plan) - sum(in_plan)) > 1:
        log.warn(tr("The network falls into separate free parts. Each has its own datum, so do not compare them."))


def _remark_on_shifts(result: Adjustment, log: Log) -> None:
    """No residual shows a datum point with wrong coordinates, though it moves the whole network."""
    points = result.network.points
    carriers = np.flatnonzero(result.datum[:, :H].any(axis=1) & ~np.isnan(points.position[:, E]))
    if len(carriers) < 2:
        return
    given = points.position[carriers, :H]
    shift = np.linalg.norm(result.position[carriers, :H] - given, axis=1)
    if shift.max() > ASTRAY * np.linalg.norm(given.std(axis=0)):
        text = tr(
            "The coordinates of the datum points do not fit the measured shape, so the network is poorly placed: "
            "{point} moves by {shift:.2f} m. Check them, and that east and north are not swapped.",
            point=points.ids[carriers[shift.argmax()]],
            shift=shift.max(),
        )
        log.warn(text)


def _weak_points(result: Adjustment) -> Flags:
    """Judged a priori and line by line, so that neither a blunder nor a long way to the control counts as weak."""
    lines = result.precision.lines
    scale = result.review.scale or 1.0
    major, minor = result.precision.relative.a / scale, result.precision.relative.b / scale
    length = np.maximum(result.line_lengths, 10.0)
    # Over k·a a circle of radius S leaves its tangent by (k·a)²/2S. If that exceeds b, the ellipse is bent.
    firm = (major < WEAK * length) & ((BENT * major) ** 2 < 2 * length * np.maximum(minor, 0.001))
    body = components(len(result.position), *lines[firm].T)
    sizes = np.bincount(body)
    held = [*body[result.network.points.control[:, E]], *([sizes.argmax()] if result.defect else [])]
    return result.adjusted[:, E] & np.isin(body, body[lines[~firm]]) & ~np.isin(body, held)
