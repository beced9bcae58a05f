"""A survey handed to the check of closures: directly, or as layers."""

import pytest
from link_surveys import TRUTH
from surveys import Survey
from toolbox import table_layers

from geonet.geonet_plugin.network.messages import Log
from geonet.geonet_plugin.reports.traverses import closure_tables as tables
from geonet.geonet_plugin.reports.traverses.closure_report import closure_report
from geonet.geonet_plugin.traverses.closure_check import check_closures
from geonet.geonet_plugin.traverses.tolerances import ToleranceClass

USUAL = {"angular": 10, "relative": 10_000}


def checked(survey, figures=USUAL, levelling=None):
    network = survey.network() if isinstance(survey, Survey) else survey
    classes = (
        ToleranceClass("traverse", "test", figures),
        ToleranceClass("levelling", "test", levelling or {"per_km": 12}),
    )
    check = check_closures(network, *classes, Log())
    assert "nan" not in closure_report(check, Log())
    return check


def closures(survey, **settings):
    rows = tables.closure_table(checked(survey, **settings)).rows()
    assert rows
    return {row["stations"].replace(";", ""): row for row in rows}


def assert_true_coordinates(check):
    rows = tables.sheet_table(check).rows()
    assert rows
    for row in rows:
        assert (row["e"], row["n"]) == pytest.approx(TRUTH[row["id"]], abs=1e-6)


def layers_of(survey, **point_fields):
    return table_layers([{**row, "h": None, **point_fields} for row in survey.points], survey.rows)
