"""Which values were measured from one standing of the tripod."""

from __future__ import annotations

import numpy as np

from .arrays import Indices
from .kinds import POSITIONS, VECTORS, Kind
from .model import NONE, Observations


def occupations(values: Observations, within_sets: bool = False) -> Indices:
    """A label for each value of a total station, and NONE for the others.

    A new direction set is a new occupation if another station came between, or the instrument's height changed.
    Otherwise it is only another round, unless `within_sets`. A value without a set goes with the rows before it.
    """
    label = np.full(len(values), NONE, np.int64)
    own = np.flatnonzero(~values.are(Kind.DH, *VECTORS, *POSITIONS))
    own = own[np.lexsort((values.setup[own] == NONE, values.row[own]))]
    visit = np.cumsum(np.append(True, np.diff(values.station[own]) != 0))[: len(own)]
    by_station = np.argsort(values.station[own], kind="stable")
    own, visit = own[by_station], visit[by_station]
    station, setup, hi = values.station[own], values.setup[own], values.hi[own]
    sets = np.flatnonzero(setup != NONE)
    is_first = np.zeros(len(own), bool)
    is_first[sets[np.unique(setup[sets], return_index=True)[1]]] = True
    later, before = sets[1:], sets[:-1]
    starts = np.append(True, np.diff(station) != 0)[: len(own)]
    apart = (visit[later] != visit[before]) | (hi[later] != hi[before]) | within_sets
    starts[later[is_first[later] & (station[later] == station[before]) & apart]] = True
    number = np.cumsum(starts, dtype=np.int64) - 1
    # The rows of one set may be scattered, and its distances stand in the same rows.
    of_set = np.zeros(values.angle_count + 1, np.int64)
    of_set[setup[is_first]] = number[is_first]
    number[sets] = of_set[setup[sets]]
    last_direction = np.maximum.accumulate(np.where(setup != NONE, np.arange(len(own)), 0)) if len(own) else own
    follows = (setup[last_direction] != NONE) & (station[last_direction] == station)
    label[own] = np.where(follows, number[last_direction], number)
    return label
