"""Shapes as well-known binary, the quickest way to hand many of them to a GIS."""

from __future__ import annotations

import math
import struct

from .table import Geometry, Shape


def to_wkb(geometry: Geometry, shape: Shape) -> bytes:
    if hasattr(shape, "astype"):
        vertices = shape.astype("<f8", copy=False)[:, :2].tobytes()
    else:
        vertices = b"".join(struct.pack("<dd", *vertex[:2]) for vertex in shape)
    if geometry == "point":
        return struct.pack("<BI", 1, 1) + vertices
    if geometry == "line":
        return struct.pack("<BII", 1, 2, len(shape)) + vertices
    return struct.pack("<BIII", 1, 3, 1, len(shape)) + vertices


def flat_vertices(wkb: bytes) -> list[tuple[float, ...]] | None:
    """East, north and NaN of a sound point or two-point line without Z or M, which most are. None for any other."""
    if wkb[:5] == b"\x01\x01\0\0\0" or wkb[:9] == b"\x01\x02\0\0\0\x02\0\0\0":
        vertices = [
            (east, north, math.nan) for east, north in struct.iter_unpack("<dd", wkb[5 if wkb[1] == 1 else 9 :])
        ]
        if all(abs(east) + abs(north) < 1e10 for east, north, _ in vertices):
            return list(vertices)
    return None
