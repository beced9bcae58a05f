"""What GeoNet says to the user: errors, notes and progress, in the user's language."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, Callable

from .findings import Finding

_translators: list[Callable[[str], str]] = [str]


def use_translator(translate: Callable[[str], str]) -> None:
    """Send every later message through `translate`."""
    _translators[0] = translate


def tr(text: str, /, **values: object) -> str:
    """Translate a message, then fill in its {names}."""
    return _translators[0](text).format(**values)


def listing(items: Iterable[object], limit: int = 10, total: int = 0) -> str:
    """Name the first few distinct items and count the rest. With their `total`, only those few are looked at."""
    names = list(dict.fromkeys(str(item) for item in itertools.islice(items, limit if total else None)))
    shown, rest = ", ".join(names[:limit]), (total or len(names)) - limit
    return tr("{shown} and {count} more", shown=shown, count=rest) if rest > 0 else shown


def names_by_text(names: Iterable[str], texts: Iterable[str]) -> dict[str, list[str]]:
    """The names that share each text, so that it is said once. An empty text is passed over."""
    sharing: dict[str, list[str]] = {}
    for name, text in zip(names, texts):
        if text:
            sharing.setdefault(text, []).append(name)
    return sharing


class GeoNetError(Exception):
    """Something the user can mend. The message says where it is and what to do."""


class InputError(GeoNetError):
    """A layer, file or setting cannot be read as it stands."""


class NetworkError(GeoNetError):
    """The data were read, but do not make a network that can be computed."""


class DatumError(NetworkError):
    """The control does not fix the network, and no points are marked to carry a free datum."""


class MisfitError(NetworkError):
    """No solution was found, perhaps because some values are grossly wrong."""

    findings: Sequence[Finding] = ()  # its causes, if any were found
    places: Any = None  # then also east and north of each point, as far as they are known


class ConvergenceError(MisfitError):
    """The iteration did not settle."""


class CancelledError(GeoNetError):
    """The user stopped the run."""


@dataclass
class Log:
    """Keeps a run's notes for the report. Override `show`, `advance` and `cancelled` to follow the run."""

    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)
            self.show(text, warning=False)

    def warn(self, text: str) -> None:
        if text not in self.warnings:
            self.warnings.append(text)
            self.show(text, warning=True)

    def progress(self, fraction: float | None = None) -> None:
        """Report how far the run is, from 0 to 1, and stop it if the user has asked to."""
        if self.cancelled():
            raise CancelledError(tr("Cancelled. No result was written."))
        if fraction is not None:
            self.advance(fraction)

    def muted(self) -> Log:
        """For a trial run, whose notes and progress are not the user's. It can still be cancelled."""
        return _Muted(outer=self)

    def show(self, text: str, warning: bool) -> None:
        """Called once for each new note."""

    def advance(self, fraction: float) -> None:
        """Called as the run goes on."""

    def cancelled(self) -> bool:
        return False


@dataclass
class _Muted(Log):
    outer: Log = field(default_factory=Log)

    def cancelled(self) -> bool:
        return self.outer.cancelled()
