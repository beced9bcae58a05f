"""Refusing a run whose outputs would destroy an input, another output or unsaved edits."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingUtils, QgsVectorLayer

from ...geonet_plugin.exports.saving import unwritable
from ...geonet_plugin.network.messages import InputError, tr
from ..gis.destinations import Place, destination_text, input_layer, is_given, layers_at
from ..gis.input_places import places_behind
from ..gis.raster_output import check_raster_place
from ..gis.table_files import TableFile

Used = list[tuple[str, Place]]  # each with the name of its parameter


def output_places(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Place | None]:
    """Of the outputs that are wanted. A temporary one has no place."""
    places = {}
    for definition in algorithm.destinationParameterDefinitions():
        if destination := destination_text(parameters.get(definition.name()), context):
            is_layer = definition.type() == "sink"
            places[definition.name()] = Place.of_output(destination, definition.defaultFileExtension(), is_layer)
    return places


def input_places(algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext) -> Used:
    """Call in the thread of the project."""
    used: Used = []
    for definition in algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        if not is_given(parameters.get(name)):
            continue
        files, layers = [], []
        if kind in ("source", "vector"):
            layers = [input_layer(algorithm, parameters, name, context)]
            files = [file.path] if (file := TableFile.named(parameters[name])) else []
        elif kind == "file":
            files = [algorithm.parameterAsFile(parameters, name, context)]
        elif kind == "multilayer":
            files = algorithm.parameterAsFileList(parameters, name, context)
        elif kind == "extent" and isinstance(parameters[name], str):
            layers = [QgsProcessingUtils.mapLayerFromString(parameters[name], context, False)]
        used += [(name, place) for layer in layers if layer is not None for place in places_behind(layer, context)]
        used += [(name, Place(Path(file).resolve())) for file in files if file]
    return used


def refuse_overwriting(output: str, place: Place, used: Used) -> None:
    for other, taken in used:
        if place.overlaps(taken):
            text = tr(
                "{output} would overwrite {other} in {file}. Choose another file, or another table.",
                output=output,
                other=other,
                file=taken.label,
            )
            raise InputError(text)


def check_outputs(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext, inputs: Used
) -> None:
    outputs, used = output_places(algorithm, parameters, context), list(inputs)
    for name, place in outputs.items():
        if place:
            refuse_overwriting(name, place, used)
            if not place.on_server and not place.path.parent.is_dir():
                text = tr("The folder for {output} does not exist: {folder}", output=name, folder=place.path.parent)
                raise InputError(text)
            if not place.on_server and place.path.is_dir() and place.path.suffix.lower() != ".gdb":
                raise unwritable(place.path, tr("it is a folder"))
            used.append((name, place))
    for name in outputs:
        if algorithm.parameterDefinition(name).type() == "rasterDestination":
            check_raster_place(name, destination_text(parameters[name], context), {**dict(used[::-1]), **outputs})


def check_unsaved_edits(outputs: Mapping[str, Place | None], context: QgsProcessingContext) -> None:
    """Call in the thread of the project."""
    for output, place in outputs.items():
        for layer in layers_at(place, context):
            if isinstance(layer, QgsVectorLayer) and layer.isModified():
                text = tr(
                    "{output} would overwrite the layer “{layer}”, which has unsaved edits. Save or discard them, "
                    "or choose another file.",
                    output=output,
                    layer=layer.name(),
                )
                raise InputError(text)
