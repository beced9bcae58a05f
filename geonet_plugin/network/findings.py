"""A thing that the user should look at. Logs, reports and the layer of findings are all written from these."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, Literal

Severity = Literal["error", "warning", "note"]
Status = Literal["passed", "caution", "failed"]


class Finding(str):
    """It reads as its text and its remedy, so it can stand wherever a message does."""

    code: str  # a fixed English word, listed in docs/findings.md
    severity: Severity
    text: str
    remedy: str
    points: tuple[str, ...]
    rows: tuple[int, ...]  # of the input, from 1
    size: float | None  # the estimated mistake, in `unit`
    unit: str
    rank: int | None  # of a cause of misfit. Those that cannot be told apart share one
    place: tuple[float, float] | None  # in map units, if its points do not say where it lies

    def __new__(
        cls,
        code: str,
        severity: Severity,
        text: str,
        remedy: str = "",
        points: Iterable[str] = (),
        rows: Iterable[int] = (),
        size: float | None = None,
        unit: str = "",
        rank: int | None = None,
        place: tuple[float, float] | None = None,
    ) -> Finding:
        finding = super().__new__(cls, f"{text} {remedy}".strip())
        finding.code, finding.severity, finding.text, finding.remedy = code, severity, text, remedy
        finding.points = tuple(dict.fromkeys(points))
        finding.rows = tuple(sorted({int(row) for row in rows if row}))
        finding.size, finding.unit, finding.rank, finding.place = size, unit, rank, place
        return finding

    def __getnewargs_ex__(self) -> tuple[tuple[()], dict[str, Any]]:
        return (), vars(self)

    def changed(self, **changes: Any) -> Finding:
        return Finding(**{**vars(self), **changes})


def as_finding(warning: str) -> Finding:
    """A plain message is a warning about the data."""
    return warning if isinstance(warning, Finding) else Finding("data", "warning", warning)
