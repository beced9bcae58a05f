"""The fields of the input tables: their names, usual synonyms, types and aliases."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from ..network.messages import tr
from ..network.table import Geometry, Table


@dataclass(frozen=True)
class Field:
    name: str
    kind: type
    alias: str
    synonyms: str = ""


def point_fields() -> list[Field]:
    # x and y are no synonyms: which of them is north changes from country to country.
    return [
        Field("id", str, tr("Point"), "name point point_id point_name pt pt_id pid station number no"),
        Field("e", float, tr("East"), "east easting"),
        Field("n", float, tr("North"), "north northing"),
        Field("h", float, tr("Height"), "height z elev elevation level rl"),
        Field("control", str, tr("Known components (en, h, enh)"), "fixed fix known"),
        Field("datum", str, tr("Datum components (en, h, enh)")),
        Field("sd_e", float, tr("SD east (mm)"), "sigma_e sd_east"),
        Field("sd_n", float, tr("SD north (mm)"), "sigma_n sd_north"),
        Field("sd_h", float, tr("SD height (mm)"), "sigma_h sd_height sd_z"),
        Field("len_unit", str, tr("Unit of length")),
    ]


def observation_fields() -> list[Field]:
    return [
        Field("station", str, tr("Station"), "from at stn from_id from_point occupied standpoint"),
        Field("backsight", str, tr("Backsight"), "bs back"),
        Field("target", str, tr("Target"), "to fs to_id to_point tgt"),
        Field("setup", str, tr("Setup"), "set set_id"),
        Field("direction", float, tr("Direction"), "hz dir hz_dir reading"),
        Field("angle", float, tr("Angle"), "ang hz_angle"),
        Field("azimuth", float, tr("Azimuth"), "az bearing"),
        Field("distance", float, tr("Horizontal distance"), "dist hd hdist hz_dist horizontal_distance"),
        Field("dh", float, tr("Height difference"), "rise dz delta_h height_diff height_difference"),
        Field("length_km", float, tr("Levelled length (km)"), "km len_km dist_km"),
        Field("n_setups", int, tr("Level setups"), "setups"),
        Field("zenith", float, tr("Zenith angle"), "za zen zenith_angle"),
        Field("slope_dist", float, tr("Slope distance"), "sd slope sdist slope_distance"),
        Field("hi", float, tr("Instrument height"), "ih instrument_height"),
        Field("ht", float, tr("Target height"), "th hr target_height"),
        Field("vec_e", float, tr("Vector east")),
        Field("vec_n", float, tr("Vector north")),
        Field("vec_h", float, tr("Vector height")),
        Field("obs_e", float, tr("Observed east")),
        Field("obs_n", float, tr("Observed north")),
        Field("obs_h", float, tr("Observed height")),
        Field("sd_dir", float, tr("SD direction (″)"), "sd_direction sd_hz sigma_dir"),
        Field("sd_angle", float, tr("SD angle (″)"), "sd_ang sigma_angle"),
        Field("sd_az", float, tr("SD azimuth (″)"), "sd_azimuth sigma_az"),
        Field("sd_dist", float, tr("SD distance (mm)"), "sd_distance sd_hd sigma_dist"),
        Field("sd_dh", float, tr("SD height difference (mm)"), "sigma_dh"),
        Field("sd_zenith", float, tr("SD zenith angle (″)"), "sd_za sigma_zenith"),
        Field("sd_slope", float, tr("SD slope distance (mm)"), "sd_slope_dist sigma_slope"),
        Field("sd_vec_e", float, tr("SD vector east (mm)")),
        Field("sd_vec_n", float, tr("SD vector north (mm)")),
        Field("sd_vec_h", float, tr("SD vector height (mm)")),
        Field("sd_obs_e", float, tr("SD observed east (mm)")),
        Field("sd_obs_n", float, tr("SD observed north (mm)")),
        Field("sd_obs_h", float, tr("SD observed height (mm)")),
        Field("hold", str, tr("Types held exactly")),
        Field("exclude", str, tr("Types excluded")),
        Field("stations", str, tr("Traverse: station names")),
        Field("angles", str, tr("Traverse: angles")),
        Field("distances", str, tr("Traverse: distances")),
        Field("side", str, tr("Traverse: left or right angles")),
        Field("foresight", str, tr("Traverse: foresight at the end")),
        Field("az_start", float, tr("Traverse: azimuth to the back mark")),
        Field("az_end", float, tr("Traverse: azimuth to the forward mark")),
        Field("ang_unit", str, tr("Unit of angles")),
        Field("len_unit", str, tr("Unit of length")),
        Field("obs_id", str, tr("Row name for correlations")),
    ]


def only(fields: list[Field], *names: str) -> list[Field]:
    return [field for field in fields if field.name in names]


def correlation_fields() -> list[Field]:
    return [
        Field("obs_a", str, tr("First row (obs_id)")),
        Field("kind_a", str, tr("First type")),
        Field("obs_b", str, tr("Second row (obs_id)")),
        Field("kind_b", str, tr("Second type")),
        Field("rho", float, tr("Correlation coefficient")),
    ]


def table_of(
    fields: list[Field], rows: list[dict[str, Any]], geometry: Geometry | None, always: Iterable[str] = ()
) -> Table:
    """A typed table of these rows, with the fields that they fill and those named in `always`."""
    wanted = {name for row in rows for name, value in row.items() if value is not None} | set(always)
    table = Table(geometry=geometry, shapes=[row.get("shape") for row in rows] if geometry else [])
    for field in fields:
        if field.name in wanted:
            table.add(field.name, field.kind, field.alias, [row.get(field.name) for row in rows])
    return table
