"""Writing a run's layers and report, all or nothing."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsVectorLayer,
)

from ...geonet_plugin.network.memory import without_collection
from ...geonet_plugin.network.messages import InputError, Log, tr
from ...geonet_plugin.network.table import SHAPEFILE_TEXT, Table
from ..gis.compat import FAST_INSERT, WKB_TYPES, new_field
from ..gis.destinations import Place, destination_text, input_layer, layers_at
from ..gis.finishes import Finish, Style, shown_decimals
from ..gis.kept_fields import kept_columns, kept_fields
from ..gis.origin import Origin
from ..gis.raster_output import Raster, RasterFinish, check_raster_place, write_raster

BATCH = 2000
SPREADSHEETS = (".csv", ".tsv", ".ods", ".xlsx")  # these keep no geometry


class Outputs:
    """Collects the results while the algorithm computes, and writes them only when all are ready."""

    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext, log: Log
    ) -> None:
        self.algorithm = algorithm
        self.parameters = parameters
        self.context = context
        self.log = log
        self.finishes: list[Finish | RasterFinish] = []
        self.origin: Origin | None = None  # of all the layers
        self.wanted: dict[str, Place | None] = {}
        for definition in algorithm.destinationParameterDefinitions():
            destination = destination_text(parameters.get(definition.name()), context)
            if destination:
                self.wanted[definition.name()] = Place.of_output(
                    destination, definition.defaultFileExtension(), is_layer=definition.type() == "sink"
                )
        self._layers: list[tuple[str, Table, QgsCoordinateReferenceSystem, str, Style | None]] = []
        self._files: list[tuple[str, str]] = []
        self._rasters: list[tuple[str, Raster]] = []

    def layer(
        self,
        key: str,
        make: Callable[[], Table],
        crs: QgsCoordinateReferenceSystem,
        name: str = "",
        style: Style | None = None,
    ) -> None:
        """`make` is called only if the user wants this output."""
        if key in self.wanted:
            self.log.progress()
            self._layers.append(
                (key, make(), crs, name or self.algorithm.parameterDefinition(key).description(), style)
            )

    def file(self, key: str, make: Callable[[], str]) -> None:
        if key in self.wanted:
            self.log.progress()
            self._files.append((key, make()))

    def raster(self, key: str, raster: Raster) -> None:
        if key in self.wanted:
            self._rasters.append((key, raster))

    def check_destinations(self) -> None:
        """Refuse an output that would overwrite an input or another output."""
        taken: dict[str, Place | None] = {}
        for definition in self.algorithm.parameterDefinitions():
            name = definition.name()
            if definition.type() == "source":
                layer = input_layer(self.algorithm, self.parameters, name, self.context)
                taken[name] = Place.of_layer(layer) if layer is not None else None
            elif definition.type() == "file":
                taken[name] = Place(Path(self.algorithm.parameterAsFile(self.parameters, name, self.context)).resolve())
        for name, place in self.wanted.items():
            for other, used in taken.items():
                if place and used and place.overlaps(used):
                    text = tr(
                        "{output} would overwrite {other} in {file}. Choose another file, or another table of the "
                        "GeoPackage.",
                        output=name,
                        other=other,
                        file=place.path.name,
                    )
                    raise InputError(text)
            if place and not place.path.parent.is_dir():
                raise InputError(
                    tr("The folder for {output} does not exist: {folder}", output=name, folder=place.path.parent)
                )
            taken[name] = place
        for name in self.wanted:
            if self.algorithm.parameterDefinition(name).type() == "rasterDestination":
                check_raster_place(name, destination_text(self.parameters[name], self.context), taken)

    def check_unsaved_edits(self) -> None:
        """Call in the thread of the project."""
        for output, place in self.wanted.items():
            for layer in layers_at(place, self.context):
                if isinstance(layer, QgsVectorLayer) and layer.isModified():
                    text = tr(
                        "{output} would overwrite the layer “{layer}”, which has unsaved edits. Save or discard them, "
                        "or choose another file.",
                        output=output,
                        layer=layer.name(),
                    )
                    raise InputError(text)

    def protect(self, path: Path) -> None:
        """Refuse an output that would overwrite this input file."""
        for output, place in self.wanted.items():
            if place and place.overlaps(Place(path.resolve())):
                text = tr("{output} would overwrite {file}. Choose another file.", output=output, file=path.name)
                raise InputError(text)

    def write(self) -> dict[str, str]:
        written: dict[str, str] = {}
        loading = self.context.layersToLoadOnCompletion()
        new_files = [Place(place.path) for place in self.wanted.values() if place and not place.path.exists()]
        try:
            for key, text in self._files:
                self._write_file(key, text, written)
            for key, raster in self._rasters:
                path = self.algorithm.parameterAsOutputLayer(self.parameters, key, self.context)
                write_raster(path, raster, self.log, partial(written.update, {key: path}))
                self.finishes.append(RasterFinish(path, self.wanted[key], raster.name, raster.style))
            for done, (key, table, crs, name, style) in enumerate(self._layers):
                self.log.progress(0.88 + 0.12 * done / len(self._layers))
                aliases, decimals = self._write_layer(key, table, crs, written), shown_decimals(table)
                if self.algorithm.groupId() == "data":
                    # These values are there to be edited: shown as they are, under the names that messages use.
                    aliases = {field: _with_name(field, alias) for field, alias in aliases.items()}
                    decimals = {}
                where = self.algorithm.name(), written[key], self.wanted[key], crs
                self.finishes.append(Finish(*where, name, aliases, style, table.geometry, decimals, self.origin))
            self.log.progress(1.0)
        except BaseException:
            self.context.setLayersToLoadOnCompletion(loading)
            for key, destination in written.items():
                self.context.temporaryLayerStore().removeMapLayer(destination)
                place = self.wanted[key] or (Place(Path(destination)) if Path(destination).is_file() else None)
                if place:
                    place.remove()
            for place in new_files:
                place.remove()
            raise
        return written

    def _write_file(self, key: str, text: str, written: dict[str, str]) -> None:
        path = self.algorithm.parameterAsFileOutput(self.parameters, key, self.context)
        try:
            with Path(path).open("w", encoding="utf-8", errors="replace") as file:
                written[key] = path
                file.write(text)
        except OSError as error:
            raise InputError(tr("{file} cannot be written: {reason}.", file=path, reason=error.strerror)) from None

    @without_collection()
    def _write_layer(
        self, key: str, table: Table, crs: QgsCoordinateReferenceSystem, written: dict[str, str]
    ) -> dict[str, str]:
        """Returns the fields' aliases."""
        from ...geonet_plugin.network.wkb import to_wkb
        from ...geonet_plugin.tables.values import guarded

        place = self.wanted[key]
        suffix = place.path.suffix.lower() if place else ""
        if suffix in SPREADSHEETS:
            table = table.with_coordinates()
        fields, columns = QgsFields(), []
        aliases: dict[str, str] = {}
        if table.kept:
            fields, aliases = kept_fields(table.kept, table.columns, suffix, self.log)
            columns = kept_columns(table.kept, fields)
        aliases.update(table.aliases)
        for name in table.columns:
            field = new_field(name, table.types[name])
            if suffix == ".shp" and table.types[name] is str:
                field.setLength(SHAPEFILE_TEXT)
            fields.append(field)
        columns += table.columns.values()
        if suffix in SPREADSHEETS:
            columns = [
                [guarded(cell) if cell and isinstance(cell, str) else cell for cell in cells] for cells in columns
            ]
        as_drawn = table.kept if table.geometry and not table.shapes else None
        geometry_type = as_drawn.geometry_type if as_drawn else WKB_TYPES[table.geometry]
        rows, count = zip(*columns), len(columns[0])
        sink, destination = self.algorithm.parameterAsSink(
            self.parameters, key, self.context, fields, geometry_type, crs
        )
        if sink is None:
            raise InputError(self.algorithm.invalidSinkError(self.parameters, key))
        written[key] = destination
        try:
            for start in range(0, count, BATCH):
                self.log.progress()
                features = []
                for row, cells in zip(range(start, start + BATCH), rows):
                    feature = QgsFeature(fields)
                    feature.setAttributes(list(cells))
                    if as_drawn:
                        feature.setGeometry(as_drawn.geometries[row])
                    elif table.geometry and table.shapes[row] is not None:
                        geometry = QgsGeometry()
                        geometry.fromWkb(to_wkb(table.geometry, table.shapes[row]))
                        feature.setGeometry(geometry)
                    features.append(feature)
                if not sink.addFeatures(features, FAST_INSERT):
                    raise InputError(tr("{output} could not be written: {reason}", output=key, reason=sink.lastError()))
        finally:
            del sink  # closes the file, before it is styled or removed
        return aliases


def _with_name(field: str, alias: str) -> str:
    return alias if alias.lower() == field else f"{field}: {alias}"
