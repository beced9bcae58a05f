"""The unit of coordinates that have no CRS."""

from __future__ import annotations

from ..network.messages import InputError, tr
from ..network.units import FOOT, US_FOOT, length_name
from .cells import Cells


def stated_unit_of(layers: list[Cells], chosen: float | None) -> float | None:
    """Metres per unit as the layers state it, else as `chosen`. Layers that disagree are refused."""
    titles: dict[float, str] = {}
    for cells in layers:
        stated = set(cells.length_units(0.0).tolist()) - {0.0}
        if stated == {FOOT} and not cells.has("len_unit") and US_FOOT in (chosen, *titles):
            stated = {US_FOOT}  # a header's "ft" is the foot that is in use
        if len(stated) > 1:
            text = tr("{title}: len_unit differs from row to row. Give all coordinates in one unit.", title=cells.title)
            raise InputError(text)
        for unit in stated:
            titles.setdefault(unit, cells.title)
    if len(titles) > 1:
        text = tr(
            "The layers have no CRS, and state different units ({units}). Give all coordinates in one unit.",
            units="; ".join(f"{title}: {length_name(unit)}" for unit, title in titles.items()),
        )
        raise InputError(text)
    return next(iter(titles), chosen)
