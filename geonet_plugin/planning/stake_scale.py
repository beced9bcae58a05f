"""Whether the lengths of a stake-out are those to lay off on the ground."""

from __future__ import annotations

import numpy as np

from ..geodesy.earth import EARTH_RADIUS, combined_scale
from ..network.messages import Log, tr
from ..network.units import MM
from .stakeout import Stakeout

LOWEST, HIGHEST = -500.0, 5000.0  # metres; likely heights of a site
GEOID = 110.0  # metres; by so much a height may differ from that above the ellipsoid


def check_scale(stakeout: Stakeout, grid_scale: float, factor: float | None, log: Log) -> str:
    """Warn if the scale `factor` is missing or does not suit the site. Returns a caution for the verdict, or ""."""
    height = _site_height(stakeout)
    combined = combined_scale(grid_scale, height or 0.0)
    if factor is None:
        change = _change(stakeout, abs(combined - 1))
        if not change:
            return ""
        if height is None:
            text = tr(
                "The distances are on the grid, whose scale here is {scale:.6f}. On the ground they differ by up to "
                "{change:.0f} mm, and more or less with height. Give the combined scale factor, or give 1 if the "
                "instrument applies it.",
                scale=grid_scale,
                change=change / MM,
            )
        else:
            text = tr(
                "The distances are on the grid, whose scale here is {scale:.6f}. On the ground, at a height of "
                "{height:.0f} m, they differ by up to {change:.0f} mm. Give the combined scale factor, {combined:.6f} "
                "at that height, or give 1 if the instrument applies it.",
                scale=grid_scale,
                height=height,
                change=change / MM,
                combined=combined,
            )
        log.warn(text)
        return tr("The grid's scale must still be applied to the distances.")
    # A factor that is upside down, or leaves out the height, implies a height that the site does not have.
    implied = EARTH_RADIUS * (grid_scale / factor - 1)
    unsuited = height is not None and _change(stakeout, (abs(implied - height) - GEOID) / EARTH_RADIUS)
    if factor == 1 or (LOWEST < implied < HIGHEST and not unsuited):
        return ""
    text = tr(
        "The scale factor {factor:.6f} would suit a height of {height:.0f} m, as the grid's scale here is "
        "{scale:.6f}. Check that it is grid ÷ ground.",
        factor=factor,
        height=implied,
        scale=grid_scale,
    )
    if height is not None:
        text += " " + tr(
            "At the points' height of {height:.0f} m it is {combined:.6f}.", height=height, combined=combined
        )
    log.warn(text)
    return tr("Check the scale factor.")


def _site_height(stakeout: Stakeout) -> float | None:
    """The mean of the base lines in use; else of the design points, whose heights may count from a floor."""
    setups, chosen = stakeout.setups, stakeout.chosen
    used = chosen.setup[chosen.possible]
    for heights in (setups.heights[np.union1d(setups.station[used], setups.backsight[used])], stakeout.heights):
        if np.isfinite(heights).any():
            return float(np.nanmean(heights))
    return None


def _change(stakeout: Stakeout, share: float) -> float:
    """This share of the longest distance, if it changes some distance by more than its SD; else 0."""
    distance = stakeout.chosen.distance[stakeout.chosen.possible]
    matters = (share * distance > np.sqrt(stakeout.settings.errors.laying_off(distance))).any()
    return float(share * distance.max()) if matters else 0.0
