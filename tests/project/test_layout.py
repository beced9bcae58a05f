"""The rules of docs/architecture.md: which package may import which, and how large a folder may grow."""

import ast
from collections import Counter
from importlib.util import resolve_name

import pytest

from geonet.geonet_plugin.moved import MOVED

# From the bottom up. A package imports only from itself and from lower lines.
ENGINE = [
    "network moved",
    "geodesy",
    "solver tables",
    "conditions traverses formats",
    "adjustment examples",
    "planning exports deformation transformations",
    "reports",
    "library retired",
    "command",
    "__main__",
]
QGIS_SIDE = ["gis", "run", "inputs", "", "panel"]  # "" stands for the algorithms themselves
LEVELS = {
    **{f"geonet_plugin.{name}": level for level, line in enumerate(ENGINE) for name in line.split()},
    **{f"algorithms.{name}".rstrip("."): len(ENGINE) + level for level, name in enumerate(QGIS_SIDE)},
}
MOST_MODULES = 25


def modules(root, *folders):
    paths = (path for folder in folders for path in (root / folder).rglob("*.py"))
    return {".".join(path.relative_to(root).with_suffix("").parts): path.read_text(encoding="utf-8") for path in paths}


def imported(module, source):
    """Every dotted name that the source imports, anywhere in it, without the plugin's own name."""
    package = f"geonet.{module}".rpartition(".")[0]
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (name.name.removeprefix("geonet.") for name in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{base}.{name.name}".removeprefix("geonet.") for name in node.names)


def package_of(name):
    head = ".".join(name.split(".")[:2])
    return "algorithms" if head.startswith("algorithms") and head not in LEVELS else head


def upward(module, source):
    own = package_of(module)
    for name in imported(module, source):
        other = package_of(name)
        if other.startswith(("geonet_plugin.", "algorithms")) and other not in (own, "geonet_plugin.__version__"):
            if LEVELS[other] >= LEVELS[own] or other == "geonet_plugin.retired":
                yield f"{module} imports {name}"
        elif own.startswith("geonet_plugin") and name.startswith(("qgis", "PyQt", "osgeo", "processing")):
            yield f"{module} imports {name}"


@pytest.mark.parametrize(
    ("module", "source", "allowed"),
    [
        ("geonet_plugin.solver.datum", "from ..network.model import Network", True),
        ("geonet_plugin.solver.start.plan", "from ..equations import linearize", True),
        ("geonet_plugin.solver.datum", "from ..tables import cells", False),
        ("geonet_plugin.solver.datum", "def f():\n    from ..adjustment.adjust import adjust", False),
        ("geonet_plugin.reports.page", "import qgis.core", False),
        ("algorithms.gis.crs", "from ..run.job import Job", False),
        ("algorithms.inputs.layers", "from ..adjust import Adjust", False),
        ("algorithms.adjust", "from .inputs.layers import read_table", True),
    ],
)
def test_the_check_tells_which_way_an_import_goes(module, source, allowed):
    assert (not list(upward(module, source))) == allowed


def test_imports_go_down_the_levels(root):
    sources = modules(root, "geonet_plugin", "algorithms")
    del sources["geonet_plugin.__init__"]  # the front door, which loads the library on first use
    assert {package_of(module) for module in sources} <= LEVELS.keys()
    assert [fault for module, source in sources.items() for fault in upward(module, source)] == []


def test_our_own_code_uses_no_old_path(root):
    sources = modules(root, "geonet_plugin", "algorithms", "tests", "scripts", "benchmarks")
    names = {name for module, source in sources.items() for name in imported(module, source)}
    assert [name for name in names if name in MOVED or name.rpartition(".")[0] in MOVED] == []


def test_nothing_stands_at_an_old_path(root):
    places = [root.joinpath(*old.split(".")) for old in MOVED]
    assert [place for place in places if place.with_suffix(".py").exists() or any(place.glob("*.py"))] == []


def test_no_folder_is_crowded(root):
    sources = modules(root, "geonet_plugin", "algorithms", "tests", "scripts", "benchmarks")
    sizes = Counter(module.rpartition(".")[0] for module in sources)
    assert {folder: size for folder, size in sizes.items() if size > MOST_MODULES} == {}
