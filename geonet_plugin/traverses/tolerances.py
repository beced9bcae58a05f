"""Tolerance classes, read from JSON files: GeoNet's own list, or the user's."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from ..network.messages import InputError, listing, tr
from ..network.units import MM

FORMAT, VERSION = "geonet-tolerances", 1
BUILT_IN = Path(__file__).with_name("tolerances.json")
MARKS = ("unconfirmed", "second_hand")
# Two ways to state one limit: the user's own figure replaces both.
_RIVALS = ({"angular", "angular_sides"}, {"per_km", "per_setup"})


def figure_names(group: str) -> dict[str, str]:
    """The figures that a class may have, each with its meaning."""
    if group == "levelling":
        return {
            "per_km": tr("Misclosure of a line or loop (mm × √km)"),
            "per_setup": tr("Misclosure of a line or loop (mm × √setups)"),
            "section_per_km": tr("Forward against back run of a section (mm × √km)"),
        }
    return {
        "angular": tr("Angular misclosure (″ × √angles)"),
        "angular_sides": tr("Angular misclosure (″ × √sides)"),
        "relative": tr("Relative misclosure (1 : N)"),
        "linear": tr("Linear misclosure (mm × √km)"),
        "length_km": tr("Longest single traverse (km)"),
        "to_junction_km": tr("Longest from control to a junction (km)"),
        "between_junctions_km": tr("Longest between junctions (km)"),
        "loop_km": tr("Longest loop (km)"),
        "sides": tr("Most sides"),
        "shortest_m": tr("Shortest side (m)"),
        "longest_m": tr("Longest side (m)"),
    }


def _translated(name: str) -> str:
    """A name from GeoNet's own list, phrase by phrase."""
    phrases = {
        "General purpose": tr("General purpose"),
        "Own values only": tr("Own values only"),
        "Monitoring": tr("Monitoring"),
        "0.5 mm √setups": tr("0.5 mm √setups"),
        "Theodolite traverse": tr("Theodolite traverse"),
        "Russia and Ukraine": tr("Russia and Ukraine"),
        "Ukraine": tr("Ukraine"),
        "Russia": tr("Russia"),
        "USA": tr("USA"),
        "Australia": tr("Australia"),
        "Washington State": tr("Washington State"),
        "polygonometry": tr("polygonometry"),
        "class": tr("class"),
        "rank": tr("rank"),
        "technical on steep ground": tr("technical on steep ground"),
        "technical": tr("technical"),
        "first order": tr("first order"),
        "second order": tr("second order"),
        "third order": tr("third order"),
        "city business and industrial areas": tr("city business and industrial areas"),
        "residential and rural areas": tr("residential and rural areas"),
    }
    return re.sub("|".join(map(re.escape, phrases)), lambda match: phrases[match[0]], name)


def check_ratio(denominator: float, name: str) -> None:
    """A fraction in place of N would let everything pass."""
    if 0 < denominator < 1:
        text = tr(
            "{name} is the N of 1 : N, so it cannot be {value:g}. For that share, give {inverse:.0f}.",
            name=name,
            value=denominator,
            inverse=1 / denominator,
        )
        raise InputError(text)


@dataclass(frozen=True)
class ToleranceClass:
    group: str  # traverse or levelling
    name: str
    figures: Mapping[str, float]  # a figure that is absent is not tested
    source: str = ""
    marks: Mapping[str, str] = field(default_factory=dict)  # figure → one of MARKS, or "own"
    translation: str = ""  # of the name

    @property
    def title(self) -> str:
        return self.translation or self.name

    def angular(self, angles: float, sides: float) -> float | None:
        """The allowed angular misclosure, in arcseconds."""
        counts = {"angular": angles, "angular_sides": sides}
        return min(
            (self.figures[name] * math.sqrt(counts[name]) for name in counts.keys() & self.figures), default=None
        )

    def linear(self, length: float) -> float | None:
        """The allowed linear misclosure of a route so long, in metres."""
        limits = [length / self.figures["relative"]] if "relative" in self.figures else []
        if "linear" in self.figures:
            limits.append(self.figures["linear"] * MM * math.sqrt(length / 1000))
        return min(limits, default=None)

    def with_own(self, own: Mapping[str, float]) -> ToleranceClass:
        """The class with some figures replaced by the user's. An own limit of length holds for any traverse."""
        if not own:
            return self
        dropped = {name for rivals in _RIVALS if rivals & own.keys() for name in rivals}
        if "length_km" in own:
            dropped |= {"to_junction_km", "between_junctions_km", "loop_km"}
        return replace(
            self,
            name=f"{self.name}, with own values" if self.figures else self.name,
            translation=tr("{name}, with own values", name=self.title) if self.figures else self.title,
            figures={**{name: value for name, value in self.figures.items() if name not in dropped}, **own},
            marks={**self.marks, **dict.fromkeys(own, "own")},
        )

    @property
    def unconfirmed(self) -> list[str]:
        """The figures that were not read in the standard itself."""
        return [name for name in self.figures if self.marks.get(name) in MARKS]


def read_classes(path: Path = BUILT_IN) -> dict[str, list[ToleranceClass]]:
    """The traverse and the levelling classes of a file. Raises InputError with the entry at fault."""
    try:
        classes = _classes(json.loads(path.read_text(encoding="utf-8-sig")))
    except OSError as error:
        reason = str(error.strerror)
    except json.JSONDecodeError as error:
        reason = tr("line {line} is not valid JSON", line=error.lineno)
    except UnicodeError:
        reason = tr("it is not in UTF-8")
    except ValueError as error:
        reason = str(error)
    else:
        for listed in classes.values() if path == BUILT_IN else ():
            listed[:] = [replace(one, translation=_translated(one.name)) for one in listed]
        return classes
    raise InputError(tr("The tolerance classes in {file} cannot be read: {reason}.", file=path.name, reason=reason))


def classes_named(path: Path, names: list[str]) -> dict[str, ToleranceClass]:
    """At most one class of each group from a file: those named, or else the only ones."""
    classes = read_classes(path)
    known = [one.name for group in classes.values() for one in group]
    chosen = {group: [one for one in listed if one.name in names or not names] for group, listed in classes.items()}
    if not known:
        raise InputError(tr("{file} holds no tolerance class.", file=path.name))
    if set(names) - set(known) or any(len(listed) > 1 for listed in chosen.values()):
        text = tr(
            "Set CLASS_NAME to one class of {file}, or one of each kind: {names}.",
            file=path.name,
            names="; ".join(known),
        )
        raise InputError(text)
    return {group: listed[0] for group, listed in chosen.items() if listed}


def _classes(content: Any) -> dict[str, list[ToleranceClass]]:
    if not isinstance(content, dict) or content.get("format") != FORMAT:
        raise ValueError(tr("“format” must be “{format}”", format=FORMAT))
    if content.get("version") != VERSION:
        raise ValueError(tr("“version” must be {version}; a later one needs a newer GeoNet", version=VERSION))
    groups = ("traverse", "levelling")
    _refuse_unknown(content, ("format", "version", *groups))
    if not all(isinstance(content.get(group, []), list) for group in groups):
        raise ValueError(tr("“traverse” and “levelling” must be lists of classes"))
    return {group: [_class(group, entry) for entry in content.get(group, [])] for group in groups}


def _class(group: str, entry: Any) -> ToleranceClass:
    if not (isinstance(entry, dict) and isinstance(entry.get("name"), str) and isinstance(entry.get("figures"), dict)):
        raise ValueError(tr("each class needs a “name” and “figures”"))
    name, figures = entry["name"], entry["figures"]
    _refuse_unknown(entry, ("name", "source", "figures", *MARKS))
    _refuse_unknown(figures, figure_names(group))
    for figure, value in figures.items():
        if type(value) not in (int, float) or not 0 < value < math.inf:
            raise ValueError(tr("“{figure}” of {name} must be a number above zero", figure=figure, name=name))
    check_ratio(figures.get("relative", 1), tr("“relative” of {name}", name=name))
    for mark in MARKS:
        if not isinstance(entry.get(mark, []), list):
            raise ValueError(tr("“{mark}” of {name} must be a list of figures", mark=mark, name=name))
        _refuse_unknown(map(str, entry.get(mark, [])), figures)
    marks = {figure: mark for mark in MARKS for figure in entry.get(mark, [])}
    return ToleranceClass(group, name, figures, str(entry.get("source", "")), marks)


def _refuse_unknown(keys: Any, known: Any) -> None:
    """A misspelt figure would go untested."""
    for key in keys:
        if key not in known:
            raise ValueError(tr("“{key}” is none of {known}", key=key, known=listing(known, 20)))
