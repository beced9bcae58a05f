"""What a run comes to, in plain words."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

Tone = Literal["good", "caution", "bad"]


@dataclass(frozen=True)
class Verdict:
    tone: Tone
    headline: str
    details: list[str]

    def with_caveat(self, text: str, *details: str) -> Verdict:
        """With more in its headline, after which it is no plain pass."""
        tone: Tone = "bad" if self.tone == "bad" else "caution"
        return Verdict(tone, f"{self.headline} {text}", [*self.details, *details])


def percent(confidence: float) -> str:
    return f"{100 * confidence:g} %"
