"""Starting positions in plan for the whole network."""

from __future__ import annotations

import cmath
import itertools
import math
from dataclasses import dataclass

import numpy as np

from ...network.arrays import Flags, Floats
from ...network.kinds import Kind
from ...network.messages import Log
from ...network.model import NONE, E, H, N, Network
from .frame import Frame
from .joining import ROUGH_BLUR, join
from .loci import Circle, Ray
from .sketch import NORTH, Line, Sketch

MOST_RIVALS = 8
MOST_HINGES = 6


@dataclass(frozen=True)
class Plans:
    versions: list[Floats]  # east and north of every point; more than one if mirror solutions remain
    guessed: Flags  # placed at random, since no construction reaches them
    sure: Flags  # constructed in one way only, so that a search may build on them
    doubt: int  # a point with more mirror solutions than could be followed, or NONE


class Planner:
    """Grows the network from its control, then from local frames, then from rough positions, and last by guessing."""

    def __init__(self, network: Network, sketch: Sketch, log: Log, seed: int = 0) -> None:
        self.sketch = sketch
        self.log = log
        self.random = np.random.default_rng(seed)
        self.count = len(network.points)
        self.wanted = np.flatnonzero(network.observed()[:, E]).tolist()
        rough = network.points.rough.tolist()
        self.rough = {p: complex(rough[p][N], rough[p][E]) for p in self.wanted if not math.isnan(rough[p][E])}
        self.typical = float(np.median([line.length for line in sketch.lines if line.length] or [100.0]))
        self.main = Frame(sketch, log, rough=self.rough)
        self.main.versions[0].turn[NORTH] = (0.0, 0.0)
        self.apart: list[Frame] = []
        anchors = anchors_of(network)
        for point, place in anchors.items():
            self.main.put(point, place, 0.001)
        self.main.settle(list(anchors))

    def plans(self) -> Plans:
        self._extend(self.main)
        self._local_frames(self.sketch.lines)
        self._local_frames(self._chords())
        sure = self._unambiguous()
        self._from_rough_positions()
        if not sure.any() and len(self.main.placed) < 2 and self.wanted:
            self._origin()
        constructed = set(self.main.placed)
        if not sure.any():  # a free network rests on whatever was placed first
            sure = self._unambiguous()
        self._guess()
        versions = []
        for version in self.main.finalists()[:MOST_RIVALS]:
            places = np.full(self.count, complex(np.nan, np.nan))
            places[list(version.place)] = list(version.place.values())
            versions.append(np.column_stack([places.imag, places.real]))
        guessed = np.zeros(self.count, bool)
        guessed[list(self.main.placed.keys() - constructed)] = True
        return Plans(versions, guessed, sure, self.main.doubt)

    def _unambiguous(self) -> Flags:
        """The points placed so far on which all versions agree."""
        placed, flags = self.main.placed, np.zeros(self.count, bool)
        flags[list(placed)] = True
        for version in self.main.versions[1:]:
            flags[[point for point, place in version.place.items() if place != placed[point]]] = False
        return flags

    def _extend(self, frame: Frame, rough: dict[int, complex] | None = None) -> None:
        """Grow a frame, taking in every local frame that it reaches."""
        while True:
            frame.grow()
            waiting = [other for other in self.apart if not join(frame, other)]
            if rough and len(waiting) == len(self.apart):
                joined = next((other for other in waiting if join(frame, other, rough)), None)
                waiting = [other for other in waiting if other is not joined]
            if len(waiting) == len(self.apart):
                return
            self.apart = waiting

    def _local_frames(self, lines: list[Line]) -> None:
        """Start afresh on each line that no frame holds yet, measured lines with angles first."""
        tried: set[Line] = set()
        for line in sorted(lines, key=lambda line: (not line.length, line.sheaf == NONE, -line.length)):
            if line in tried or (line.low in self.main.placed and line.high in self.main.placed):
                continue
            frame = Frame(self.sketch, self.log, scaled=line.length > 0)
            frame.put(line.low, 0j, 0.0)
            frame.put(line.high, cmath.rect(line.length or self.typical, line.bearing), line.length_sd)
            frame.settle([line.low, line.high])
            self._extend(frame)
            for point in frame.placed:
                tried.update(tie for other, tie in self.sketch.neighbours[point].items() if other in frame.placed)
            if len(frame.placed) > 2:
                if join(self.main, frame):
                    self._extend(self.main)
                else:
                    self.apart.append(frame)
        self.apart.sort(key=lambda frame: -len(frame.placed))

    def _chords(self) -> list[Line]:
        """A rigid frame fixes the distances between its hinges, as a traverse does between junctions without angles."""
        neighbours, chords = self.sketch.neighbours, []
        for frame in self.apart:
            place, blur = frame.placed, frame.versions[0].blur
            hinges = sorted(p for p in place if p in self.main.placed or neighbours[p].keys() - place.keys())
            if frame.scaled and len(frame.versions) == 1 and len(hinges) <= MOST_HINGES:
                for low, high in itertools.combinations(hinges, 2):
                    if high not in neighbours[low] and place[high] != place[low]:
                        sd = math.hypot(blur[low], blur[high])
                        chords.append(Line(low, high, length=abs(place[high] - place[low]), length_sd=sd))
        for chord in chords:
            neighbours[chord.low][chord.high] = neighbours[chord.high][chord.low] = chord
            for near, far in ((chord.low, chord.high), (chord.high, chord.low)):
                if near in self.main.placed and far not in self.main.placed:
                    self.main.support(far, chord)
        self._extend(self.main)
        return chords

    def _from_rough_positions(self) -> None:
        self._extend(self.main, self.rough)
        for point, place in self.rough.items():
            if point not in self.main.placed:
                self._put(point, place, ROUGH_BLUR * self.typical)

    def _origin(self) -> None:
        """Lay down a network that has one rough position or none. Any rotation will do, so this is no guess."""
        if not self.main.placed:
            self._put(min(self.apart[0].placed) if self.apart else self.wanted[0], 0j, 0.0)
        self._attach(1 + 0j)

    def _guess(self) -> None:
        """Place what is left at random, next to what is placed. Most such points are not determined at all."""
        left = [point for point in self.wanted if point not in self.main.placed]
        while left:
            before = len(self.main.placed)
            while self._attach(self._offset() / self.typical):
                pass
            for point in left:
                if point not in self.main.placed and self.sketch.neighbours[point].keys() & self.main.placed.keys():
                    self._put(point, self._somewhere(point), 0.001)
            if len(self.main.placed) == before:
                self._put(left[0], next(iter(self.main.placed.values())) + self._offset(), 0.001)
            left = [point for point in left if point not in self.main.placed]

    def _attach(self, guess: complex) -> bool:
        """Hang the largest local frame that has one common point, turned and, if it has no scale, scaled by `guess`."""
        frame = next((frame for frame in self.apart if join(self.main, frame, guess=guess)), None)
        if frame is not None:
            self.apart.remove(frame)
            self._extend(self.main, self.rough)
        return frame is not None

    def _put(self, point: int, place: complex, blur: float) -> None:
        self.main.put(point, place, blur)
        self.main.settle([point])
        self._extend(self.main, self.rough)

    def _offset(self) -> complex:
        return cmath.rect(self.typical * self.random.lognormal(), self.random.uniform(0, 2 * math.pi))

    def _somewhere(self, point: int) -> complex:
        """A random place, on one of the point's lines of position if it has any."""
        offset = self._offset()
        for locus in self.main.loci(self.main.versions[0], point)[0]:
            if isinstance(locus, Circle):
                return locus.centre + locus.radius * offset / abs(offset)
            if isinstance(locus, Ray):
                return locus.origin + cmath.rect(abs(offset), locus.bearing)
        near = np.array(
            [self.main.placed[other] for other in self.sketch.neighbours[point] if other in self.main.placed]
        )
        return complex(near.mean() + offset * (np.abs(near - near.mean()).max() / self.typical or 1.0))


def anchors_of(network: Network) -> dict[int, complex]:
    """The points in use whose east and north are both control or observed."""
    points, values = network.points, network.observations
    known = np.where(points.control, points.position, np.nan)[:, :H]
    for axis, kind in ((E, Kind.OBS_E), (N, Kind.OBS_N)):
        rows = values.are(kind) & np.isnan(known[values.station, axis])
        known[values.station[rows], axis] = values.value[rows]
    anchored = np.flatnonzero(~np.isnan(known).any(axis=1) & network.observed()[:, E])
    return {point: complex(known[point, N], known[point, E]) for point in anchored.tolist()}
