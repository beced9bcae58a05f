"""How the output layers look."""

from __future__ import annotations

from qgis.core import (
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...geonet_plugin.network.messages import tr
from .compat import AROUND_POINT

INK, GREY, RED, AMBER, BLUE, GREEN = "28,37,48", "130,143,156", "214,40,40", "217,139,0", "23,105,170", "43,138,62"
WHITE = "255,255,255"
Rule = tuple[str, str, QgsSymbol]  # legend text, filter, symbol


def line(colour: str, width: float, pattern: str = "solid") -> QgsSymbol:
    return QgsLineSymbol.createSimple(
        {"color": colour, "width": str(width), "line_style": pattern, "capstyle": "round"}
    )


def area(colour: str, opacity: int = 45, width: float = 0.3) -> QgsSymbol:
    return QgsFillSymbol.createSimple(
        {"color": f"{colour},{opacity}", "outline_color": colour, "outline_width": str(width)}
    )


def marker(shape: str, colour: str, size: float) -> QgsSymbol:
    return QgsMarkerSymbol.createSimple(
        {"name": shape, "color": colour, "size": str(size), "outline_color": INK, "outline_width": "0.3"}
    )


def station(size: float = 1.8) -> QgsSymbol:
    return marker("circle", WHITE, size)


def control_point(colour: str = INK, size: float = 3.8) -> QgsSymbol:
    return marker("triangle", colour, size)


def set_rules(layer: QgsVectorLayer, rules: list[Rule]) -> None:
    """Later rules are drawn over earlier ones."""
    root = QgsRuleBasedRenderer.Rule(None)
    for level, (label, condition, symbol) in enumerate(rules):
        symbol.symbolLayer(0).setRenderingPass(level)
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, filterExp=condition, label=label))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def set_labels(layer: QgsVectorLayer, expression: str, colour: str = INK) -> None:
    text = QgsTextFormat()
    text.setSize(9)
    text.setColor(QColor(*map(int, colour.split(","))))
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.7)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = expression, True
    settings.setFormat(text)
    settings.placement, settings.dist = AROUND_POINT, 2.0
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def _points(layer: QgsVectorLayer, is_control: str) -> None:
    new = (tr("New point"), "ELSE", station())
    set_rules(layer, [new, (tr("Control point"), is_control, control_point())])
    set_labels(layer, '"id"')


def given_points(layer: QgsVectorLayer) -> None:
    _points(layer, "coalesce(\"control\", '') NOT IN ('', 'no')")


def adjusted_points(layer: QgsVectorLayer) -> None:
    _points(layer, "\"role\" = 'control'")


def sights(layer: QgsVectorLayer) -> None:
    set_rules(layer, [(tr("Sight"), "", line(GREY, 0.25))])


def adjusted_values(layer: QgsVectorLayer) -> None:
    set_rules(
        layer,
        [
            (tr("Checked"), "\"status\" = 'ok'", line(GREY, 0.25)),
            (tr("Unchecked"), "\"status\" = 'unchecked'", line(AMBER, 0.35, "dash")),
            (tr("Held"), "\"status\" = 'held'", line(INK, 0.5)),
            (tr("Suspect"), "\"status\" = 'suspect'", line(RED, 0.9)),
            (tr("Rejected"), "\"status\" = 'removed'", line(RED, 0.9, "dash")),
        ],
    )


def ellipses(layer: QgsVectorLayer, caption: str, relative: bool = False) -> None:
    """The legend repeats the magnification, since a layer's name is not saved with its file."""
    set_rules(layer, [(caption, "", area(GREEN, 25, 0.2) if relative else area(BLUE))])


def blunders(layer: QgsVectorLayer) -> None:
    set_rules(layer, [(tr("Rejected"), "", line(RED, 0.9, "dash"))])


def control_tests(layer: QgsVectorLayer) -> None:
    stable = (tr("Agrees"), 'NOT "moved"', control_point(GREEN))
    set_rules(layer, [stable, (tr("Moved"), '"moved"', control_point(RED, 5.0))])
    set_labels(layer, '"id"')


def pairs(layer: QgsVectorLayer) -> None:
    set_rules(
        layer,
        [
            (tr("No limit"), '"passed" IS NULL', line(GREY, 0.25)),
            (tr("Within the limit"), '"passed"', line(GREEN, 0.3)),
            (tr("Over the limit"), 'NOT "passed"', line(RED, 0.9)),
        ],
    )


def label_middles(layer: QgsVectorLayer, expression: str) -> None:
    set_labels(layer, expression, BLUE)
    labels = layer.labeling()
    settings = labels.settings()
    settings.geometryGenerator = "line_interpolate_point($geometry, length($geometry) * 0.4)"
    settings.geometryGeneratorEnabled = True
    labels.setSettings(settings)


def by_severity(layer: QgsVectorLayer) -> None:
    """Of findings. A cause is labelled with its rank and code."""
    looks = ((tr("Note"), "note", BLUE, 2.6), (tr("Warning"), "warning", AMBER, 3.8), (tr("Error"), "error", RED, 5.0))
    set_rules(
        layer,
        [(label, f"\"severity\" = '{key}'", marker("diamond", colour, size)) for label, key, colour, size in looks],
    )
    set_labels(layer, "coalesce(\"rank\" || ': ', '') || \"code\"", RED)
