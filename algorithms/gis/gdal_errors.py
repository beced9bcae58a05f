"""GDAL raises its errors or only reports them, as the host has set it. Here they are collected either way."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from ...geonet_plugin.exports.saving import unwritable


@contextmanager
def gdal_failures() -> Iterator[list[str]]:
    """The failures of this thread, also those under QGIS's own calls. An exception ends the block and joins them."""
    from osgeo import gdal

    failures: list[str] = []
    gdal.PushErrorHandler(lambda level, _, text: failures.append(text) if level >= gdal.CE_Failure else None)
    try:
        yield failures
    except RuntimeError as error:
        failures.append(str(error))
    finally:
        gdal.PopErrorHandler()


@contextmanager
def gdal_writing(file: object) -> Iterator[None]:
    """Raises InputError if GDAL fails within the block."""
    with gdal_failures() as failures:
        yield
    # QGIS asks for a spatial index on a table without geometry too.
    if failures := [text for text in failures if "No geometry column" not in text]:
        raise unwritable(file, failures[0])
