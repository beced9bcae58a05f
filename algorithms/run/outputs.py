"""A run's layers, rasters and reports: collected while it computes, and written all or nothing."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable, NamedTuple

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingAlgorithm, QgsProcessingContext

from ...geonet_plugin.network.messages import Log
from ...geonet_plugin.network.table import Table
from ..gis.destinations import Place
from ..gis.finishes import Finish, Style, shown_decimals
from ..gis.layer_rows import BATCH, SPREADSHEETS, LayerRows  # noqa: F401 (the constants were released here)
from ..gis.origin import Origin
from ..gis.raster_output import Raster, RasterFinish, write_raster
from .drafts import Drafts
from .overwriting import Used, check_outputs, check_unsaved_edits, input_places, output_places, refuse_overwriting


class _Layer(NamedTuple):
    table: Table
    crs: QgsCoordinateReferenceSystem
    name: str
    style: Style | None
    editable: bool


class Outputs:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        log: Log,
        inputs: Used | None = None,
    ) -> None:
        """`inputs` are the places that the run reads, if they were looked up in the thread of the project."""
        self.algorithm = algorithm
        self.parameters = parameters
        self.context = context
        self.log = log
        self.inputs = input_places(algorithm, parameters, context) if inputs is None else inputs
        self.wanted = output_places(algorithm, parameters, context)
        self.finishes: list[Finish | RasterFinish] = []
        self.origin: Origin | None = None  # of all the layers
        self.leads = False  # among the results of a model, these are the ones to show
        self._layers: dict[str, _Layer] = {}
        self._files: dict[str, str] = {}
        self._rasters: dict[str, Raster] = {}

    def layer(
        self,
        key: str,
        make: Callable[[], Table],
        crs: QgsCoordinateReferenceSystem,
        name: str = "",
        style: Style | None = None,
        editable: bool = False,
    ) -> None:
        """`make` is called only if the user wants this output.

        An `editable` layer shows its values as they are, under the names that messages use.
        """
        if key in self.wanted:
            self.log.progress()
            name = name or self.algorithm.parameterDefinition(key).description()
            self._layers[key] = _Layer(make(), crs, name, style, editable)

    def file(self, key: str, make: Callable[[], str]) -> None:
        if key in self.wanted:
            self.log.progress()
            self._files[key] = make()

    def raster(self, key: str, raster: Raster) -> None:
        if key in self.wanted:
            self._rasters[key] = raster

    def check_destinations(self) -> None:
        """Refuse an output that would overwrite an input or another output."""
        check_outputs(self.algorithm, self.parameters, self.context, self.inputs)

    def check_unsaved_edits(self) -> None:
        """Call in the thread of the project."""
        check_unsaved_edits(self.wanted, self.context)

    def protect(self, path: Path) -> None:
        """Refuse an output that would overwrite this file, which the run reads though no parameter names it."""
        self.inputs.append((path.name, Place(path.resolve())))
        self.check_destinations()

    def write(self) -> dict[str, str]:
        drafts = Drafts(self.algorithm, self.parameters, self.context, self.log)
        written, aliases = drafts.written, {}
        with drafts.replacing():
            for key, text in self._files.items():
                written[key] = self.algorithm.parameterAsFileOutput(self.parameters, key, self.context)
                drafts.saving.text(Path(written[key]), text)
            for key, raster in self._rasters.items():
                written[key] = self.algorithm.parameterAsOutputLayer(self.parameters, key, self.context)
                write_raster(str(drafts.saving.draft(Path(written[key]))), raster, self.log)
            for done, (key, layer) in enumerate(self._layers.items()):
                self.log.progress(0.88 + 0.11 * done / len(self._layers))
                rows = LayerRows(key, layer.table, self.wanted[key], drafts.encoding(key), self.log)
                drafts.layer(self.wanted[key], rows, layer.crs)
                aliases[key] = rows.aliases
            self._check_companions([path for _, path in drafts.saving.files()])
            self.log.progress(0.99)
            self.log.progress()  # the last moment to cancel
        self.log.advance(1.0)
        self.finishes += [
            RasterFinish(written[key], self.wanted[key], raster.name, raster.style)
            for key, raster in self._rasters.items()
        ]
        self.finishes += [self._finish(key, written[key], aliases[key]) for key in self._layers]
        return written

    def _check_companions(self, paths: list[Path]) -> None:
        """Some formats write several files. MapInfo's .dat may have the name of a field file."""
        named = [place.path for place in self.wanted.values() if place]
        for path in paths:
            if path not in named:
                refuse_overwriting(path.name, Place(path), self.inputs)

    def _finish(self, key: str, destination: str, aliases: dict[str, str]) -> Finish:
        table, crs, name, style, editable = self._layers[key]
        if editable:
            aliases = {
                field: alias if alias.lower() == field else f"{field}: {alias}" for field, alias in aliases.items()
            }
        # A field file is the only record of the work, and a temporary layer is no copy of what it was made from.
        sources = tuple(place for _, place in self.inputs) if self.origin or self.wanted[key] is None else ()
        where = self.algorithm.name(), destination, self.wanted[key], crs
        decimals = {} if editable else shown_decimals(table)
        return Finish(*where, name, aliases, style, table.geometry, decimals, self.origin, self.leads, sources)
