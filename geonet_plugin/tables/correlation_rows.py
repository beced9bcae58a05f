"""Correlation coefficients between measured values, from the rows of a table."""

from __future__ import annotations

import math
from collections import defaultdict

from scipy import sparse

from ..network.arrays import Sparse
from ..network.kinds import Kind
from ..network.messages import InputError, listing, tr
from ..network.model import Observations
from .cells import Cells


def read_correlations(cells: Cells, row_names: list[str], values: Observations) -> Sparse:
    """A symmetric matrix over `values` with an empty diagonal. `row_names` is the observations' field obs_id."""
    missing = [name for name in ("obs_a", "kind_a", "obs_b", "kind_b", "rho") if not cells.has(name)]
    if missing:
        raise InputError(tr("{title}: add the missing fields {fields}.", title=cells.title, fields=listing(missing)))
    index = defaultdict(list)
    for value, (row, kind) in enumerate(zip(values.row.tolist(), values.kind.tolist())):
        if row and row_names[row - 1]:
            index[row_names[row - 1], Kind(kind).field].append(value)

    def find(row: int, name: str, kind: str) -> int:
        found = index.get((name, kind.lower()), [])
        if len(found) != 1:
            text = tr(
                "{count} observations have obs_id “{name}” and an observation of type “{kind}”. There must be "
                "exactly one.",
                count=len(found),
                name=name,
                kind=kind,
            )
            raise cells.error(row, text)
        return found[0]

    pairs: dict[tuple[int, int], float] = {}
    columns = [cells.texts(name) for name in ("obs_a", "kind_a", "obs_b", "kind_b")]
    for row, (name_a, kind_a, name_b, kind_b, rho) in enumerate(zip(*columns, cells.numbers("rho").tolist())):
        if not (name_a or kind_a or name_b or kind_b) and math.isnan(rho):
            continue
        first, second = sorted((find(row, name_a, kind_a), find(row, name_b, kind_b)))
        if not abs(rho) < 1:
            raise cells.error(row, tr("rho must be a number between −1 and 1."))
        if first == second or pairs.setdefault((first, second), rho) != rho:
            raise cells.error(row, tr("this pair names one observation twice, or is given twice. Delete the row."))
        if values.held[first] or values.held[second]:
            raise cells.error(row, tr("a held observation has no error, so it cannot be correlated. Delete the row."))
    places = ([first for first, _ in pairs], [second for _, second in pairs])
    upper = sparse.csr_matrix((list(pairs.values()), places), shape=(len(values), len(values)), dtype=float)
    return upper + upper.T
