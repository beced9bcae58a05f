"""The library's front door, and its page."""

import doctest
import sys
import warnings

import pytest
from processes import run
from sheets import PLACES, write_job

from geonet import geonet_plugin

# A sight of 1500 m: curvature and refraction make 0.87 × 1500² ÷ (2 × 6371 km) = 154 mm.
LONG_SIGHT = "station,target,azimuth,zenith,slope_dist\nB,P,0,90,1500\n"


def test_the_examples_of_the_page_run_as_written(root, monkeypatch):
    monkeypatch.chdir(root)
    monkeypatch.setitem(sys.modules, "geonet_plugin", geonet_plugin)
    results = doctest.testfile(str(root / "docs" / "library.md"), module_relative=False, encoding="utf-8")
    assert (results.failed, results.attempted > 10) == (0, True)


def test_the_page_lists_each_public_name(root):
    page = (root / "docs" / "library.md").read_text(encoding="utf-8")
    assert {"read_network", "adjust", "points"} <= set(geonet_plugin.__all__) <= set(dir(geonet_plugin))
    assert [name for name in geonet_plugin.__all__ if f"`{getattr(geonet_plugin, name).__name__}" not in page] == []


def test_the_true_coordinates_come_back_from_paths_as_text(tmp_path):
    rows = geonet_plugin.points(geonet_plugin.adjust(geonet_plugin.read_network(write_job(tmp_path).values()))).rows()
    assert {row["id"]: (row["e"], row["n"]) for row in rows} == {
        name: pytest.approx(place, abs=1e-4) for name, place in PLACES.items()
    }


def test_a_script_is_warned_of_curvature_unless_it_is_corrected(tmp_path):
    (tmp_path / "book.csv").write_text(LONG_SIGHT, encoding="utf-8")
    (tmp_path / "control.csv").write_text("id,e,n,h\nB,0,0,0\n", encoding="utf-8")
    network = geonet_plugin.read_network([tmp_path / "book.csv", tmp_path / "control.csv"], log=geonet_plugin.Log())
    with pytest.warns(UserWarning, match=r"154 mm of height.*Reductions\(\)"):
        geonet_plugin.adjust(network)
    with warnings.catch_warnings():
        warnings.simplefilter("error", UserWarning)
        result = geonet_plugin.adjust(network, geonet_plugin.Settings(reductions=geonet_plugin.Reductions()))
    assert geonet_plugin.points(result).rows()[1]["h"] == pytest.approx(0.154, abs=5e-4)


def test_importing_the_package_loads_neither_numpy_nor_scipy(root):
    script = "import sys, geonet_plugin; print({'numpy', 'scipy'} & sys.modules.keys())"
    assert run(sys.executable, "-c", script, cwd=root).strip() == "set()"
