"""Adds the provider to Processing, in QGIS's language, on the desktop and in qgis_process."""

from __future__ import annotations

import sys
from pathlib import Path

from qgis import utils
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ..geonet_plugin.moved import serve_old_paths, withdraw_old_paths
from ..geonet_plugin.network.messages import use_translator
from .gis.compat import dialog_classes
from .provider import GeoNetProvider

TRANSLATIONS = Path(__file__).resolve().parents[1] / "i18n"


def use_language(locale: str) -> None:
    """Speak the language of a locale such as uk_UA, or English where it has no translation."""
    translator = QTranslator()
    # Qt tries geonet_uk_UA.qm, then geonet_uk.qm. The lambda keeps the translator alive.
    if translator.load(f"geonet_{locale.replace('-', '_')}", str(TRANSLATIONS)):
        # As bytes, because PyQt takes only ASCII in a str here.
        use_translator(lambda text: translator.translate("GeoNet", text.encode()) or text)
    else:
        use_translator(str)


class GeoNetPlugin:
    def __init__(self) -> None:
        self.provider: GeoNetProvider | None = None

    def initProcessing(self) -> None:
        if self.provider is None:
            serve_old_paths()
            # The desktop knows the language of its own menus, which --lang may have set.
            use_language(QgsApplication.instance().translation() or QgsApplication.locale())
            self.provider = GeoNetProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            _close_dialogs()
            QgsApplication.processingRegistry().removeProvider("geonet")
            self.provider = None
            use_translator(str)
            withdraw_old_paths()
            _forget_modules(self)


def _close_dialogs() -> None:
    """An open dialog's algorithm points to the provider, and running it without one would crash QGIS."""
    if utils.iface is None:
        return
    dialogs = dialog_classes()
    for widget in QgsApplication.allWidgets():
        algorithm = widget.algorithm() if isinstance(widget, dialogs) else None
        if algorithm is not None and algorithm.id().startswith("geonet:"):
            widget.close()


def _forget_modules(plugin: GeoNetPlugin) -> None:
    """QGIS forgets only the modules that were imported by name. The rest would bring old code into an upgrade."""
    package = __name__.partition(".")[0]
    if utils.plugins.get(package) is plugin:
        for name in [name for name in sys.modules if name.startswith(f"{package}.")]:
            del sys.modules[name]
