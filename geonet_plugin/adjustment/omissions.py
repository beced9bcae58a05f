"""Telling the user which values took no part."""

from __future__ import annotations

from ..network.messages import Log, listing, tr
from ..network.model import Network

NAMED = 5


def remark_on_left_out(network: Network, log: Log) -> None:
    for part in network.left_out:
        if not part.expected:
            aside = Network(network.points, part.values)
            values = listing(map(aside.describe, range(len(part.values))), NAMED, len(part.values))
            log.warn(tr("Left out, because {reason}: {values}.", reason=part.reason, values=values))
