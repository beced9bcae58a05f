"""The translations are complete and in step with the code, and the language changes no result."""

import ast
import importlib.util
import re
from pathlib import Path
from string import Formatter

import pytest
from plans import BASE_LINE, stake
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator
from toolbox import RunError, table_layers

from geonet.algorithms.plugin import TRANSLATIONS, use_language
from geonet.geonet_plugin.network.messages import tr, use_translator

_spec = importlib.util.spec_from_file_location("translations", TRANSLATIONS.parent / "scripts" / "translations.py")
script = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(script)

LANGUAGES = [path.stem.partition("_")[2] for path in sorted(TRANSLATIONS.glob("*.ts"))]
CYRILLIC = re.compile("[а-яіїєґ]")
# Fields for people to read. Styles and models filter on the others.
PROSE = {"meaning", "reason", "formula", "equation", "same_as", "closed_on", "fault", "remarks", "text", "remedy"}


def translations(language):
    return script.read_translations(TRANSLATIONS / f"geonet_{language}.ts")


def placeholders(text):
    return {part[1:] for part in Formatter().parse(text) if part[1] is not None}


def markup(text):
    """What the code around a text relies on: HTML tags, file patterns and the spaces at its ends."""
    return sorted(re.findall(r"</?\w+>|\*\.\w+", text)), text.startswith(" "), text.endswith(" ")


@pytest.fixture(autouse=True)
def english_afterwards():
    yield
    use_language("en")


def test_tr_is_only_given_literals():
    calls = list(script.tr_calls())
    assert len(calls) > 1000
    assert [f"{file}:{call.lineno}" for file, call in calls if script.literal(call) is None] == []


def test_every_text_is_in_ukrainian():
    assert "Verdict" in script.sources()
    assert sorted(script.sources().keys() - translations("uk").keys()) == [], "see docs/translation.md"


@pytest.mark.parametrize("language", LANGUAGES)
def test_placeholders_and_markup_are_kept(language):
    for source, text in translations(language).items():
        assert placeholders(text) == placeholders(source), source
        assert markup(text) == markup(source), source


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_compiled_file_matches(language, qgis_app):
    compiled = QTranslator()
    assert compiled.load(str(TRANSLATIONS / f"geonet_{language}.qm"))
    for source, text in translations(language).items():
        assert compiled.translate(script.CONTEXT, source.encode()) == text, "run scripts/translations.py"


def translated_keys(source):
    """The lines on which the result of tr() is compared, looked up, or made a key."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Compare):
            parts = [node.left, *node.comparators]
        else:
            parts = [*getattr(node, "keys", ()), getattr(node, "key", None), getattr(node, "slice", None)]
        inside = (inner for part in parts if isinstance(part, ast.AST) for inner in ast.walk(part))
        yield from (node.lineno for inner in inside if getattr(getattr(inner, "func", None), "id", "") == "tr")


def test_no_code_branches_on_a_translated_text(root):
    assert list(translated_keys('a in (tr("x"),)\nb[tr("x")]\n{tr("x"): 1}\n{1: tr("x")}')) == [1, 2, 3]
    paths = [path for folder in ("algorithms", "geonet_plugin") for path in (root / folder).rglob("*.py")]
    assert [(path.name, line) for path in paths for line in translated_keys(path.read_text("utf-8"))] == []


@pytest.mark.parametrize("translate", [lambda text: "x", str.swapcase], ids=["all alike", "no unit as it was"])
def test_no_wording_changes_a_name_a_column_or_its_decimals(toolbox, tmp_path, translate):
    def run():
        row = {"stations": "A;1;2", "az_start": 270.0, "angles": "90;270", "distances": "100;200"}
        imported = table_layers([{"id": "A", "e": 0.0, "n": 0.0}], [row])
        results = toolbox.run("adjust", **imported, OUTPUT_POINTS="memory:", OUTPUT_OBSERVATIONS="memory:")
        layers = [toolbox.layer(results[key]) for key in ("OUTPUT_POINTS", "OUTPUT_OBSERVATIONS")]
        stake(toolbox, {"P": (30, 40)}, BASE_LINE, OUTPUT_REPORT=str(tmp_path / "sheet.html"))
        return (
            [row["target"] for row in toolbox.rows(results["OUTPUT_OBSERVATIONS"])],
            [field.editorWidgetSetup().config() for layer in layers for field in layer.fields()],
            (tmp_path / "sheet.html").read_text("utf-8").count("<th"),
        )

    english = run()
    use_translator(lambda text: re.sub(r"(^|\})([^{]+)", lambda part: part[1] + translate(part[2]), text))
    assert any(name.startswith("mark at") for name in english[0])
    assert run() == english


@pytest.mark.parametrize(
    ("locale", "word"),
    [("uk", "Висновок"), ("uk_UA", "Висновок"), ("uk-UA", "Висновок"), ("en_GB", "Verdict"), ("", "Verdict")],
)
def test_locales(qgis_app, locale, word):
    use_language(locale)
    assert tr("Verdict") == word
    assert (tr("SD of a direction (″)") == "СКП напрямку (″)") == (word == "Висновок")
    assert tr("A text with no translation, ±1″") == "A text with no translation, ±1″"


def test_the_plugin_follows_qgis_and_unloads_to_english(plugin, monkeypatch):
    plugin.unload()
    try:
        with monkeypatch.context() as patch:
            patch.setattr(QgsApplication, "locale", lambda: "uk")
            plugin.initProcessing()
        assert QgsApplication.processingRegistry().algorithmById("geonet:adjust").displayName() == "Вирівняти мережу"
    finally:
        plugin.unload()
        word = tr("Verdict")
        plugin.initProcessing()
    assert word == "Verdict"


@pytest.mark.parametrize(("name", "example"), [("adjust", 0), ("adjust", 2), ("conditions", 2), ("closure", 3)])
def test_only_the_words_change(toolbox, tmp_path, name, example):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"geonet:{name}")
    layers = [output.name() for output in algorithm.destinationParameterDefinitions() if output.type() == "sink"]

    def run(language):
        use_language(language)
        outputs = {**dict.fromkeys(layers, "memory:"), "OUTPUT_REPORT": str(tmp_path / f"{language}.html")}
        results = toolbox.run(name, **toolbox.example(example), **outputs)
        rows = [
            {field: cell.asWkt() if field == "shape" else cell for field, cell in row.items() if field not in PROSE}
            for layer in layers
            if results.get(layer)
            for row in toolbox.rows(results[layer])
        ]
        return rows, results["VERDICT"], Path(results["OUTPUT_REPORT"]).read_text(encoding="utf-8")

    rows, verdict, page = run("uk")
    english_rows, _, english_page = run("en")
    assert rows
    assert rows == english_rows
    assert CYRILLIC.search(verdict)
    assert 'lang="uk"' in page
    headings = re.findall("<h[12]>(.*?)</h", page)
    assert headings
    assert all(CYRILLIC.search(heading) for heading in headings)
    assert not CYRILLIC.search(english_page)


def test_errors_are_in_ukrainian(toolbox):
    use_language("uk")
    with pytest.raises(RunError, match="не знайдено жодного виміряного значення"):
        toolbox.run("adjust", **toolbox.example(1), OUTPUT_POINTS="memory:")
