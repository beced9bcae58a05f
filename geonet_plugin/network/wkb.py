"""Shapes as well-known binary, the quickest way to hand many of them to a GIS."""

from __future__ import annotations

import struct

import numpy as np

from .table import Geometry, Shape


def to_wkb(geometry: Geometry, shape: Shape) -> bytes:
    vertices = np.asarray(shape, "<f8")[:, :2].tobytes()
    if geometry == "point":
        return struct.pack("<BI", 1, 1) + vertices
    if geometry == "line":
        return struct.pack("<BII", 1, 2, len(shape)) + vertices
    return struct.pack("<BIII", 1, 3, 1, len(shape)) + vertices
