"""The heights from which distances are reduced. Each 6 m of error in them makes 1 ppm."""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import spsolve

from ..geodesy.earth import bend
from ..geodesy.reductions import Reductions
from ..network.arrays import Flags, Floats, Indices, components, groups
from ..network.kinds import LENGTHS, Kind
from ..network.messages import InputError, Log, listing, tr
from ..network.model import NONE, H, Network
from ..solver.start.heights import measured_rises

AGREES = 1.0  # metres; a rise that misses by less is good enough here
MOST_ROUNDS = 20
ELSEWHERE = 30.0  # metres beyond the points' own heights


def with_site_heights(network: Network, reductions: Reductions, position: Floats, solved: Flags, log: Log) -> Floats:
    """`position` with a height for every point. `solved` marks those whose height in it comes from an adjustment.

    Measured rises carry the control heights. Points that they join to none take their level from rough heights,
    else from the site's height, else from the mean of the other points.
    """
    points, values = network.points, network.observations
    control = np.where(points.control[:, H], points.position[:, H], np.nan)
    observed = values.are(Kind.OBS_H) & np.isnan(control[values.station])
    control[values.station[observed]] = values.value[observed]
    first, second, rise = _rises(network, reductions, position, solved)
    part = components(len(points), first, second)
    tied = np.isin(part, part[~np.isnan(control)])
    anchors = control.copy()
    anchors[np.flatnonzero(~tied)[np.unique(part[~tied], return_index=True)[1]]] = 0.0
    height = _levelled(anchors, first, second, rise)

    given = np.where(np.isnan(control), points.position[:, H], control)
    if reductions.site_height is not None or np.nan_to_num(given).any():
        given[(given == 0) & np.isnan(control)] = np.nan  # beside any other height, a rough 0 only fills the cell
    known = np.isin(part, part[~np.isnan(given)])
    usual = reductions.site_height
    if usual is None:
        usual = float(np.nanmean(given)) if known.any() else 0.0
    alone = np.bincount(part)[part] == 1
    height[alone & ~tied] = np.where(known, given, usual)[alone & ~tied]
    joined = np.flatnonzero(~alone & ~tied)
    for own in (joined[members] for members in groups(part[joined])):
        height[own] += np.nanmedian(given[own] - height[own]) if known[own[0]] else usual - height[own].mean()

    needed = np.isin(np.arange(len(points)), values.plan_ends()[values.are(*LENGTHS)])
    if reductions.projection is not None and needed.any():
        _remark(network, reductions.site_height, height, needed, known, usual, log)
    return np.column_stack([position[:, :H], height])


def _rises(
    network: Network, reductions: Reductions, position: Floats, solved: Flags
) -> tuple[Indices, Indices, Floats]:
    """As adjusted where they were, and else as measured."""
    first, second, rise = measured_rises(network, position[:, :H], bend(reductions.refraction))
    measured = ~(solved[first] & solved[second]) & np.isfinite(rise)
    ends = network.observations.height_ends()
    station, target = ends[(ends != NONE).all(axis=1) & solved[ends].all(axis=1)].T
    adjusted = position[target, H] - position[station, H]
    return np.append(first[measured], station), np.append(second[measured], target), np.append(rise[measured], adjusted)


def _levelled(anchors: Floats, first: Indices, second: Indices, rise: Floats) -> Floats:
    """The heights that fit the rises with the least sum of absolute misfits, which a gross blunder does not move."""
    height, free = np.nan_to_num(anchors), np.flatnonzero(np.isnan(anchors))
    rows, signs = np.tile(np.arange(len(rise)), 2), np.repeat([-1.0, 1.0], len(rise))
    design = sparse.csc_matrix((signs, (rows, np.append(first, second))), shape=(len(rise), len(height)))
    weight = np.ones(len(rise))
    for _ in range(MOST_ROUNDS if len(free) else 0):
        weighted = design[:, free].T @ sparse.diags(weight)
        step = spsolve((weighted @ design[:, free]).tocsc(), weighted @ (rise - design @ height))
        height[free] += step
        misfit = np.abs(rise - design @ height)
        if misfit.max() < AGREES or np.abs(step).max() < AGREES / 100:
            break
        weight = 1 / np.maximum(misfit, AGREES / 100)
    return height


def _remark(
    network: Network, site_height: float | None, height: Floats, needed: Flags, known: Flags, usual: float, log: Log
) -> None:
    if site_height is None and not known.any():
        text = tr(
            "Distances cannot be reduced without heights. Give the points heights, or set the "
            "site's height (SITE_HEIGHT)."
        )
        raise InputError(text)
    log.note(
        tr(
            "Distances are reduced from heights of {low:.0f} to {high:.0f} m.",
            low=height[needed].min(),
            high=height[needed].max(),
        )
    )
    own = height[needed & known]
    if site_height is None and (needed & ~known).any():
        text = tr(
            "These points have no height, so their distances are reduced from the mean height, {height:.0f} m: "
            "{points}. Each 6 m of error in it makes 1 ppm.",
            height=usual,
            points=listing(network.points.names(needed & ~known)),
        )
        log.warn(text)
    elif site_height is not None and len(own) and not own.min() - ELSEWHERE < site_height < own.max() + ELSEWHERE:
        text = tr(
            "The site's height is {site:.0f} m, but the points' own heights, about {own:.0f} m, come first in the "
            "reductions. If those are on an assumed datum, add the difference to GEOID_HEIGHT.",
            site=site_height,
            own=own.mean(),
        )
        log.warn(text)
