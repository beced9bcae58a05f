"""What every report has, and how its run was made, so that someone can repeat it."""

from __future__ import annotations

import re
import shlex
import sys
from collections.abc import Sequence
from dataclasses import dataclass, field

from ..network.messages import Log, tr
from .page import Markup, bullets, grid, page, section, tag
from .verdict import Verdict


@dataclass(frozen=True)
class Run:
    subtitle: str = ""
    settings: list[tuple[str, str]] = field(default_factory=list)
    command: str = ""
    warnings: list[str] = field(default_factory=list)  # of the steps before it


def command_line(words: Sequence[str]) -> str:
    """Quoted for this system's shell. That of Windows knows no single quotation marks."""
    if sys.platform != "win32":
        return shlex.join(words)
    return " ".join(
        word if re.fullmatch(r"[\w.:=+\\/-]+", word) else '"' + word.replace('"', '""') + '"' for word in words
    )


def report(
    title: str, verdict: Verdict, sections: Sequence[Markup], log: Log, run: Run | None, appendix: Markup | None = None
) -> str:
    """The verdict and warnings come before the sections, and how the run was made after them."""
    run = run or Run()
    warnings = [*run.warnings, *log.warnings]
    settings = grid([tr("Setting"), tr("Value")], run.settings, text=(0, 1))
    parts = [
        section(tr("Warnings"), bullets(warnings) if warnings else None),
        *sections,
        section(tr("How the data were read"), bullets(log.notes) if log.notes else None),
        section(tr("Settings"), settings, tag("pre", run.command) if run.command else None),
        appendix or Markup(),
    ]
    return page(title, run.subtitle, verdict, parts)
