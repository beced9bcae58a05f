"""Write docs/algorithms.md from the algorithms themselves."""

from __future__ import annotations

import re

from checkout import ROOT, run_with_plugin
from qgis.core import QgsApplication, QgsProcessingAlgorithm, QgsProcessingParameterDefinition

INTRODUCTION = """\
# Algorithms

`scripts/write_reference.py` generates this page from the code. [layers.md](layers.md) describes the fields.

In `qgis_process`, give a choice by its number. An optional output is written only if you name a file for it.
The models are the files in `models/`; to change one, open a copy in the modeler.
"""
KINDS = {"source": "layer", "multilayer": "files", "crs": "CRS", "string": "text", "boolean": "true or false"}
KINDS.update(sink="layer", fileDestination="file", rasterDestination="raster")


def markdown(text: str) -> str:
    text = text.replace("*", r"\*").replace("|", r"\|").replace("\n", "\n\n")
    for tag, mark in (("b", "**"), ("i", "*"), ("code", "`"), ("tt", "`")):
        text = re.sub(f"</?{tag}>", mark, text)
    return text


def table(heads: str, rows: list[str]) -> list[str]:
    return [f"| {heads} |", "|---" * (heads.count("|") + 1) + "|", *(f"| {row} |" for row in rows), ""] if rows else []


def parameter_row(parameter: QgsProcessingParameterDefinition) -> str:
    kind, default = parameter.type(), parameter.defaultValue()
    values = KINDS.get(kind, kind)
    if kind == "enum":
        values = "<br>".join(f"{number} {markdown(option)}" for number, option in enumerate(parameter.options()))
    if default is None:
        default = "optional" if parameter.checkValueIsAcceptable(None) else "**required**"
    elif kind in ("number", "boolean"):
        default = f"{default:g}" if kind == "number" else str(default).lower()
    meaning = ". ".join(filter(None, (parameter.description(), parameter.help())))
    return f"`{parameter.name()}` | {markdown(meaning)} | {values} | {default}"


def section(algorithm: QgsProcessingAlgorithm) -> list[str]:
    from geonet.algorithms.gis.compat import ADVANCED

    inputs = [one for one in algorithm.parameterDefinitions() if not one.isDestination()]
    advanced = [parameter_row(one) for one in inputs if one.flags() & ADVANCED]
    numbers = [one for one in algorithm.outputDefinitions() if algorithm.parameterDefinition(one.name()) is None]
    outputs = [parameter_row(one) for one in algorithm.destinationParameterDefinitions()]
    heads = "Meaning | Values | Default"
    lines = [f"## {algorithm.name()}", "", f"**{algorithm.displayName()}**, `{algorithm.id()}`", ""]
    lines += [markdown(algorithm.shortHelpString()), ""]
    lines += table(f"Parameter | {heads}", [parameter_row(one) for one in inputs if not one.flags() & ADVANCED])
    if advanced:
        lines += ["<details><summary>Advanced parameters</summary>", ""]
        lines += [*table(f"Parameter | {heads}", advanced), "</details>", ""]
    lines += table(f"Output | {heads}", outputs)
    return lines + table("Result | Meaning", [f"`{one.name()}` | {markdown(one.description())}" for one in numbers])


def reference() -> str:
    from geonet.algorithms.models import MODELS
    from geonet.algorithms.provider import ALGORITHMS

    registry = QgsApplication.processingRegistry()
    algorithms = [registry.createAlgorithmById(f"geonet:{one.ID}") for one in (*ALGORITHMS, *MODELS)]
    algorithms.sort(key=lambda algorithm: algorithm.group())
    contents = [f"{one.group()} | [`{one.name()}`](#{one.name()}) | {one.displayName()}" for one in algorithms]
    lines = [INTRODUCTION, *table("Group | Id | Name", contents)]
    return "\n".join(lines + [line for algorithm in algorithms for line in section(algorithm)])


if __name__ == "__main__":
    run_with_plugin(lambda: (ROOT / "docs" / "algorithms.md").write_text(reference(), encoding="utf-8"))
