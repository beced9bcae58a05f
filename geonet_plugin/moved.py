"""The import paths of earlier releases. Each gives the very module that now holds its names."""

from __future__ import annotations

import sys
from importlib import import_module
from importlib.machinery import ModuleSpec
from types import ModuleType
from typing import Any


def _moved(old: str, new: str, modules: str) -> dict[str, str]:
    return {f"{old}.{name}": f"{new}.{name}" for name in modules.split()}


MOVED = {
    **_moved(
        "algorithms",
        "algorithms.inputs",
        "common_inputs design_inputs layers line_features network_inputs point_features reduction_inputs "
        "suggested_layers",
    ),
    **_moved("algorithms", "algorithms.run", "base job libraries outputs"),
    **_moved(
        "algorithms",
        "algorithms.gis",
        "compat crs destinations finishes kept_fields origin raster_output styles table_files workbooks",
    ),
    **_moved(
        "geonet_plugin.reports",
        "geonet_plugin.reports.adjustment",
        "adjustment_report adjustment_tables adjustment_verdict drawing ellipse_plan method_tables review_sections "
        "review_tables",
    ),
    **_moved(
        "geonet_plugin.reports", "geonet_plugin.reports.conditions", "condition_report condition_tables condition_text"
    ),
    **_moved(
        "geonet_plugin.reports",
        "geonet_plugin.reports.traverses",
        "accuracy_report accuracy_tables bendiness_report bendiness_tables closure_report closure_tables "
        "closure_text closure_verdict design_columns design_plan design_report traverse_list",
    ),
    **_moved(
        "geonet_plugin.reports",
        "geonet_plugin.reports.planning",
        "node_weight_report node_weight_tables preanalysis_report preanalysis_tables preanalysis_verdict "
        "resection_results stakeout_report stakeout_sheet stakeout_tables",
    ),
    **_moved(
        "geonet_plugin.traverses",
        "geonet_plugin.traverses.design",
        "accuracy accuracy_formulas accuracy_rigorous bend_criteria bendiness design_errors design_grid shape",
    ),
    **_moved(
        "geonet_plugin.formats",
        "geonet_plugin.formats.sheets",
        "table_levels table_points table_route table_setups table_sights table_text table_traverse table_workbook",
    ),
    **_moved(
        "geonet_plugin.formats",
        "geonet_plugin.formats.parsing",
        "cautions coordinate_order file_units occupations staff_readings text xml_tree",
    ),
    **_moved(
        "geonet_plugin.formats",
        "geonet_plugin.formats.book",
        "aliases assembly averaging carried_points field_book file_log point_list rounds survey turning_points",
    ),
    **_moved(
        "geonet_plugin.adjustment",
        "geonet_plugin.solver",
        "cholesky cofactors datum determinacy equations iteration necessary normals ordering pruning screening "
        "solving statistics unknowns weights start",
    ),
    **_moved(
        "geonet_plugin.adjustment.start",
        "geonet_plugin.solver.start",
        "estimates frame heights joining loci mirrors plan search sketch trees",
    ),
    **_moved("geonet_plugin.conditions", "geonet_plugin.solver", "setting"),
    **_moved("geonet_plugin.conditions", "geonet_plugin.network", "graphs"),
    **_moved(
        "geonet_plugin.network",
        "geonet_plugin.tables",
        "angle_columns build cells correlation_rows field_matching fields headers heading local_unit pair_rows "
        "planned_rows point_rows register sight_rows traverse_rows values words",
    ),
    **_moved("geonet_plugin.adjustment", "geonet_plugin.geodesy", "reductions"),
    **_moved("geonet_plugin.network", "geonet_plugin.geodesy", "site"),
    "geonet_plugin.formats.gama_export": "geonet_plugin.exports.gama",
    "geonet_plugin.adjustment.omissions": "geonet_plugin.solver.pruning",
    "geonet_plugin.adjustment.control_rivals": "geonet_plugin.retired.control_shifts",
    **_moved("geonet_plugin.adjustment", "geonet_plugin.retired", "control_shifts snooping"),
    "algorithms.stacking": "algorithms.gis.finishes",
}


class _OldPaths:
    """A finder, and its own loader."""

    def __init__(self) -> None:
        # "geonet." in QGIS. It is empty after pip, where a package called algorithms would be someone else's.
        prefix = __name__.removesuffix("geonet_plugin.moved")
        ours = [old for old in MOVED if prefix or old.startswith("geonet_plugin.")]
        self.paths = {prefix + old: prefix + MOVED[old] for old in ours}

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> ModuleSpec | None:
        return ModuleSpec(name, self) if name in self.paths else None  # type: ignore[arg-type]

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        sys.modules[module.__name__] = import_module(self.paths[module.__name__])


def serve_old_paths() -> None:
    withdraw_old_paths()
    sys.meta_path.insert(0, _OldPaths())


def withdraw_old_paths() -> None:
    """Also the finder of an earlier import of this module, as before an upgrade."""
    sys.meta_path[:] = [finder for finder in sys.meta_path if type(finder).__module__ != __name__]
