"""The largest job that GeoNet takes on."""

from __future__ import annotations

import ctypes
import os
import sys
from contextlib import suppress
from pathlib import Path

from .messages import InputError, tr

MOST_ROWS = 2_000_000
MOST_COLUMNS = 1000
MOST_CELLS = 60_000_000
MOST_RASTER_CELLS = 25_000_000
MOST_VALUES = 4_000_000
BYTES_PER_VALUE = 2500


def check_table(title: str, rows: int, columns: int = 1) -> None:
    for count, limit, things in (
        (rows, MOST_ROWS, tr("rows")),
        (columns, MOST_COLUMNS, tr("columns")),
        (rows * columns, MOST_CELLS, tr("cells")),
    ):
        if count > limit:
            text = tr(
                "{title}: the table has more than {limit} {things}, which is GeoNet's limit. Split the job, or "
                "delete what is not needed.",
                title=title,
                limit=_grouped(limit),
                things=things,
            )
            raise InputError(text)


def check_values(count: int) -> None:
    """Refuse a network with too many measured values, or one that would not fit in memory."""
    if count > MOST_VALUES:
        text = tr(
            "The network has {count} observations, and GeoNet's limit is {limit}. Split the job.",
            count=_grouped(count),
            limit=_grouped(MOST_VALUES),
        )
        raise InputError(text)
    memory = installed_memory()
    if memory and count * BYTES_PER_VALUE > memory:
        text = tr(
            "The network's {count} observations need about {needed} GB of memory, and this computer has {memory} GB. "
            "Split the job, or use a larger computer.",
            count=_grouped(count),
            needed=f"{count * BYTES_PER_VALUE / 1e9:.1f}",
            memory=f"{memory / 1e9:.1f}",
        )
        raise InputError(text)


def installed_memory() -> int:
    """In bytes, or a container's share if that is less. 0 if the system does not tell."""
    sizes = []
    if sys.platform == "win32":
        kilobytes = ctypes.c_ulonglong()
        ctypes.windll.kernel32.GetPhysicallyInstalledSystemMemory(ctypes.byref(kilobytes))
        sizes.append(kilobytes.value * 1024)
    else:
        with suppress(OSError, ValueError):
            sizes.append(os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE"))
        with suppress(OSError, ValueError):
            sizes.append(int(Path("/sys/fs/cgroup/memory.max").read_text(encoding="ascii")))
    return min((size for size in sizes if size > 0), default=0)


def _grouped(count: int) -> str:
    return f"{count:,}".replace(",", " ")
