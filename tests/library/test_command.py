"""The command `geonet adjust`."""

import json

import pytest
from disks import contents, room_for
from sheets import csv_rows
from survey_files import SAMPLES, SURVEY

from geonet.geonet_plugin.command import main

# Six equal levellings of one section, the last 50 mm out.
LEVELLING = """<gama-local><network><points-observations><point id="A" z="10" fix="z"/><point id="B" adj="z"/>
<height-differences>{}</height-differences></points-observations></network></gama-local>""".format(
    "".join(f'<dh from="A" to="B" val="{dh}" stdev="1"/>' for dh in (1.001, 0.999, 1.001, 0.999, 1.0, 1.05))
)


@pytest.fixture
def adjust(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "survey.gkf").write_text(SURVEY, encoding="utf-8")
    (tmp_path / "levels.gkf").write_text(LEVELLING, encoding="utf-8")
    return lambda *words: (main(["adjust", *map(str, words)]), *capsys.readouterr())


def by_id(path):
    return {row["id"]: row for row in csv_rows(path)}


def test_a_real_survey_gives_the_reference_statistics(adjust, reference):
    survey = reference / "gama" / "zoltan-test_2d_dms.gkf"
    expected = json.loads(survey.with_suffix(".expected.json").read_text())
    status, output, _ = adjust(survey)
    sigma0 = expected["sigma0_aposteriori"] / expected["sigma0_apriori"]
    assert (status, output.splitlines()[1:3]) == (
        0,
        [f"Degrees of freedom: {expected['dof']}", f"Sigma0: {sigma0:.4f}"],
    )


def test_names_stay_text(adjust, tmp_path):
    adjust("survey.gkf", "--csv", "points.csv", "--residuals", "values.csv", "--report", "report.html")
    points = by_id(tmp_path / "points.csv")
    assert set(points) == {"Žďár", "007", "'=1+1"}
    assert [float(points["'=1+1"][axis]) for axis in "en"] == pytest.approx([1000, 2300], abs=1e-6)
    assert (tmp_path / "points.csv").read_bytes().startswith(b"\xef\xbb\xbf")
    assert '"\'=1+1"' in (tmp_path / "values.csv").read_text(encoding="utf-8")
    assert "geonet adjust survey.gkf" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_blunders_scale_and_exit_status(adjust, tmp_path):
    status, output, _ = adjust("levels.gkf", "--scale", "a-priori", "--csv", "kept.csv")
    assert (status, output[:7]) == (0, "Failed:")
    point = by_id(tmp_path / "kept.csv")["B"]
    assert (float(point["h"]), float(point["sd_h"])) == pytest.approx((10 + 6.05 / 6, 6**-0.5))
    assert adjust("levels.gkf", "--strict")[0] == 3
    output = adjust("levels.gkf", "--blunders", "remove", "--csv", "removed.csv")[1]
    assert output.splitlines()[1:3] == ["Degrees of freedom: 4", "Sigma0: 1.0000"]
    assert float(by_id(tmp_path / "removed.csv")["B"]["h"]) == pytest.approx(11, abs=1e-9)


def test_plan_only_leaves_out_the_levelling(adjust):
    triangle = SAMPLES / "triangle.gkf"
    assert "Degrees of freedom: 2" in adjust(triangle)[1]
    assert "Degrees of freedom: 1" in adjust(triangle, "--plan-only")[1]


def test_the_instrument_sets_the_weights(adjust, tmp_path):
    sheet = (SAMPLES / "traverse-sheet.csv").read_text()
    (tmp_path / "sheet.csv").write_text(sheet.replace("227.33871", "227.34871"))

    def sigma0(*words):
        return float(adjust("sheet.csv", *words)[1].splitlines()[2].split()[1])

    halved = sigma0("--sd-direction", 1.5, "--sd-dist-mm", 1, "--sd-dist-ppm", 1)
    assert halved == pytest.approx(2 * sigma0(), abs=2e-4)
    assert halved > 0.1


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["absent.gsi"], "absent.gsi"),
        (["survey.gkf", "--csv", "./survey.gkf"], "would overwrite"),
        (["survey.gkf", "--csv", "out", "--report", "out"], "would overwrite"),
        (["survey.gkf", "--csv", "out", "--report", "absent/report.html"], "folder that exists"),
    ],
)
def test_mistakes_are_named_and_nothing_is_written(adjust, tmp_path, words, message):
    status, output, errors = adjust(*words)
    assert (status, output) == (1, "")
    assert message in errors
    assert sorted(path.name for path in tmp_path.iterdir()) == ["levels.gkf", "survey.gkf"]
    assert (tmp_path / "survey.gkf").read_text(encoding="utf-8") == SURVEY


def test_too_little_control_names_the_command_s_own_remedy(adjust):
    rounds = SAMPLES / "rounds_33.sdr"
    status, _, errors = adjust(rounds, "--control", "A")
    assert status == 1
    assert "give --control - for a free network" in errors
    assert adjust(rounds, "--control", "-")[0] == 0


def test_a_full_drive_leaves_all_the_earlier_results(adjust, tmp_path):
    outputs = ["--csv", "points.csv", "--report", "report.html"]
    assert adjust("levels.gkf", *outputs)[0] == 0
    before = contents(tmp_path)
    with room_for(2000):
        status, _, errors = adjust("survey.gkf", *outputs)
    assert (status, contents(tmp_path)) == (1, before)
    assert "report.html cannot be written" in errors
