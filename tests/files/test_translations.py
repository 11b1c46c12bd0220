"""The translation files, their loader and the script that keeps them up to date."""

import re
import shutil
import subprocess
import sys

import pytest

from dmi import resources
from dmi.files.translations import catalogue, read_translations
from dmi.model.languages import LANGUAGES
from dmi.model.system_status import STATUSES
from support.phrases import TRANSLATED, marked_phrases

GERMAN = resources.TRANSLATIONS / "de.ts"
each_language = pytest.mark.parametrize("language", TRANSLATED)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(resources, "TRANSLATIONS", tmp_path)
    catalogue.cache_clear()
    yield tmp_path
    catalogue.cache_clear()


def test_every_language_on_offer_has_its_file():
    files = {path.stem for path in resources.TRANSLATIONS.iterdir()}
    assert files == set(TRANSLATED) == LANGUAGES.keys() - {"en"}


@each_language
def test_every_phrase_is_translated_and_none_is_left_over(language):
    assert catalogue(language).keys() == marked_phrases(), "run tools/update_translations.py"


@each_language
def test_placeholders_are_kept(language):
    for english, translation in catalogue(language).items():
        assert re.findall("{.*?}", translation) == re.findall("{.*?}", english)


@each_language
def test_no_two_system_statuses_read_alike(language):
    assert len({catalogue(language)[status.text] for status in STATUSES.values()}) == len(STATUSES)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_saved_by_a_windows_editor_reads_the_same(encoding, tmp_path):
    saved = tmp_path / "de.ts"
    saved.write_text(GERMAN.read_text("utf-8"), encoding, newline="\r\n")
    assert read_translations(saved) == read_translations(GERMAN)


def test_an_empty_translation_is_left_out(folder):
    (folder / "de.ts").write_bytes(GERMAN.read_bytes().replace(b">Nein<", b' type="unfinished"><'))
    assert catalogue("de").keys() == marked_phrases() - {"No"}


@pytest.mark.parametrize(("content", "cause"), [(None, "No such file"), ("<TS>\n</T>", "line 2")])
def test_a_missing_or_damaged_file_costs_one_warning(content, cause, folder, caplog):
    if content:
        (folder / "de.ts").write_text(content)
    assert catalogue("de") == catalogue("de") == {}
    (warning,) = caplog.messages
    assert "de.ts" in warning
    assert cause in warning


@pytest.mark.parametrize(("language", "loaded"), [("en", "False"), ("cs", "True")])
def test_english_needs_no_xml_parser(language, loaded):
    program = (
        "import sys; from dmi.files.translations import catalogue;"
        f"catalogue('{language}'); print('pyexpat' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True).strip() == loaded


def test_the_script_adds_new_phrases_drops_old_ones_and_keeps_the_rest(tmp_path):
    folder = shutil.copytree(resources.TRANSLATIONS, tmp_path / "translations")
    (folder / "de.ts").write_bytes(GERMAN.read_bytes().replace(b">Brightness<", b">Glare<"))
    script = resources.ROOT / "tools" / "update_translations.py"
    subprocess.run([sys.executable, script, folder], check=True, capture_output=True)
    assert read_translations(folder / "de.ts").keys() == marked_phrases() - {"Brightness"}
    assert b"<source>Brightness</source>" in (folder / "de.ts").read_bytes()
    assert read_translations(folder / "fr.ts") == catalogue("fr")
