"""The translations are complete and in step with the code, and the language changes no result."""

import importlib.util
import re
from pathlib import Path
from string import Formatter

import pytest
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator
from toolbox import RunError

from geonet.algorithms.plugin import TRANSLATIONS, use_language
from geonet.geonet_plugin.network.messages import tr

_spec = importlib.util.spec_from_file_location("translations", TRANSLATIONS.parent / "scripts" / "translations.py")
script = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(script)

LANGUAGES = [path.stem.partition("_")[2] for path in sorted(TRANSLATIONS.glob("*.ts"))]
CYRILLIC = re.compile("[а-яіїєґ]")
# Fields for people to read. Styles and models filter on the others.
PROSE = {"meaning", "reason", "formula", "equation", "same_as", "closed_on", "fault", "remarks"}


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


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize(
    "keys",
    [
        ("centring", "marking", "control"),
        ("Point", "Angle", "Distance", "Azimuth", "Along", "Left", "Right", "Turn from", "From backsight"),
        ("East", "North", "Error (mm)", "Set", "Checked"),
    ],
)
def test_texts_that_serve_as_keys_stay_distinct(language, keys):
    texts = translations(language)
    assert set(keys) <= translations("uk").keys(), "a text was reworded"
    assert len({texts.get(key, key) for key in keys}) == len(keys)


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
