"""Other people's networks, imported and adjusted through Processing, against GNU Gama's results."""

import json
import subprocess
import sys

import pytest
from processes import qgis_process


def compare(root, reference, *options):
    command = [sys.executable, reference.parent / "tools" / "compare_reference.py", *options, reference / "gama"]
    return subprocess.run(command, cwd=root, capture_output=True, text=True, check=False).stdout.strip()


def test_every_reference_network_agrees(root, reference):
    assert compare(root, reference) == "87 of 87 networks agree"


@pytest.mark.parametrize("method", ["1", "2"])
def test_plane_and_levelling_networks_agree_by_the_other_methods(root, reference, method):
    assert compare(root, reference, "--basic", "--method", method) == "65 of 65 networks agree"


def test_qgis_process_imports_and_adjusts_a_real_survey(reference, tmp_path):
    def results_of(name, **parameters):
        return json.loads(qgis_process(name, parameters, "--json", cwd=tmp_path))["results"]

    survey = reference / "gama" / "zoltan-test_2d_dms.gkf"
    expected = json.loads(survey.with_suffix(".expected.json").read_text())

    results_of("importsurvey", INPUT=survey, OUTPUT_POINTS="points.gpkg", OUTPUT_OBSERVATIONS="sights.gpkg")
    results = results_of("adjust", POINTS="points.gpkg", OBSERVATIONS="sights.gpkg", OUTPUT_POINTS="adjusted.gpkg")

    assert results["DOF"] == expected["dof"]
    assert results["SIGMA0"] == pytest.approx(expected["sigma0_aposteriori"] / expected["sigma0_apriori"], rel=1e-5)
    assert results["PASSED"] is False
