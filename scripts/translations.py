"""Bring i18n/geonet_LANGUAGE.ts up to date with the code, and compile it: translations.py [LANGUAGE ...]"""

from __future__ import annotations

import ast
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
FOLDER = ROOT / "i18n"
CONTEXT = "GeoNet"


def tr_calls() -> Iterator[tuple[str, ast.Call]]:
    """Every call of tr(), with its file, in reading order."""
    for path in sorted([*ROOT.glob("algorithms/**/*.py"), *ROOT.glob("geonet_plugin/**/*.py")]):
        nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        calls = [node for node in nodes if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr"]
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            yield path.relative_to(ROOT).as_posix(), call


def literal(call: ast.Call) -> str | None:
    text = call.args[0]
    return text.value if isinstance(text, ast.Constant) and isinstance(text.value, str) else None


def sources() -> dict[str, str]:
    """Each English text, and the first file that uses it."""
    files: dict[str, str] = {}
    for file, call in tr_calls():
        text = literal(call)
        if text:
            files.setdefault(text, file)
    return files


def read_translations(path: Path) -> dict[str, str]:
    """The translations by English text, without those marked unfinished."""
    if not path.exists():
        return {}
    return {
        message.findtext("source", ""): message.findtext("translation", "")
        for message in ElementTree.parse(path).iter("message")
        if message.findtext("translation") and message.find("translation[@type='unfinished']") is None
    }


def write_translations(path: Path, files: dict[str, str], translations: dict[str, str]) -> None:
    """Files are named without line numbers, so that an edit of the code leaves the .ts alone."""
    root = ElementTree.Element("TS", version="2.1", language=path.stem.partition("_")[2], sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text, file in files.items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../{file}")
        ElementTree.SubElement(message, "source").text = text
        state = {} if text in translations else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translations.get(text)
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode")
    path.write_bytes(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n'.encode())


def main(languages: list[str]) -> None:
    files = sources()
    for path in [FOLDER / f"geonet_{language}.ts" for language in languages] or sorted(FOLDER.glob("*.ts")):
        translations = read_translations(path)
        write_translations(path, files, translations)
        subprocess.run(["lrelease", "-silent", str(path), "-qm", str(path.with_suffix(".qm"))], check=True)
        print(f"{path.name}: {len(files.keys() & translations.keys())} of {len(files)} texts translated")


if __name__ == "__main__":
    main(sys.argv[1:])
