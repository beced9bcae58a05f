"""Reading a survey file, whose format is told from its content."""

from __future__ import annotations

from pathlib import Path

from ..network.messages import InputError, Log, tr
from .gama import read_gama
from .survey import Survey

LARGEST_FILE = 500 * 2**20


def read_survey(path: Path, log: Log | None = None, unit: float = 1.0) -> Survey:
    """`unit` is metres per unit of the coordinates to be written. Errors name the file and the line."""
    try:
        if path.stat().st_size > LARGEST_FILE:
            raise InputError(tr("The file is larger than {size} MB. Split the job.", size=LARGEST_FILE >> 20))
        content = path.read_bytes()
        if b"gama-local" not in content[:200_000].replace(b"\0", b""):
            raise InputError(tr("The format is not recognised. GeoNet reads gama-local XML (.gkf, .xml)."))
        return read_gama(content, log or Log(), unit)
    except OSError as error:
        raise InputError(tr("{file} cannot be read: {reason}.", file=path.name, reason=error.strerror)) from None
    except InputError as error:
        raise InputError(f"{path.name}: {error}") from None
