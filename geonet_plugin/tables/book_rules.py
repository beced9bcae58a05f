"""What the cells of a field book mean, whether it is given as a layer or imported.

Only the import reads a book as a sequence: it repeats a station downwards, and averages faces and rounds. The rows of
a layer may be filtered, selected or sorted, so each must stand alone.
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..network.arrays import Flags, Floats
from ..network.messages import InputError, tr
from . import words
from .cells import Cells
from .fields import Field

_FACES = {
    **dict.fromkeys(words.plain_set("1 i f1 fl l left d direct кл л лівий левый ліво лево"), 1),
    **dict.fromkeys(words.plain_set("2 ii іі f2 fr r right reverse кп п правий правый право"), 2),
}
SIZES = ("distance", "slope_dist", "length_km", "n_setups")


def face_fields() -> list[Field]:
    """The face of a row, and a reading in each face."""
    left = "face_left fl f1 hz_fl hz_f1 hz1 кл відлік_кл отсчет_кл круг_ліво круг_лево"
    return [
        Field("face", str, tr("Face"), " ".join(sorted(words.FACE))),
        Field("face1", float, tr("Face left"), left),
        Field("face2", float, tr("Face right"), "face_right fr f2 hz_fr hz_f2 hz2 кп відлік_кп отсчет_кп круг_право"),
    ]


def face_named(text: str) -> int | None:
    return _FACES.get(words.plain(text))


def is_face_two(zenith: Any, face: Any) -> Any:
    """A zenith angle tells the face, and without one (NaN) the stated face does. For numbers or arrays."""
    return (zenith > math.pi) | ((zenith != zenith) & (face == 2))


def sizes(cells: Cells, name: str) -> Floats:
    """One of SIZES. Data collectors write 0 for what they did not measure."""
    values, field = cells.numbers(name), cells.matched.get(name)
    cells.refuse(values < 0, tr("{field} cannot be negative. Correct it.", field=field))
    cells.warn(np.flatnonzero(values == 0), tr("{field} is 0, which counts as empty.", field=field))
    return np.where(values == 0, np.nan, values)


def refuse_doubtful_sd(cells: Cells, without_zenith: Flags | bool) -> None:
    """A column "sd" is a slope distance only beside a zenith angle."""
    if cells.matched.get("slope_dist", "").strip().lower() == "sd":
        text = tr(
            "the field “sd” could be a slope distance or a standard deviation. Rename it to slope_dist, "
            "or to sd_dist, sd_dh, sd_angle or sd_dir."
        )
        cells.refuse(~np.isnan(cells.numbers("slope_dist")) & without_zenith, text)


def missing_end(cells: Cells, row: int, name: str, otherwise: str = "") -> InputError:
    text = tr("the {field} is missing. Name it in a field “{field}”.", field=name)
    return cells.error(row, f"{text} {otherwise}".strip())
