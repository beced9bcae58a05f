"""Writing a run's outputs beside the earlier ones, and putting them all in place at the end."""

from __future__ import annotations

import uuid
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
)

from ...geonet_plugin.exports.saving import Saving, is_database, unwritable
from ...geonet_plugin.network.memory import without_collection
from ...geonet_plugin.network.messages import InputError, Log, tr
from ..gis.compat import FAST_INSERT, VECTOR_HINT
from ..gis.database_tables import check_replaceable, drop_table, renamed, tables_copied
from ..gis.destinations import Place, destination_text, file_of
from ..gis.gdal_errors import gdal_failures, gdal_writing
from ..gis.layer_rows import LayerRows


class Drafts:
    """A file's draft is a file, and that of a table in a GeoPackage another GeoPackage.

    QGIS offers no transaction for the other databases. There the draft is a table beside the old one, which proves
    that the database takes the rows, and which is dropped only after they have been written a second time.
    """

    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext, log: Log
    ) -> None:
        self.algorithm = algorithm
        self.parameters = parameters
        self.context = context
        self.log = log
        self.saving = Saving()
        self.written: dict[str, str] = {}  # what a run returns for each output
        self._packages: dict[Path, Path] = {}  # the drafts of existing GeoPackages
        self._trials: list[str] = []  # the drafts in other databases
        self._last: list[Callable[[], None]] = []

    @contextmanager
    def replacing(self) -> Iterator[None]:
        """Write the drafts within this block. If it ends well they take their places, and that cannot be cancelled."""
        loading = self.context.layersToLoadOnCompletion()
        try:
            with self.saving, ExitStack() as transactions:
                yield
                for path, draft in self._packages.items():
                    transactions.enter_context(tables_copied(draft, path))
                self.saving.replace()
                for write in self._last:
                    write()
        except BaseException:
            self.context.setLayersToLoadOnCompletion(loading)
            for destination in self.written.values():
                self.context.temporaryLayerStore().removeMapLayer(destination)
            raise
        finally:
            for trial in self._trials:
                drop_table(trial)

    def encoding(self, key: str) -> str:
        chosen = getattr(self.parameters[key], "createOptions", {}).get("fileEncoding")
        return str(chosen or self.context.defaultEncoding())

    def layer(self, place: Place | None, rows: LayerRows, crs: QgsCoordinateReferenceSystem) -> None:
        key, value = rows.key, self.parameters[rows.key]
        destination = destination_text(value, self.context)

        def write_in_place(log: Log) -> None:
            self.written[key] = self._write(value, rows, crs, log)

        if place is None:
            write_in_place(self.log)
        elif isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping():
            self._last.append(lambda: write_in_place(Log()))  # appending replaces nothing
        elif place.provider:
            self._through_provider(destination, place, rows, crs, write_in_place)
        else:
            self._through_gdal(destination, place, rows, crs)

    def _through_gdal(self, destination: str, place: Place, rows: LayerRows, crs: QgsCoordinateReferenceSystem) -> None:
        key, definition = rows.key, self.algorithm.parameterDefinition(rows.key)
        if place.table and is_database(place.path):
            draft = self._packages[place.path] = self._packages.get(place.path) or self.saving.scratch(place.path)
        else:
            draft = self.saving.draft(place.path, amend=bool(place.table))
        # Neither the name nor the project of the user's definition, or QGIS would load the draft.
        target = QgsProcessingOutputLayerDefinition(renamed(destination, draft) if place.table else str(draft))
        target.createOptions = {**getattr(self.parameters[key], "createOptions", {}), "fileEncoding": rows.encoding}
        try:
            name = Path(self._write(target, rows, crs, self.log)).name
        except InputError as error:
            raise InputError(str(error).replace(str(draft.parent), str(place.path.parent))) from None
        file = file_of(destination, definition.defaultFileExtension())
        if not place.table:
            # QGIS may add a suffix of its own, and GDAL may change its case.
            name = next((own.name for own in draft.parent.iterdir() if own.name.lower() == name.lower()), name)
            if name != draft.name:
                draft, file = draft.with_name(name), str(Path(file).with_name(name))
        self._check_rows(draft, place, rows)
        self.written[key] = f"{file}|layername={place.table}" if place.table else file
        project = getattr(self.parameters[key], "destinationProject", None)
        if project is not None:
            name = self.parameters[key].destinationName or definition.description()
            details = QgsProcessingContext.LayerDetails(name, project, key, VECTOR_HINT)
            self.context.addLayerToLoadOnCompletion(self.written[key], details)

    def _through_provider(
        self,
        destination: str,
        place: Place,
        rows: LayerRows,
        crs: QgsCoordinateReferenceSystem,
        write_in_place: Callable[[Log], None],
    ) -> None:
        check_replaceable(destination)
        name = f"geonet_new_{uuid.uuid4().hex[:8]}"
        trial = renamed(destination, table=name)
        self._trials.append(trial)
        self.context.temporaryLayerStore().removeMapLayer(self._write(trial, rows, crs, self.log))

        def write_again() -> None:
            try:
                write_in_place(Log())
            except InputError as error:
                self._trials.remove(trial)
                text = tr("The new rows for {table} are in the table {other}.", table=place.table, other=name)
                raise InputError(f"{error} {text}") from None

        self._last.append(write_again)

    @without_collection()
    def _write(self, value: Any, rows: LayerRows, crs: QgsCoordinateReferenceSystem, log: Log) -> str:
        key = rows.key
        try:
            sink, destination = self.algorithm.parameterAsSink(
                {key: value}, key, self.context, rows.fields, rows.geometry_type, crs
            )
        except QgsProcessingException as error:
            raise InputError(str(error)) from None
        if sink is None:
            raise InputError(self.algorithm.invalidSinkError(self.parameters, key))
        self.written[key] = destination
        with gdal_writing(key):
            try:
                for features in rows.batches():
                    log.progress()
                    if not sink.addFeatures(features, FAST_INSERT):
                        raise unwritable(key, sink.lastError())
                if not sink.flushBuffer():
                    raise unwritable(key, sink.lastError())
            finally:
                del sink  # closes the file. Some formats are written only now
        return str(destination)

    def _check_rows(self, draft: Path, place: Place, rows: LayerRows) -> None:
        """Read the file back, if GDAL reads its format."""
        from osgeo import gdal

        found = None
        with gdal_failures():
            dataset = gdal.OpenEx(str(draft), gdal.OF_VECTOR)
            if dataset is not None:
                found = sum(dataset.GetLayer(index).GetFeatureCount() for index in range(dataset.GetLayerCount()))
        if found is not None and found < rows.count:
            if found < rows.count - rows.without_geometry():
                raise unwritable(place.label, tr("only {found} of {count} rows arrived", found=found, count=rows.count))
            text = tr(
                "{file} lacks {count} rows, since its format holds none without a geometry. Save it as a GeoPackage.",
                file=place.label,
                count=rows.count - found,
            )
            self.log.warn(text)
