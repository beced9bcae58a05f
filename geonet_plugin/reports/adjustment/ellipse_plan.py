"""The plan of an adjusted or planned network, with its confidence ellipses."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...network.arrays import Flags
from ...network.messages import tr
from ...network.model import NONE
from ..network_plan import MOST_POINTS, network_plan
from ..page import MOST_ROWS, Markup
from ..plot import ELLIPSE, INK, SUSPECT, Plot
from .drawing import Drawing


def ellipse_plan(
    drawing: Drawing, overlay: Callable[[Plot, float], None], sights: str = "", failed: Flags | None = None
) -> Markup:
    """`overlay` draws below the ellipses, `sights` names the lines in the legend, and `failed` points get red ones."""
    result, values = drawing.result, drawing.result.network.observations
    adjusted = np.flatnonzero(result.in_plan)
    sample = adjusted[:: len(adjusted) // MOST_POINTS + 1]
    rings = drawing.outlines(result.precision.ellipses, drawing.places)[sample, :: 1 if len(sample) < 300 else 4]
    red = np.zeros(len(sample), bool) if failed is None else failed[sample]
    to_marks = drawing.sights(values[np.flatnonzero((values.mark != NONE) | (values.back_mark != NONE))[:MOST_ROWS]])

    def with_ellipses(plot: Plot, weight: float) -> None:
        plot.lines((shape for shape in to_marks if shape is not None), tr("to a mark"), INK, weight / 2)
        overlay(plot, weight)
        caption = tr("ellipse {caption}", caption=drawing.caption)
        plot.lines(rings[~red], caption, ELLIPSE, 1.2 * weight, ELLIPSE)
        plot.lines(rings[red], caption if red.all() else tr("over the limit"), SUSPECT, 1.2 * weight, SUSPECT)

    # One wild ellipse must not shrink the whole plan.
    sizes = np.ptp(rings, axis=1).max(axis=1) if len(rings) else np.zeros(1)
    margin = float(min(sizes.max(), 3 * np.percentile(sizes, 90))) / 2
    magnification = drawing.magnification * bool(len(rings))
    return network_plan(result.network, drawing.places, with_ellipses, margin, magnification, sights)
