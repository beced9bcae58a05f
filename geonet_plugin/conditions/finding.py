"""A complete, independent set of conditions: the plain sums, small figures, routes, and last what has no name."""

from __future__ import annotations

import itertools
from collections.abc import Iterable
from dataclasses import dataclass

from ..network.messages import NetworkError, tr
from ..solver.cholesky import NotPositiveError
from ..solver.setting import Setting
from .choosing import Chooser
from .condition import KINDS, Condition
from .elements import Elements
from .figures import Group, azimuth_chains, base_chains, local_figures
from .general import Completion
from .routes import bodies_of, closing_lines
from .sums import sum_conditions
from .triangles import Triangles


@dataclass(frozen=True)
class ConditionSet:
    setting: Setting
    triangles: Triangles
    conditions: list[Condition]  # by kind


def find_conditions(setting: Setting) -> ConditionSet:
    """Raises NetworkError if rounding keeps the set from being complete."""
    elements = Elements(setting)
    chooser = Chooser(elements, sum_conditions(elements))
    triangles = Triangles(elements)
    try:
        _add_named(chooser, triangles)
        if chooser.missing > 0:
            Completion(chooser).complete()
    except NotPositiveError:
        raise NetworkError(too_weak()) from None
    if chooser.missing:
        raise NetworkError(too_weak())
    return ConditionSet(setting, triangles, sorted(chooser.chosen, key=lambda condition: KINDS.index(condition.kind)))


def too_weak() -> str:
    return tr(
        "The geometry is too weak to tell the independent conditions apart. Run “Adjust network” by the parametric "
        "method, which names the weak points, and add sights to them or leave them out."
    )


def _add_named(chooser: Chooser, triangles: Triangles) -> None:
    log, unopened = chooser.setting.log, []
    for done, line in enumerate(triangles.lines):
        log.progress(0.65 + 0.05 * done / len(triangles.lines))
        figures = local_figures(triangles, line)
        while chooser.missing and chooser.has_room(line) and (group := next(figures, None)) is not None:
            chooser.offer(group)
        unopened.append(figures)
    if not chooser.missing:
        return
    local, chooser.passed_over = chooser.passed_over, []
    bodies = bodies_of(triangles)
    for group in itertools.chain(
        base_chains(triangles),
        azimuth_chains(triangles),
        *(body.coordinates() for body in bodies),
        *(body.single_coordinates() for body in bodies),
        closing_lines(triangles, bodies),
    ):
        log.progress()
        if chooser.missing:
            chooser.offer(group)
    chooser.fill(local + chooser.passed_over)
    chooser.fill(_flat(itertools.chain(*(body.rings() for body in bodies))))
    chooser.fill(_flat(itertools.chain(*unopened)))


def _flat(groups: Iterable[Group]) -> Iterable[Condition]:
    return itertools.chain.from_iterable(groups)
