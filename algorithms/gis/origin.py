"""Where imported layers came from, so that the report of a later step names the field files and their warnings."""

from __future__ import annotations

import json
from dataclasses import dataclass

from qgis.core import QgsVectorLayer

PROPERTY = "geonet/origin"


@dataclass(frozen=True)
class Origin:
    files: list[str]
    warnings: list[str]

    def mark(self, layer: QgsVectorLayer) -> None:
        layer.setCustomProperty(PROPERTY, json.dumps({"layer": layer.id(), **vars(self)}))

    @classmethod
    def of(cls, layer: QgsVectorLayer | None) -> Origin | None:
        """A pasted style brings the property along, so it counts only on the layer that it names."""
        try:
            stored = json.loads(layer.customProperty(PROPERTY, "")) if layer is not None else {}
            return (
                cls(stored["files"], stored["warnings"])
                if layer is not None and stored["layer"] == layer.id()
                else None
            )
        except (ValueError, KeyError, TypeError):
            return None
