"""Draw layers in their saved styles to a PNG, with a legend and a scale bar: draw_map.py TITLE PNG LAYER..."""

from __future__ import annotations

import os
import sys

from qgis.core import (
    QgsApplication,
    QgsLayoutExporter,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLegendStyle,
    QgsPrintLayout,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QFont


def load(source: str) -> QgsVectorLayer | QgsRasterLayer:
    if source.endswith(".tif"):
        return QgsRasterLayer(source, "Position error")
    layer = QgsVectorLayer(source, "", "ogr")
    if not layer.isValid():
        sys.exit(f"cannot open {source}")
    descriptions = layer.listStylesInDatabase()[3]
    layer.setName(descriptions[0].split(" ×")[0] if descriptions else source)
    return layer


def draw(title: str, picture: str, layers: list[QgsVectorLayer]) -> bool:
    project = QgsProject.instance()
    project.setCrs(layers[0].crs())
    project.addMapLayers(layers[::-1], False)
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()  # A4, landscape

    def add(item: QgsLayoutItem, *millimetres: float) -> QgsLayoutItem:
        layout.addLayoutItem(item)
        item.attemptSetSceneRect(QRectF(*millimetres))
        return item

    extent = QgsRectangle(layers[0].extent())
    for layer in layers:
        extent.combineExtentWith(layer.extent())
        project.layerTreeRoot().addLayer(layer)
    plan = add(QgsLayoutItemMap(layout), 8, 20, 218, 182)
    plan.setLayers(layers)
    plan.zoomToExtent(extent.buffered(0.06 * max(extent.width(), extent.height())))
    plan.setFrameEnabled(True)
    for text, size, place in (
        (title, 16, (8, 8, 280, 10)),
        (f"{plan.crs().authid()}\n{plan.crs().description()}\nGrid north is up", 8, (231, 188, 62, 14)),
    ):
        label = add(QgsLayoutItemLabel(layout), *place)
        label.setText(text)
        label.setFont(QFont("DejaVu Sans", size))
    legend = add(QgsLayoutItemLegend(layout), 229, 18, 64, 120)
    legend.setLinkedMap(plan)
    legend.setLegendFilterByMapEnabled(False)
    for part in (QgsLegendStyle.Subgroup, QgsLegendStyle.SymbolLabel):
        legend.setStyleFont(part, QFont("DejaVu Sans", 9, 75 if part == QgsLegendStyle.Subgroup else 50))
    bar = add(QgsLayoutItemScaleBar(layout), 230, 170, 60, 12)
    bar.setLinkedMap(plan)
    bar.applyDefaultSize()
    figures = bar.textFormat()
    figures.setSize(8)
    bar.setTextFormat(figures)
    bar.setHeight(1.5)
    return QgsLayoutExporter(layout).renderPageToImage(0, dpi=130).save(picture)


if __name__ == "__main__":
    application = QgsApplication([], False)
    application.initQgis()
    drawn = draw(sys.argv[1], sys.argv[2], [load(source) for source in sys.argv[3:]])
    os._exit(0 if drawn else 1)  # QGIS can crash while it tears down
