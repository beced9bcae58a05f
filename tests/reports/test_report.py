"""What the HTML report says."""

import html
import re

from surveys import Survey, network_of

from geonet.geonet_plugin.adjustment.adjust import adjust
from geonet.geonet_plugin.network.messages import Log
from geonet.geonet_plugin.reports.adjustment.adjustment_report import adjustment_report
from geonet.geonet_plugin.reports.adjustment.drawing import Drawing


def report(network):
    return adjustment_report(Drawing(adjust(network)), Log())


def test_names_stay_text_and_nothing_is_fetched():
    name = "<script>\"{x}'&"
    survey = Survey({"A": (0, 0), "B": (400, 0), name: (0, 300)}).control("A", "B")
    page = report(survey.distances(name, "A", "B").angle("B", "A", name).network())
    assert html.escape(name) in page
    assert not re.search(r"<script|src=|href=|url\(", page)


def test_a_failed_test_comes_first_and_names_the_row():
    rows = [{"station": "A", "target": "B", "dh": rise, "sd_dh": 1} for rise in (1, 1.001, 1.05, 0.999)]
    page = report(network_of([{"id": "A", "h": 10}], rows))
    assert page.index("Failed") < page.index("dh A – B (row 3)") < page.index("<h2")


def test_gon_also_shows_cc():
    sight = {"station": "A", "target": "B", "distance": 100, "sd_az": 3.24, "ang_unit": "gon"}
    page = report(network_of([{"id": "A", "e": 0, "n": 0}], [{**sight, "azimuth": gon} for gon in (50, 50.002)]))
    assert "50.00200 gon" in page
    assert "−3.2″ (−10.0 cc)" in page
