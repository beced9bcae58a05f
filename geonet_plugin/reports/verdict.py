"""What a run comes to, in plain words."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal

from ..network.findings import Finding, Severity, Status, as_finding
from ..network.messages import Log, tr

Tone = Literal["good", "caution", "bad"]
MOST_SHOWN = 12  # causes, among the details
_STATUS: dict[Tone, Status] = {"good": "passed", "caution": "caution", "bad": "failed"}


@dataclass(frozen=True)
class Verdict:
    tone: Tone
    headline: str
    details: list[str]  # some of them are findings
    others: list[Finding] = field(default_factory=list)  # that are in the headline, or too many for the details

    @property
    def status(self) -> Status:
        return _STATUS[self.tone]

    @property
    def findings(self) -> list[Finding]:
        """A verdict that is no pass always has a finding that says why."""
        found = [*(text for text in self.details if isinstance(text, Finding)), *self.others]
        severity: Severity = "error" if self.tone == "bad" else "warning"
        if self.tone != "good" and not any(finding.severity == severity for finding in found):
            found.append(Finding("limit" if self.tone == "bad" else "unchecked", severity, self.headline))
        return found

    def with_caveat(self, text: str, *details: str) -> Verdict:
        """With more in its headline, after which it is no plain pass."""
        tone: Tone = "bad" if self.tone == "bad" else "caution"
        others = [*self.others, text] if isinstance(text, Finding) else self.others
        return Verdict(tone, f"{self.headline} {text}", [*self.details, *details], others)


def import_verdict(log: Log) -> Verdict:
    if not log.warnings:
        return Verdict("good", tr("Read without a warning."), [])
    warnings = list(map(as_finding, log.warnings))
    return Verdict("caution", tr("Read, with warnings: {count}.", count=len(warnings)), [], warnings)


def percent(confidence: float) -> str:
    return f"{100 * confidence:g} %"
