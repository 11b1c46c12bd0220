import codecs
import unicodedata
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dmi import resources
from dmi.errors import InputError
from dmi.files.text import MEBIBYTE, read_text

CZECH = 'Mode FS\nTextMsg "Příliš žluťoučký kůň"\n'


@pytest.fixture
def read(tmp_path):
    def read(data):
        (tmp_path / "a.txt").write_bytes(data)
        return read_text(tmp_path / "a.txt")

    return read


SAVED = {
    **{coding: CZECH.encode(coding) for coding in ("utf-8", "utf-8-sig", "utf-16", "utf-32")},
    **{f"{coding} without a mark": CZECH.encode(coding) for coding in ("utf-16-le", "utf-16-be")},
    "utf-16-be": codecs.BOM_UTF16_BE + CZECH.encode("utf-16-be"),
    "CRLF": CZECH.replace("\n", "\r\n").encode(),
    "CR": CZECH.replace("\n", "\r").encode(),
    "CRLF twice converted": CZECH.replace("\n", "\r\r\n").encode(),
    "DOS end of file": CZECH.encode() + b"\x1a",
    "decomposed accents": unicodedata.normalize("NFD", CZECH).encode(),
    "two files joined": b"".join(line.encode("utf-8-sig") for line in CZECH.splitlines(True)),
}


@pytest.mark.parametrize("form", SAVED)
def test_it_reads_like_a_clean_file(read, caplog, form):
    assert read(SAVED[form]) == CZECH
    assert caplog.messages == []


@pytest.mark.parametrize(
    ("text", "page"),
    [
        (CZECH, "cp1250"),
        ("Łódź, zwolnij przed mostem w Świnoujściu", "cp1250"),
        ("Größte Vorsicht bei Köln", "cp1252"),
        ("Arrêt à Besançon", "cp1252"),
        ("Mode FS # Мокрые рельсы", "cp1251"),
    ],
)
def test_a_windows_code_page_is_known_by_its_language(read, text, page):
    assert read(text.encode(page)) == text


@pytest.mark.parametrize(("text", "page"), [("Peč", "cp1250"), ("Şişli'ye doğru", "cp1254")])
def test_a_doubtful_guess_is_told_and_a_declaration_settles_it(read, caplog, text, page):
    declared = f"# coding: {page}\n{text}"
    assert read(declared.encode(page)) == declared
    assert caplog.messages == []
    read(text.encode(page))
    assert "# coding: NAME" in caplog.text


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(1, 200)), "not a text file"),
        (b"# coding: klingon\n\xe8", "save it as UTF-8"),
        (CZECH.encode("utf-16")[:-1], "save it as UTF-8"),
        (b"#" * (MEBIBYTE + 1), "larger than the limit of 1 MiB"),
    ],
    ids=["picture", "unknown coding", "cut short", "too large"],
)
def test_refusals_name_the_file_and_the_cause(read, data, cause):
    with pytest.raises(InputError, match=rf"a\.txt: .*{cause}"):
        read(data)


@given(start=st.sampled_from([b"", codecs.BOM_UTF16_LE, b"# coding: "]), data=st.binary())
def test_any_bytes_give_plain_lines_or_a_refusal(read, start, data):
    try:
        text = read(start + data)
    except InputError as error:
        assert "a.txt" in str(error)
    else:
        assert not {"\r", "\0"} & set(text)


def test_one_stray_byte_is_named_and_does_not_garble_the_rest(tmp_path):
    (path := tmp_path / "file").write_bytes("Příliš žlutá\n".encode() + b"caf\xe9\n")
    with pytest.raises(InputError, match="line 2: a letter is not UTF-8"):
        read_text(path)


@pytest.mark.parametrize(
    ("page", "words"),
    [
        ("cp1250", "Přejezd Přerov Břeclav Děčín Plzeň Stůj Pardubičky Košice Gdańsk Wrocław"),
        ("cp1252", "København Tromsø Næstved Liège Genève Forlì España Türen Malmö Cookøerne"),
        ("cp1251", "Стой Київ"),
        ("mac_roman", "prüfen Réglages España Sélection Manœuvre"),
    ],
)
def test_one_word_is_enough_for_its_code_page(read, page, words):
    for word in words.split():
        assert read(f'TextMsg "{word}"'.encode(page)) == f'TextMsg "{word}"'


@pytest.mark.parametrize(("text", "page"), [("Přejezd", "cp1250"), ("Türen prüfen", "mac_roman")])
def test_a_sure_guess_needs_no_warning(read, caplog, text, page):
    assert read(text.encode(page)) == text
    assert caplog.messages == []


def phrases(language):
    translated = ElementTree.parse(resources.TRANSLATIONS / f"{language}.ts").iter("translation")
    return [phrase.text for phrase in translated if phrase.text]


@pytest.mark.parametrize("language", ["cs", "pl", "de", "es", "fr", "it", "nl"])
def test_each_translated_phrase_alone_reads_rightly_in_its_windows_page(read, language):
    page = "cp1250" if language in ("cs", "pl") else "cp1252"
    for phrase in phrases(language):
        data = phrase.encode(page, errors="replace")
        assert read(data) == data.decode(page)


@pytest.mark.parametrize("language", ["de", "es", "fr", "it", "nl"])
def test_mac_roman_reads_rightly_or_with_a_warning(read, caplog, language):
    for phrase in phrases(language):
        caplog.clear()
        data = phrase.encode("mac_roman", errors="replace")
        assert read(data) == data.decode("mac_roman") or "# coding: NAME" in caplog.text
