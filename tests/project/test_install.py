"""Every way to install GeoNet, tried outside the checkout. Those that use git see the last commit."""

import configparser
import importlib.util
import json
import os
import shutil
import sys
import zipfile
from pathlib import Path

import pytest
from processes import run
from sheets import csv_rows
from survey_files import SURVEY

from geonet.algorithms.run.libraries import missing_library, remedy
from geonet.geonet_plugin import __version__

PLUGINS = ".local/share/QGIS/QGIS3/profiles/default/python/plugins"
PIP = [sys.executable, "-m", "pip", "--quiet"]
CONDA_QGIS = ["QGIS_PREFIX_PATH", "PYTHONPATH", "PROJ_DATA", "PROJ_NETWORK", "GDAL_DATA"]
OFFLINE = ["--no-index", "--no-deps", "--no-build-isolation", "--no-cache-dir"]


class User:
    """An empty home folder with a survey in it."""

    def __init__(self, home):
        self.home = home
        self.plugins = home / PLUGINS
        self.environment = {
            "HOME": str(home),
            "PATH": "/usr/bin:/bin",
            "LANG": "C.UTF-8",
            "QT_QPA_PLATFORM": "offscreen",
        }
        if (Path(sys.prefix) / "bin" / "qgis_process").exists():  # a conda environment with its own QGIS
            self.environment["PATH"] = f"{sys.prefix}/bin:/usr/bin:/bin"
            self.environment.update({name: os.environ[name] for name in CONDA_QGIS if name in os.environ})
        (home / "survey.gkf").write_text(SURVEY, encoding="utf-8")

    def run(self, *command, **options):
        return run(*command, cwd=self.home, env=self.environment, **options)

    def qgis_process(self, *words, **options):
        program = Path(shutil.which("qgis_process", path=self.environment["PATH"]))
        return self.run(shutil.which(program.with_suffix(".bin")) or program, *words, **options)

    def import_survey(self):
        self.qgis_process("plugins", "enable", "geonet")
        outputs = ["OUTPUT_POINTS=points.gpkg", "OUTPUT_OBSERVATIONS=sights.gpkg"]
        self.qgis_process("run", "geonet:importsurvey", "--", "INPUT=survey.gkf", *outputs)

    def adjust(self):
        layers = ["POINTS=points.gpkg", "OBSERVATIONS=sights.gpkg", "OUTPUT_POINTS=adjusted.csv"]
        self.qgis_process("run", "geonet:adjust", "--", *layers)

    def new_point(self):
        rows = csv_rows(self.home / "adjusted.csv")
        return next([float(row["e"]), float(row["n"])] for row in rows if row["role"] == "new")


@pytest.fixture
def user(tmp_path):
    return User(tmp_path)


@pytest.fixture(scope="module")
def repository(root):
    if not (root / ".git").exists():
        pytest.skip("this is not a git checkout")
    return root


@pytest.fixture(scope="module")
def archive(root, tmp_path_factory):
    dist = tmp_path_factory.mktemp("dist")
    (dist / "geonet-0.0.1.zip").touch()
    run(sys.executable, root / "scripts" / "package.py", "--dist", dist)
    (path,) = dist.iterdir()
    with zipfile.ZipFile(path) as opened:
        yield opened


def test_the_zip_meets_the_rules_of_the_plugin_repository(archive):
    names = archive.namelist()
    assert Path(archive.filename).stat().st_size < 25e6
    assert {name.split("/")[0] for name in names} == {"geonet"}
    assert not [name for name in names if any(part in name for part in (".pyc", "__pycache__", ".git", "__MACOSX"))]
    metadata = configparser.ConfigParser()
    metadata.read_string(archive.read("geonet/metadata.txt").decode())
    general = dict(metadata["general"])
    assert all(general[key] for key in ("name", "description", "about", "qgisminimumversion", "author"))
    assert {"email", "repository", "tracker"} <= general.keys()
    assert (general["version"], general["qgismaximumversion"]) == (__version__, "4.99")
    assert {f"geonet/{name}" for name in ("__init__.py", "LICENSE", general["icon"])} <= set(names)


def test_the_zip_has_the_whole_plugin_and_no_tools(archive, repository):
    folders = ["algorithms", "geonet_plugin", "icons", "models", "i18n", "examples", "docs"]
    tracked = run("git", "ls-files", "-z", *folders, cwd=repository).split("\0")[:-1]
    shipped = {name.removeprefix("geonet/") for name in archive.namelist()}
    assert [name for name in tracked if name not in shipped and not name.endswith(".ts")] == []
    others = {name for name in shipped if name.split("/")[0] not in folders}
    assert others == {"__init__.py", "metadata.txt", "LICENSE", "README.md", ".bandit"}


def test_the_zip_passes_the_security_scans(archive, tmp_path):
    archive.extractall(tmp_path)
    run(sys.executable, "-m", "bandit", "--quiet", "--recursive", "geonet", cwd=tmp_path)
    scan = run(sys.executable, "-m", "detect_secrets", "scan", "--all-files", "--no-verify", "geonet", cwd=tmp_path)
    assert json.loads(scan)["results"] == {}


def test_the_zip_adjusts_in_a_clean_profile(archive, user):
    archive.extractall(user.plugins)
    user.import_survey()
    user.adjust()
    assert user.new_point() == pytest.approx([1000, 2300], abs=1e-6)


def test_a_clone_in_the_plugins_folder_adjusts_and_is_never_overwritten(repository, user):
    run("git", "clone", "--quiet", repository, user.plugins / "geonet")
    assert "left as it is" in user.run("make", "-C", repository, "install", succeeds=False)
    user.import_survey()
    user.adjust()
    assert user.new_point() == pytest.approx([1000, 2300], abs=1e-6)


def test_make_install_replaces_an_older_version(root, archive, user):
    folder = user.plugins / "geonet"
    folder.mkdir(parents=True)
    (folder / "obsolete.py").touch()
    user.run("make", "-C", root, "install")
    installed = {path.relative_to(user.plugins).as_posix() for path in folder.rglob("*") if path.is_file()}
    assert installed == set(archive.namelist())
    assert "no profile" in user.run("make", "-C", root, "install", "PROFILE=misspelt", succeeds=False)


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_pip_gives_the_library_and_the_command_without_qgis(repository, user, source):
    site, requirement = user.home / "site", f"git+{repository.as_uri()}"
    if source == "wheel":
        run(*PIP, "wheel", *OFFLINE, "--wheel-dir", user.home, requirement)
        (requirement,) = user.home.glob("*.whl")
    run(*PIP, "install", *OFFLINE, "--target", site, requirement)
    for name in ("numpy", "scipy", "shapely"):
        (site / name).symlink_to(Path(importlib.util.find_spec(name).origin).parent)
    user.environment["PYTHONPATH"] = str(site)
    python = [sys.executable, "-S"]  # sees only the standard library and `site`

    assert "No module named 'qgis'" in user.run(*python, "-c", "import qgis", succeeds=False)
    output = user.run(*python, site / "bin" / "geonet", "adjust", "survey.gkf", "--csv", "adjusted.csv")
    assert "Degrees of freedom: 1" in output
    assert user.new_point() == pytest.approx([1000, 2300], abs=1e-6)
    assert (site / "geonet_plugin" / "traverses" / "tolerances.json").is_file()


WITHOUT_LIBRARIES = """
import os, sys
sys.modules.update(scipy=None, shapely=None)
import conftest
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback
application = QgsApplication([], False)
application.initQgis()
plugin = sys.modules["geonet"].classFactory(None)
plugin.initProcessing()
feedback = QgsProcessingFeedback()
parameters = {"OBSERVATIONS": sys.argv[1], "OUTPUT_POINTS": "memory:"}
plugin.provider.algorithm("adjust").create().run(parameters, QgsProcessingContext(), feedback)
print(feedback.textLog(), flush=True)
os._exit(0)
"""


def test_without_scipy_and_shapely_the_plugin_loads_and_says_what_to_do(root, tmp_path):
    (tmp_path / "levels.csv").write_text("station,target,dh\nA,B,1\n")
    environment = {**os.environ, "QGIS_CUSTOM_CONFIG_PATH": str(tmp_path)}
    log = run(sys.executable, "-c", WITHOUT_LIBRARIES, tmp_path / "levels.csv", cwd=root / "tests", env=environment)
    assert "needs the Python package scipy" in log
    assert remedy("scipy", sys.platform) in log
    assert "Traceback" not in log


def test_the_remedy_suits_the_system(monkeypatch, tmp_path):
    monkeypatch.setattr(sys, "prefix", str(tmp_path))
    monkeypatch.setattr(shutil, "which", lambda program: program == "apt-get")
    assert "apt install python3-shapely" in missing_library(ModuleNotFoundError(name="shapely.ops"))
    assert "OSGeo4W Shell" in remedy("scipy", "win32")
    assert "macOS" in remedy("scipy", "darwin")
    assert missing_library(ModuleNotFoundError(name="something_else")) is None
    (tmp_path / "conda-meta").mkdir()
    assert "conda install" in remedy("scipy", "win32")
