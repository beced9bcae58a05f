"""Writing a raster as a GeoTIFF, and styling it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Callable

from qgis.core import (
    QgsColorRampShader,
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor, QPainter

from ...geonet_plugin.network.messages import InputError, Log, tr
from .compat import RASTER_HINT
from .destinations import Place
from .finishes import Stacker, name_layer, refresh
from .gdal_errors import gdal_writing

if TYPE_CHECKING:
    from ...geonet_plugin.network.arrays import Floats
    from ...geonet_plugin.planning.resection_grid import Grid

NO_DATA = -9999.0
STRIP = 500_000  # cells written between two looks at the cancel button


@dataclass(frozen=True)
class Raster:
    """One band, with NaN for no data."""

    grid: Grid
    values: Floats
    unit: str
    crs: QgsCoordinateReferenceSystem
    name: str
    style: Callable[[QgsRasterLayer], None]


@dataclass(frozen=True)
class RasterFinish:
    """The name and style of a written raster. The style is kept beside it, in a .qml file."""

    destination: str
    place: Place | None
    name: str
    style: Callable[[QgsRasterLayer], None]

    def apply(self, context: QgsProcessingContext) -> None:
        refresh(self.place, context)
        layer = QgsProcessingUtils.mapLayerFromString(self.destination, context, True, RASTER_HINT)
        if not isinstance(layer, QgsRasterLayer):
            return
        self.style(layer)
        name_layer(layer, self.destination, self.name, self.place, context, Stacker("raster"))
        layer.saveNamedStyle(str(Path(self.destination).with_suffix(".qml")))


def check_raster_place(key: str, destination: str, places: Mapping[str, Place | None]) -> None:
    """`places` holds every input and output. Files of one name share their .qml, which only a GeoPackage can spare."""
    place = places[key]
    if destination == "TEMPORARY_OUTPUT":
        return
    if place is None or not destination.lower().endswith((".tif", ".tiff")):
        raise InputError(tr("{output} is written as a GeoTIFF. End its file name with .tif.", output=key))
    style = place.path.with_suffix(".qml")
    for other, used in places.items():
        shared = other != key and used is not None and used.path.with_suffix(".qml") == style
        if used and shared and (used.path.suffix.lower() != ".gpkg" or _is_vector_style(style)):
            text = tr(
                "The style of {output} would overwrite that of {other} in {file}. Choose another file name.",
                output=key,
                other=other,
                file=style.name,
            )
            raise InputError(text)


def _is_vector_style(path: Path) -> bool:
    return path.is_file() and b"<rasterrenderer" not in path.read_bytes()


def write_raster(path: str, raster: Raster, log: Log, on_creation: Callable[[], None] = lambda: None) -> None:
    import numpy as np
    from osgeo import gdal

    grid, dataset, band = raster.grid, None, None
    with gdal_writing(Path(path).name):
        try:
            options = ["COMPRESS=DEFLATE", "PREDICTOR=3", "ZLEVEL=1"]
            dataset = gdal.GetDriverByName("GTiff").Create(path, grid.columns, grid.rows, 1, gdal.GDT_Float32, options)
            if dataset is None:
                raise RuntimeError(gdal.GetLastErrorMsg())
            on_creation()
            dataset.SetGeoTransform((grid.west, grid.cell, 0.0, grid.north, 0.0, -grid.cell))
            if raster.crs.isValid():
                dataset.SetProjection(raster.crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL))
            band = dataset.GetRasterBand(1)
            band.SetNoDataValue(NO_DATA)
            band.SetUnitType(raster.unit)
            height = max(STRIP // grid.columns, 1)
            for top in range(0, grid.rows, height):
                log.progress()
                strip = np.nan_to_num(raster.values[top : top + height].astype(np.float32), nan=NO_DATA)
                band.WriteRaster(0, top, grid.columns, len(strip), strip.tobytes())
            dataset.FlushCache()
        finally:
            del band, dataset  # closes the file


def set_classes(layer: QgsRasterLayer, classes: list[tuple[float, str, str]], opacity: float) -> None:
    """A class is its upper limit, its colour and its legend text. The last limit is infinite."""
    ramp = QgsColorRampShader(0.0, classes[-2][0])
    ramp.setColorRampType("DISCRETE")
    ramp.setColorRampItemList(
        [QgsColorRampShader.ColorRampItem(limit, QColor(colour), label) for limit, colour, label in classes]
    )
    shader = QgsRasterShader()
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1)
    renderer.setClassificationMin(0.0)
    renderer.setClassificationMax(classes[-2][0])
    renderer.setShader(shader)
    renderer.setOpacity(opacity)
    layer.setRenderer(renderer)
    layer.setBlendMode(QPainter.CompositionMode.CompositionMode_Multiply)  # the points below still show
