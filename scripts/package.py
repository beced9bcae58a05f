"""Write the plugin's zip to dist/, or install the same files in a QGIS profile."""

from __future__ import annotations

import argparse
import configparser
import os
import shutil
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FOLDER = "geonet"
SHIPPED = {
    ".": ("__init__.py", "metadata.txt", "LICENSE", "README.md", ".bandit"),
    "algorithms": ("**/*.py",),
    "geonet_plugin": ("**/*.py", "**/*.json"),
    "icons": ("*.svg",),
    "models": ("*.model3",),
    "i18n": ("*.qm",),
    "examples": ("**/*",),
    "docs": ("**/*.md", "**/*.png"),
}
LEFT_BY_QGIS = ("~", ".gpkg-wal", ".gpkg-shm", ".pyc")
PUBLISHERS_FIELDS = ("author", "email", "repository", "tracker")


def shipped_files() -> list[Path]:
    """Relative to the checkout."""
    found = (
        path for folder, patterns in SHIPPED.items() for pattern in patterns for path in (ROOT / folder).glob(pattern)
    )
    return sorted(path.relative_to(ROOT) for path in found if path.is_file() and not path.name.endswith(LEFT_BY_QGIS))


def write_zip(folder: Path) -> None:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    for earlier in folder.glob(f"{FOLDER}-*.zip"):
        earlier.unlink()
    target = folder / f"{FOLDER}-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(target, "w") as archive:
        for path in shipped_files():
            # An entry made by name has a fixed date, so the same files give the same zip.
            entry = zipfile.ZipInfo(f"{FOLDER}/{path.as_posix()}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, (ROOT / path).read_bytes(), zipfile.ZIP_DEFLATED)
    print(f"Wrote {target}")
    empty = [name for name in PUBLISHERS_FIELDS if not metadata["general"].get(name)]
    if empty:
        print(f"Before uploading it to the plugin repository, fill in metadata.txt: {', '.join(empty)}.")


def profile_folders(name: str) -> list[Path]:
    """The profile of this name in QGIS 3 and in QGIS 4, where they exist."""
    if os.environ.get("QGIS_CUSTOM_CONFIG_PATH"):
        homes = [Path(os.environ["QGIS_CUSTOM_CONFIG_PATH"])]
    else:
        linux = os.environ.get("XDG_DATA_HOME") or "~/.local/share"
        data = {"win32": "~/AppData/Roaming", "darwin": "~/Library/Application Support"}.get(sys.platform, linux)
        homes = [Path(data).expanduser() / "QGIS" / version for version in ("QGIS3", "QGIS4")]
    profiles = [home / "profiles" / name for home in homes]
    existing = [profile for profile in profiles if profile.is_dir()]
    if not existing and name != "default":
        sys.exit(f"There is no profile {name} in {profiles[0].parent}. Create it in QGIS first.")
    return existing or profiles[:1]


def install(profile: Path) -> None:
    target = profile / "python" / "plugins" / FOLDER
    if target.is_symlink() or (target / ".git").exists() or ROOT.is_relative_to(target.resolve()):
        sys.exit(f"{target} is a link or a checkout, so it was left as it is. Update it with git, or remove it.")
    if target.exists():
        shutil.rmtree(target)
    for path in shipped_files():
        (target / path).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(ROOT / path, target / path)
    print(f"Installed in {target}\nRestart QGIS, and tick GeoNet in Plugins > Manage and Install Plugins.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--dist", type=Path, default=ROOT / "dist", help="the folder for the zip")
    parser.add_argument("--install", metavar="PROFILE", help="install in this profile, and write no zip")
    arguments = parser.parse_args()
    if arguments.install:
        for profile in profile_folders(arguments.install):
            install(profile)
    else:
        write_zip(arguments.dist)


if __name__ == "__main__":
    main()
