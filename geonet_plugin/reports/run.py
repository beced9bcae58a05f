"""How a run was made, so that its report lets someone repeat it."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..network.messages import Log, tr
from .page import Markup, bullets, grid, section, tag


@dataclass(frozen=True)
class Run:
    subtitle: str = ""
    settings: list[tuple[str, str]] = field(default_factory=list)
    command: str = ""


def warnings_section(log: Log) -> Markup:
    return section(tr("Warnings"), bullets(log.warnings) if log.warnings else None)


def run_sections(run: Run, log: Log) -> list[Markup]:
    return [
        section(tr("How the data were read"), bullets(log.notes) if log.notes else None),
        section(
            tr("Settings"),
            grid([tr("Setting"), tr("Value")], run.settings, text=(0, 1)),
            tag("pre", run.command) if run.command else None,
        ),
    ]
