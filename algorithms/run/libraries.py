"""What to tell the user when QGIS lacks a Python package that an algorithm needs."""

from __future__ import annotations

import shutil
import sys
import traceback
from pathlib import Path

from ...geonet_plugin.network.messages import tr

LIBRARIES = ("numpy", "scipy", "shapely")
_INSTALLERS = {
    "apt-get": "sudo apt install python3-{name}",
    "dnf": "sudo dnf install python3-{name}",
    "zypper": "sudo zypper install python3-{name}",
    "pacman": "sudo pacman -S python-{name}",
}


def missing_library(error: ImportError) -> str | None:
    """The message for a package that is absent or broken. None if the error has another cause."""
    modules = [frame.f_globals.get("__name__") for frame, _ in traceback.walk_tb(error.__traceback__)]
    packages = [str(module).partition(".")[0] for module in (error.name, *reversed(modules))]
    name = next((package for package in packages if package in LIBRARIES), None)
    if name is None:
        return None
    return tr(
        "This algorithm needs the Python package {name}, which QGIS could not load ({reason}). Install it, and "
        "restart QGIS. {remedy}",
        name=name,
        reason=error,
        remedy=remedy(name, sys.platform),
    )


def remedy(name: str, system: str) -> str:
    if (Path(sys.prefix) / "conda-meta").is_dir():
        command = f"conda install -c conda-forge {name}"
    elif system == "win32":
        return tr("Open the OSGeo4W Shell from the Start menu, and run: python -m pip install {name}", name=name)
    elif system == "darwin":
        return tr("The current QGIS installer for macOS includes it, so update QGIS.")
    elif Path("/.flatpak-info").exists():
        command = f"flatpak run --command=pip3 org.qgis.qgis install --user {name}"
    else:
        known = (command for program, command in _INSTALLERS.items() if shutil.which(program))
        command = next(known, "python3 -m pip install --user {name}").format(name=name)
    return tr("In a terminal, run: {command}", command=command)
