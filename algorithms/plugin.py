"""Adds the provider to Processing, in QGIS's language, on the desktop and in qgis_process."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ..geonet_plugin.network.messages import use_translator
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
            use_language(QgsApplication.locale())
            self.provider = GeoNetProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider("geonet")
            self.provider = None
            use_translator(str)
