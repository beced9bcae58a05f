"""Notes and errors that name their file."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from ...network.findings import Finding
from ...network.messages import InputError, Log, tr


class _FileLog(Log):
    def __init__(self, file: str, log: Log) -> None:
        super().__init__()
        self.file, self.log = file, log

    def note(self, text: str) -> None:
        self.log.note(f"{self.file}: {text}")

    def warn(self, text: str) -> None:
        named = f"{self.file}: {text}"
        self.log.warn(text.changed(text=named, remedy="", rows=()) if isinstance(text, Finding) else named)

    def progress(self, fraction: float | None = None) -> None:
        self.log.progress()


@contextmanager
def about(file: str, log: Log) -> Iterator[Log]:
    """Notes and errors that start with the file's name."""
    try:
        yield _FileLog(file, log)
    except OSError as error:
        raise InputError(tr("{file} cannot be read: {reason}.", file=file, reason=error.strerror)) from None
    except InputError as error:
        raise InputError(f"{file}: {error}") from None
