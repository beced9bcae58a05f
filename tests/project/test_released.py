"""What a release offered is still there: each path, name and argument listed in released/."""

import importlib
import math
import shutil
import sys
from pathlib import Path

import pytest
from disks import sql
from processes import run
from qgis.core import QgsVectorLayer
from surface import arguments, find
from toolbox import package_table

from geonet.algorithms.gis.destinations import Place
from geonet.algorithms.gis.table_files import OwnSource
from geonet.geonet_plugin.geodesy.site import Site
from geonet.geonet_plugin.moved import MOVED

RELEASED = [
    line.split()
    for path in sorted(Path(__file__).with_name("released").glob("*.txt"))
    for line in path.read_text(encoding="utf-8").splitlines()
]


def still_takes(old, new):
    """The old arguments keep their names and places, and any new ones may be left out."""
    kept = len(new) >= len(old) and all(now in (was, f"{was}?") for was, now in zip(old, new))
    return kept and all(name.endswith("?") for name in new[len(old) :])


def broken(path, entries):
    module = importlib.import_module(f"geonet.{path}")
    for entry in entries:
        name, bracket, taken = entry.removesuffix(")").partition("(")
        try:
            member = find(module, name)
        except AttributeError:
            yield f"{path}.{entry}"
        else:
            if bracket and not still_takes(taken.split(",") if taken else [], arguments(member) or []):
                yield f"{path}.{entry}"


def test_every_released_name_is_there_with_its_arguments():
    assert len(RELEASED) > 200
    assert [name for path, *entries in RELEASED for name in broken(path, entries)] == []


def test_a_lost_name_or_a_changed_argument_is_noticed():
    entries = ["wrap(angle)", "wrap(radians)", "pair_key(first)", "pair_key(first,second,third?)", "gone"]
    assert len(list(broken("geonet_plugin.network.arrays", entries))) == 4


@pytest.mark.parametrize(("old", "new"), MOVED.items())
def test_an_old_path_gives_the_same_module(old, new):
    assert importlib.import_module(f"geonet.{old}") is importlib.import_module(f"geonet.{new}")


def test_old_paths_work_in_every_form_without_the_plugin_folder(root, tmp_path):
    (tmp_path / "algorithms").mkdir()
    (tmp_path / "algorithms" / "__init__.py").touch()
    (tmp_path / "algorithms" / "base.py").write_text("OWNER = 'someone else'", encoding="utf-8")
    script = """
import geonet_plugin.adjustment.start.frame
from geonet_plugin.network import build
from geonet_plugin.formats.gama_export import export_gama
from algorithms.base import OWNER
print(geonet_plugin.adjustment.start.frame.__name__, build.__name__, export_gama.__module__, OWNER)
"""
    printed = run(sys.executable, "-c", f"import sys; sys.path.append({str(root)!r}){script}", cwd=tmp_path)
    assert printed.split()[:3] == [
        f"geonet_plugin.{name}" for name in ("solver.start.frame", "tables.build", "exports.gama")
    ]
    assert printed.strip().endswith("someone else")


def test_unloading_takes_the_finder_away(plugin):
    def finders():
        return [finder for finder in sys.meta_path if type(finder).__module__ == "geonet.geonet_plugin.moved"]

    plugin.unload()
    left = finders()
    plugin.initProcessing()
    assert (len(left), len(finders())) == (0, 1)


def test_the_check_of_releases_notices_a_renamed_parameter(root, reference, tmp_path):
    for name in ("algorithms", "geonet_plugin", "models"):
        shutil.copytree(root / name, tmp_path / name)
    for name in ("__init__.py", "metadata.txt"):
        shutil.copy(root / name, tmp_path)
    path = tmp_path / "algorithms" / "adjust.py"
    path.write_text(path.read_text(encoding="utf-8").replace('"METER"', '"EDM"'), encoding="utf-8")
    check = reference.parent / "tools" / "check_released.py"
    assert "broken: adjust METER\n" in run(sys.executable, check, cwd=tmp_path, succeeds=False)


def test_what_only_old_scripts_call_still_works(toolbox, tmp_path):
    path = tmp_path / "job.gpkg"
    toolbox.run("example", OUTPUT_POINTS=package_table(path, "p"), OUTPUT_OBSERVATIONS=package_table(path, "o"))
    points = QgsVectorLayer(f"{path}|layername=p")
    assert OwnSource("POINTS", points, toolbox.context, None, None).featureCount() == points.featureCount() > 0
    Place(path, "o").remove()
    assert sql(path, "select table_name from gpkg_geometry_columns") == [("p",)]
    assert Site.from_sights("grid", [0.5, 0.5], [math.pi / 2, 0.0], 50.0).scale == pytest.approx(2)
