"""What would break on Qt6 or on Python 3.9, found without running either. `make lint` adds ruff and mypy for 3.9."""

import ast
import enum
import re

import pytest
from qgis import core, gui
from qgis.PyQt import QtCore, QtGui, QtWidgets

QT5_ONLY = re.compile(
    r"\bPyQt[56]\b|^\s*import sip\b|\.exec_\(|\.print_\(|\bQRegExp|\bQTextCodec\b|\bQDesktopWidget\b|\.setCodec\(|"
    r"\bresources_rc\b|\.toTime_t\(|\bqApp\b",
    re.MULTILINE,
)
FOR_COMPAT = re.compile(r"\bQGIS_VERSION_INT\b|\bQT_VERSION\b|\bQVariant\b|\bQMetaType\b")
QT_NAMES = {name: getattr(module, name) for module in (core, gui, QtCore, QtGui, QtWidgets) for name in dir(module)}
QT_NAMES.update(QtCore=QtCore, QtGui=QtGui, QtWidgets=QtWidgets)


def resolved(node):
    if isinstance(node, ast.Attribute):
        return getattr(resolved(node.value), node.attr, None)
    return QT_NAMES.get(node.id) if isinstance(node, ast.Name) and node.id.startswith("Q") else None


def is_unscoped(node):
    """Qt6 wants Qt.AlignmentFlag.AlignLeft for Qt.AlignLeft."""
    value = resolved(node)
    is_member = isinstance(value, enum.Enum) or (isinstance(value, int) and type(value) not in (int, bool))
    return is_member and resolved(node.value) is not type(value)


def faults(source):
    attributes = [node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Attribute)]
    unscoped = [ast.unparse(node) for node in attributes if is_unscoped(node)]
    return QT5_ONLY.findall(source) + FOR_COMPAT.findall(source) + unscoped


def sources(root, *folders):
    paths = [root / "__init__.py", *(path for folder in folders for path in (root / folder).rglob("*.py"))]
    return {path.relative_to(root).as_posix(): path.read_text(encoding="utf-8") for path in paths}


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("Qt.AlignLeft", "Qt.AlignmentFlag.AlignLeft"),
        ("QtCore.Qt.ISODate", "QtCore.Qt.DateFormat.ISODate"),
        ("QgsFeatureSink.FastInsert", "QgsFeatureSink.Flag.FastInsert"),
        ("dialog.exec_()", "dialog.exec()"),
        ("from PyQt5 import QtCore", "from qgis.PyQt import QtCore"),
        ("QgsField('e', QVariant.Double)", "new_field('e', float)"),
    ],
)
def test_the_check_tells_old_spellings_from_new(old, new):
    assert faults(old)
    assert not faults(new)


def test_no_qt5_spelling_and_no_version_switch_outside_compat(root):
    plugin = sources(root, "algorithms")
    assert not QT5_ONLY.findall(plugin.pop("algorithms/gis/compat.py"))
    assert {name: faults(source) for name, source in plugin.items() if faults(source)} == {}


def test_the_grammar_is_that_of_python_39(root):
    for name, source in sources(root, "algorithms", "geonet_plugin", "scripts").items():
        ast.parse(source, name, feature_version=(3, 9))
