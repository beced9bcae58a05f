"""The verdict on a resection map, and its layer of danger circles."""

from __future__ import annotations

from ...network.messages import listing, tr
from ...network.table import IN_MAP_UNITS, Table, lengths_in
from ...network.units import ARCSECOND, length_name
from ...planning.resection_grid import extent_around
from ...planning.resection_map import ErrorMap
from ..verdict import Verdict


def resection_verdict(result: ErrorMap, tolerance: float, factor: float) -> Verdict:
    """`factor` position errors must fit within `tolerance`, in mm."""
    best, share = result.best, result.percent_within(tolerance / factor)
    details = [_measured(result), *_dangers(result)]
    if best is None:
        headline = tr("A resection breaks down everywhere on this map. Choose another extent or other control points.")
        return Verdict("bad", headline, details)
    if not share:
        headline = tr("Nowhere on this map does a resection meet the tolerance of {limit:g} mm.", limit=tolerance)
    else:
        headline = tr(
            "A resection meets the tolerance of {limit:g} mm on {share} % of the map.",
            limit=tolerance,
            share=f"{share if share == 100 else min(share, 99.9):.3g}",
        )
    found = tr(
        "The least position error is {error:.1f} mm, at east {place.real:.1f}, north {place.imag:.1f}. The tolerance "
        "is set against {factor:g} position errors, so it is met up to {limit:.4g} mm on the map.",
        error=best[0],
        place=best[1],
        factor=factor,
        limit=tolerance / factor,
    )
    cells = tr(
        "The map has {columns} × {rows} cells of {size:g} {unit}. The solution breaks down in {count}, which have no "
        "data.",
        columns=result.grid.columns,
        rows=result.grid.rows,
        size=result.grid.cell,
        unit=length_name(result.resection.unit),
        count=result.broken,
    )
    return Verdict("good" if share else "bad", headline, [found, *details, cells])


def _measured(result: ErrorMap) -> str:
    names, angles, sd = result.resection.names, result.resection.angles, result.resection.sd / ARCSECOND
    if angles:
        pairs = listing(f"{names[first]} – {names[second]}" for first, second in angles)
        text = tr("Independent angles of {sd:.3g}″: {angles}.", sd=sd, angles=pairs)
    else:
        text = tr("One round of directions of {sd:.3g}″ to {names}.", sd=sd, names=listing(names))
    text += " " + tr("Control and centring are taken as error-free, and lines of sight as clear.")
    if (len(angles) or len(names) - 1) == 2:
        text += " " + tr("Nothing checks this resection: a wrong angle or target would go unnoticed.")
    return text


def _dangers(result: ErrorMap) -> list[str]:
    kinds = {danger.kind for danger in result.dangers}
    texts = {
        "circle": tr("Keep away from the danger circle through the control points: on it there is no solution."),
        "curve": tr(
            "Keep away from the danger curve, on which there is no solution. Elsewhere two places may fit the same "
            "two angles, so you need a rough position."
        ),
        "near": tr("The control points lie close to one circle, and the resection is weak all along it."),
    }
    found = [text for kind, text in texts.items() if kind in kinds]
    return found or [tr("The control points lie on no common circle, so there is no danger circle while all are used.")]


def circles_table(result: ErrorMap) -> Table:
    """A curve may have several parts, each with a row. It is traced over the map and round the control points."""
    west, south, east, north = zip(result.grid.extent, extent_around(result.resection.targets))
    extent = min(west), min(south), max(east), max(north)
    parts = [(danger, line) for danger in result.dangers for line in danger.lines(extent)]
    circles = [danger.circle for danger, _ in parts]
    table = Table(geometry="line", shapes=[line for _, line in parts])
    table.add("kind", str, tr("Kind"), [danger.kind for danger, _ in parts])
    table.add("points", str, tr("Control points"), [";".join(danger.names) for danger, _ in parts])
    table.add("centre_e", IN_MAP_UNITS, tr("Centre east"), [circle and circle[0].real for circle in circles])
    table.add("centre_n", IN_MAP_UNITS, tr("Centre north"), [circle and circle[0].imag for circle in circles])
    unit = length_name(result.resection.unit)
    table.add(
        "radius", lengths_in(unit), tr("Radius ({unit})", unit=unit), [circle and circle[1] for circle in circles]
    )
    return table
