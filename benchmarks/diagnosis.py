"""How well one planted mistake is named, in seeded simulated jobs: diagnosis.py [JOBS [FIRST_SEED]] [causes|rates]

It ends with an error if a target is missed.
"""

from __future__ import annotations

import math
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from harness import heading, row

# isort: split
import faulty_jobs
import rates

from geonet.geonet_plugin.adjustment.adjust import adjust
from geonet.geonet_plugin.adjustment.settings import Blunders, Scale, Settings
from geonet.geonet_plugin.network.findings import Finding
from geonet.geonet_plugin.network.messages import NetworkError
from geonet.geonet_plugin.reports.adjustment.adjustment_verdict import adjustment_verdict

NAMED, QUIET, WRONG, SLOWER = 0.95, 0.85, 6.0, 50.0


class Run(NamedTuple):
    causes: list[Finding]
    passed: bool
    error: float  # of the worst coordinate, in its stated standard deviations
    seconds: float


def run(job: faulty_jobs.Job, blunders: Blunders) -> Run:
    """Timed from the rows to the verdict."""
    start = time.process_time()
    try:
        result = adjust(job.network(), Settings(blunders=blunders))
    except NetworkError as refusal:
        return Run(getattr(refusal, "findings", []), False, 0.0, time.process_time() - start)
    verdict = adjustment_verdict(result)
    took = time.process_time() - start
    return Run([own for own in verdict.findings if own.rank], verdict.status == "passed", job.worst_error(result), took)


def is_named(job: faulty_jobs.Job, causes: Sequence[Finding]) -> bool:
    first = [cause for cause in causes if cause.rank == 1]
    return len(first) <= 3 and any(map(job.is_named_by, first))


def causes(seeds: range) -> Iterator[bool]:
    columns = ["Job", "Mistake", "Named first, among at most three", "Wrong passes", "Time ÷ clean: median", "most"]
    heading(f"{len(seeds)} jobs of each; wrong passes and times are over BLUNDERS 0, 1 and 2", columns)
    totals = []
    for make, mistakes in faulty_jobs.MISTAKES.items():
        run(make(0), Blunders.FLAG)  # loads the modules
        clean = {(seed, mode): run(make(seed), mode) for seed in seeds for mode in Blunders}
        quiet = np.mean([not clean[seed, Blunders.FLAG].causes for seed in seeds])
        wrong = sum(one.passed and one.error > WRONG for one in clean.values())
        row(make.__name__, "none", f"{quiet:.0%} name no cause", wrong, "", "")
        yield quiet >= QUIET and not wrong
        own = []
        for mistake in mistakes:
            jobs = {seed: faulty_jobs.spoilt(make(seed), mistake, seed) for seed in seeds}
            runs = {(seed, mode): run(jobs[seed], mode) for seed, mode in clean}
            named = np.mean([is_named(job, runs[seed, Blunders.FLAG].causes) for seed, job in jobs.items()])
            wrong = sum(one.passed and one.error > WRONG for one in runs.values())
            times = [runs[key].seconds / clean[key].seconds for key in runs]
            row(make.__name__, mistake.__name__, f"{named:.0%}", wrong, float(np.median(times)), max(times))
            own.append((named, wrong, float(np.median(times)), max(times)))
        totals.append((make.__name__, np.array(own)))
    heading("In all", ["Job", "Jobs", *columns[2:]])
    for name, own in [*totals, ("all", np.vstack([own for _, own in totals]))]:
        named, wrong, usual, most = own[:, 0].mean(), int(own[:, 1].sum()), np.median(own[:, 2]), own[:, 3].max()
        row(name, len(own) * len(seeds), f"{named:.1%}", wrong, float(usual), float(most))
    yield named >= NAMED and not wrong and most <= SLOWER


def stated_rates(seeds: range) -> Iterator[bool]:
    heading(f"Stated rates, {len(seeds)} jobs of each", ["Rate", "Job", "Stated", "Found", "Standard error"])

    def compare(name: str, job: str, stated: float, share: Callable[[int], float], at_most: bool = False) -> bool:
        shares = np.array([share(seed) for seed in seeds], float)
        counted = set(shares) <= {0.0, 1.0}
        error = (math.sqrt(stated * (1 - stated)) if counted else shares.std()) / math.sqrt(len(seeds))
        row(name, job, f"{'≤ ' * at_most}{stated:.0%}", f"{shares.mean():.1%}", f"{error:.1%}")
        excess = shares.mean() - stated
        return (excess if at_most else abs(excess)) < 3 * error

    usual, pope = Settings(), Settings(scale=Scale.A_POSTERIORI)
    for make in faulty_jobs.MISTAKES:
        job = make.__name__
        yield compare("chi-square test fails", job, 0.05, lambda seed, m=make: rates.chi_square_fails(m(seed), usual))
        for test, own in (("Baarda", usual), ("Pope", pope)):
            yield compare(f"false alarm, {test}", job, 0.05, lambda s, m=make, o=own: rates.false_alarm(m(s), o), True)
            yield compare(f"one MDB found, {test}", job, 0.8, lambda s, m=make, o=own: rates.found_at_mdb(m(s), o, s))
    centred = {"centring": rates.CENTRING, "rounds": 4}
    for job, make in (
        ("traverse", lambda seed: faulty_jobs.traverse(seed, **centred)),
        ("network, 30 m sights", lambda seed: faulty_jobs.network(seed, spacing=30.0, side=3, **centred)),
    ):
        yield compare("ellipses hold the truth, with centring", job, 0.95, lambda s, m=make: rates.covered(m(s), usual))


if __name__ == "__main__":
    numbers = [int(word) for word in sys.argv[1:] if word.isdigit()]
    count, first = [*numbers, *(20, 1000)[len(numbers) :]]
    met = [] if "rates" in sys.argv else [*causes(range(first, first + count))]
    met += [] if "causes" in sys.argv else stated_rates(range(first, first + 20 * count))
    sys.exit(0 if all(met) else "A target is missed.")
