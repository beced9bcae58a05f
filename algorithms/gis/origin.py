"""Where a result came from, so that a later step names the field files and their warnings, and overwrites none."""

from __future__ import annotations

import json
from dataclasses import dataclass
from typing import Any

from qgis.core import QgsMapLayer, QgsVectorLayer

PROPERTY = "geonet/origin"


@dataclass(frozen=True)
class Origin:
    files: list[str]
    warnings: list[str]

    def mark(self, layer: QgsVectorLayer) -> None:
        remember(layer, PROPERTY, vars(self))

    @classmethod
    def of(cls, layer: QgsVectorLayer | None) -> Origin | None:
        stored = {} if layer is None else recall(layer, PROPERTY)
        return cls(stored["files"], stored["warnings"]) if {"files", "warnings"} <= stored.keys() else None


def remember(layer: QgsMapLayer, name: str, facts: dict[str, Any]) -> None:
    layer.setCustomProperty(name, json.dumps({"layer": layer.id(), **facts}))


def recall(layer: QgsMapLayer, name: str) -> dict[str, Any]:
    """A pasted style brings the property along, so it counts only on the layer that it names."""
    try:
        stored = json.loads(layer.customProperty(name, ""))
        return stored if stored["layer"] == layer.id() else {}
    except (ValueError, KeyError, TypeError):
        return {}
