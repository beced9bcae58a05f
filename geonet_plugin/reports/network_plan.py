"""The plan of a network: its sights below, and its points and their names on top of what a report adds."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..network.arrays import Floats, pair_key
from ..network.messages import tr
from ..network.model import NONE, E, H, Network
from ..network.units import MM, length_name
from .page import Markup, markup, note
from .plot import LINE, Plot, bar_chart

CROWDED = 500  # points; from here on, thin lines and only the control is named
MOST_LINES, MOST_POINTS = 30_000, 3000
CHARTED = 20
DETAIL = 0.3  # new points that span less than this share of the plan get one of their own


def network_plan(
    network: Network,
    places: Floats,
    overlay: Callable[[Plot, float], None],
    margin: float = 0.0,
    magnification: float = 0.0,
    sights: str = "",
) -> Markup:
    """`places` and `margin` are in coordinate units. `overlay` is given the plot and a factor for line widths."""
    observed, values = network.observed(), network.observations
    shown = np.flatnonzero(observed.any(axis=1) & ~np.isnan(places[:, E]))
    if len(shown) < 2:
        return Markup()
    is_control = np.where(
        observed[shown, E], network.points.control[shown, :H].any(axis=1), network.points.control[shown, H]
    )
    control, new = shown[is_control], shown[~is_control]
    pairs = np.column_stack([np.tile(values.station, 2), np.append(values.target, values.backsight)])
    pairs = pairs[(pairs[:, 1] != NONE) & (np.append(values.mark, values.back_mark) == NONE)]
    lines = places[pairs[np.unique(pair_key(*pairs.T), return_index=True)[1]]]
    lines = lines[~np.isnan(lines[:, :, E]).any(axis=1)]
    weight = 1.0 if len(shown) < CROWDED else 0.4
    named = np.append(control, new) if weight == 1 else control

    def view(points: Floats) -> Markup:
        plot = Plot(
            np.vstack([places[points] - margin, places[points] + margin]), length_name(network.units.coordinate)
        )
        plot.lines(lines[:: len(lines) // MOST_LINES + 1], sights or tr("observed"), LINE, weight)
        overlay(plot, weight)
        plot.points(places[new[:: len(new) // MOST_POINTS + 1]], tr("new point"), control=False, size=weight)
        plot.points(places[control[:MOST_POINTS]], tr("control"), control=True)
        plot.labels(places[named], network.points.names(named))
        return plot.svg(tr("Plan of the network"), magnification, network.units.coordinate)

    parts = [view(shown)]
    if (
        weight == 1
        and len(new) > 2
        and 0 < np.ptp(places[new], axis=0).max() < DETAIL * np.ptp(places[shown], axis=0).max()
    ):
        parts += [note(tr("The new points, closer:")), view(new)]
    if len(new) >= MOST_POINTS or len(lines) >= MOST_LINES:
        parts.append(note(tr("The plan is thinned out. The output layers hold everything.")))
    return markup(parts)


def weakest_chart(network: Network, errors: Floats, title: str) -> Markup:
    """Bars for the points with the largest errors, which are in metres, and 0 or NaN where a point has none."""
    errors = np.nan_to_num(errors)
    weakest = np.argsort(-errors, kind="stable")[: min(CHARTED, np.count_nonzero(errors))]
    if not len(weakest):
        return Markup()
    return markup([note(title), bar_chart(network.points.names(weakest), (errors[weakest] / MM).tolist(), "mm", title)])
