"""What is done to a layer once it is written: its name, aliases, style and place in the legend."""

from __future__ import annotations

import itertools
import math
import statistics
from dataclasses import dataclass
from typing import Callable

from qgis import utils
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsEditorWidgetSetup,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...geonet_plugin.network.table import Geometry, Table
from .compat import save_default_style
from .destinations import Place, layers_at
from .input_places import mark_sources
from .origin import Origin

Style = Callable[[QgsVectorLayer], None]

LETTER, NARROWEST, WIDEST = 7, 100, 320  # pixels, of the attribute table's columns
_FROM_TOP = ("point", "line", "polygon", "raster", None)
_alive: list[Stacker] = []  # QGIS forgets a post-processor's Python half unless we hold it


@dataclass(frozen=True)
class Finish:
    """A GeoPackage or shapefile keeps the aliases and the style for later."""

    algorithm: str
    destination: str
    place: Place | None
    crs: QgsCoordinateReferenceSystem
    name: str
    aliases: dict[str, str]
    style: Style | None
    geometry: Geometry | None
    decimals: dict[str, int]
    origin: Origin | None
    leads: bool = False
    sources: tuple[Place, ...] = ()  # what a later step must not overwrite

    def apply(self, context: QgsProcessingContext) -> None:
        refresh(self.place, context)
        for loaded in layers_at(self.place, context) if self.crs.isValid() else ():
            loaded.setCrs(self.crs)  # it may have held a result in another CRS
        layer = QgsProcessingUtils.mapLayerFromString(self.destination, context)
        if not isinstance(layer, QgsVectorLayer):
            return
        if not self.crs.isValid():
            layer.setCrs(self.crs)  # a temporary layer made without a CRS comes out in WGS 84
        self._show_fields(layer)
        if self.style and layer.isSpatial():
            self.style(layer)
        name_layer(
            layer, self.destination, self.name, self.place, context, Stacker(self.geometry, self.algorithm, self.leads)
        )
        if self.origin:
            self.origin.mark(layer)
        place = Place.of_layer(layer)
        if place and place.path.suffix.lower() == ".gpkg":
            _save_style(layer, place.table or place.path.stem, self.name)
        elif place and place.path.suffix.lower() == ".shp":
            layer.saveNamedStyle(str(place.path.with_suffix(".qml")))
        mark_sources(layer, self.sources)  # after the style is saved, which should hold no path of this computer

    def _show_fields(self, layer: QgsVectorLayer) -> None:
        for index, field in enumerate(layer.fields().names()):
            layer.setFieldAlias(index, self.aliases.get(field, ""))
            if field in self.decimals:
                shown = {"Precision": self.decimals[field], "AllowNull": True, "Style": "SpinBox"}
                layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Range", shown))
        table = layer.attributeTableConfig()
        table.update(layer.fields())
        for index, column in enumerate(table.columns()):
            width = LETTER * len(self.aliases.get(column.name, "")) + 30
            table.setColumnWidth(index, min(max(width, NARROWEST), WIDEST))
        layer.setAttributeTableConfig(table)


def refresh(place: Place | None, context: QgsProcessingContext) -> None:
    """A layer that was open on this file would go on showing the old result, and feed it to the next run."""
    for layer in layers_at(place, context):
        if isinstance(layer, QgsVectorLayer):
            layer.reload()
            layer.updateExtents()
        else:
            layer.setDataSource(layer.source(), layer.name(), layer.providerType())  # its size may have changed
        layer.triggerRepaint()


def name_layer(
    layer: QgsMapLayer,
    destination: str,
    name: str,
    place: Place | None,
    context: QgsProcessingContext,
    stacker: Stacker,
) -> None:
    """In the legend a saved result also has its file's name, which tells it from the results of other runs."""
    loading = context.willLoadLayerOnCompletion(destination)
    if loading and place:
        name = f"{name} [{place.table or place.path.stem}]"
    if loading or not (context.project() and context.project().mapLayer(layer.id())):
        layer.setName(name)  # the next algorithm's report cites it
    if loading:
        details = context.layerToLoadOnCompletionDetails(destination)
        details.name, details.forceName = name, True
        details.setPostProcessor(stacker)


def shown_decimals(table: Table) -> dict[str, int]:
    """For the attribute table: as each column says, else four figures."""

    def for_four_figures(cells: list[float | None]) -> int:
        sizes = [abs(cell) for cell in itertools.islice(cells, 1000) if cell and math.isfinite(cell)]
        return min(max(3 - math.floor(math.log10(statistics.median(sizes or [1]))), 0), 8)

    return {
        name: table.figures[name].decimals if name in table.figures else for_four_figures(cells)
        for name, cells in table.columns.items()
        if table.types[name] is float
    }


def _save_style(layer: QgsVectorLayer, name: str, description: str) -> None:
    """QGIS asks in a message box before it replaces a style, which would stall a script for ever."""
    own, ids, names = layer.listStylesInDatabase()[:3]
    for style, found in list(zip(ids, names))[: max(own, 0)]:
        if found == name:
            layer.deleteStyleFromDatabase(style)
    save_default_style(layer, name, description)


class Stacker(QgsProcessingLayerPostProcessorInterface):
    """The order of a run's results in the legend. QGIS loads them by name, which puts ellipses over points.

    Points go over lines and lines over areas. Within a kind, earlier results go over later ones.
    The steps of a model draw on the same lines, so only the one that `leads`, or else the first, is left ticked.
    """

    def __init__(self, geometry: str | None, algorithm: str = "", leads: bool = False) -> None:
        super().__init__()
        self.leads = leads
        self.algorithm = algorithm
        self.depth = _FROM_TOP.index(geometry)
        self.layer_id = ""
        _alive[:] = [*(stacker for stacker in _alive if not sip.isdeleted(stacker)), self]

    def postProcessLayer(self, layer: QgsMapLayer, context: QgsProcessingContext, _: QgsProcessingFeedback) -> None:
        self.layer_id = layer.id()
        node = context.project().layerTreeRoot().findLayer(layer) if context.project() else None
        if node is None:
            return
        group = node.parent()
        run = [details.postProcessor() for details in context.layersToLoadOnCompletion().values()]
        ours = [stacker for stacker in _alive if stacker in run]
        steps = sorted((stacker for stacker in ours if stacker.algorithm), key=lambda stacker: not stacker.leads)
        lead = steps[0].algorithm if steps else ""
        node.setItemVisibilityChecked(self.algorithm in (lead, ""))
        ordered = sorted(ours, key=lambda stacker: (stacker.algorithm not in (lead, ""), stacker.depth))
        nodes = [group.findLayer(stacker.layer_id) for stacker in ordered]
        nodes = [one for one in nodes if one is not None and one.parent() is group]
        first, others = nodes[0], nodes[1:]
        group.insertChildNodes(group.children().index(first) + 1, [one.clone() for one in others])
        for one in others:
            group.removeChildNode(one)
        for one in group.children()[group.children().index(first) :][: len(nodes)]:
            one.setExpanded(False)  # the panel folds a moved layer without telling the node
            one.setExpanded(True)
        if utils.iface:  # the next run's results go above the active layer
            utils.iface.setActiveLayer(first.layer())
