"""A user's own .ts files, as Qt Linguist and people save them."""

import subprocess

import pytest
from update_translations import LUPDATE

from dmi.errors import InputError
from dmi.files.own_languages import read_own_languages, template
from dmi.files.translations import catalogue
from support.linguist import NAME, TURKISH, ts
from support.phrases import marked_phrases

GREEK = {"Yes": "Ναι", "No": "Όχι"}


@pytest.fixture
def read(tmp_path):
    def read(content, name="ours.ts"):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return read_own_languages([tmp_path / name])

    return read


@pytest.mark.parametrize(
    "content",
    [
        ts("el", GREEK).replace("\n", "\r\n").encode("utf-8-sig"),
        ts("EL_gr", GREEK).encode("utf-16"),
        ts("el-GR", GREEK).replace("utf-8", "windows-1253").encode("cp1253"),
        "\n\n" + ts(" el ", {" Yes\n": "\n  Ναι\n ", "No": "<![CDATA[Όχι]]>"}),
    ],
)
def test_a_file_as_people_save_it(read, content, caplog):
    assert read(content) == {"el": GREEK}
    assert caplog.messages == []


def test_drafts_are_used_and_dropped_entries_are_not(read):
    texts = {
        "Yes": '<translation type="unfinished">Jo</translation>',
        "No": '<translation type="unfinished"/>',
        "Main": '<translation type="vanished">Alt</translation>',
        "Spec": '<translation type="obsolete">{alt}</translation>',
        "Level": '<translation variants="yes"><lengthvariant>Stufe</lengthvariant>'
        "<lengthvariant>St.</lengthvariant></translation>",
        "Data view": "Daten\n      ansehen",
    }
    expected = {"Yes": "Jo", "Level": "Stufe", "Data view": "Daten\nansehen"}
    assert read(ts("de", texts)) == {"de": expected}


@pytest.mark.parametrize(("name", "code"), [("de_CH.ts", "de"), ("NB.TS", "no")])
def test_without_the_attribute_the_name_gives_the_language(read, name, code):
    assert read(ts("", {"Yes": "Jo"}), name) == {code: {"Yes": "Jo"}}


def test_a_folder_s_files_are_laid_over_each_other(tmp_path):
    (tmp_path / "de.ts").write_text(ts("de", {"Yes": "Jawohl", "No": "Nee"}))
    (tmp_path / "DE_CH.TS").write_text(ts("de_CH", {"Yes": "Jo"}))
    for other in ("._de.ts", "notes.txt"):
        (tmp_path / other).write_bytes(b"\0\5\x16")
    assert read_own_languages([tmp_path]) == {"de": {"Yes": "Jo", "No": "Nee"}}


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (ts("de", {"{name} failed": "Fehler"}), "of '{name} failed' lacks '{name}'"),
        (ts("de", {"{name} failed": "{Name} defekt"}), "has '{Name}', but takes {name}"),
        (ts("de", {"Yes": "Ja {0}"}), "has '{0}', but takes no placeholder"),
        (ts("de", {"Yes": "Ja & Amen"}), "line 5"),
        (ts("de", {"Yes": "a" * 201}), "longer than 200"),
        (ts("tr", {NAME: "a" * 21}), "longer than 20 "),
        (ts("", {}), "names no language"),
        (ts("German", {}), "'German' is no two-letter code"),
        ("<html/>", "not a file of Qt Linguist"),
        ("", "line 1"),
        ('<!DOCTYPE TS [<!ENTITY a "b">]><TS/>', "XML entity"),
        pytest.param(" " * 2**20 + "<TS/>", "limit of 1 MiB", id="huge"),
    ],
)
def test_a_mistake_is_refused_with_its_file_and_cause(read, content, cause):
    with pytest.raises(InputError, match=r"ours\.ts") as refusal:
        read(content)
    assert cause in str(refusal.value)


def test_the_limits_on_all_files_together(tmp_path):
    file = tmp_path / "de.ts"
    file.write_text(ts("de", {f"{number:0200}": "a" * 200 for number in range(1300)}))
    with pytest.raises(InputError, match="over 1000000 characters"):
        read_own_languages([file] * 2)
    with pytest.raises(InputError, match="more than 100 files"):
        read_own_languages([file] * 101)


@pytest.mark.parametrize(
    ("name", "content", "doubt"),
    [
        ("de.ts", ts("de", {"Train Data": "Zug"}), "did you mean Train data?"),
        ("tr.ts", ts("tr", {"Yes": "Evet"}), "the driver sees 'tr'"),
        ("tr.ts", ts("de", {"Yes": "Evet"}), "it is taken for de"),
    ],
)
def test_what_is_likely_a_slip_costs_one_warning(read, name, content, doubt, caplog):
    assert read(content, name)
    (warning,) = caplog.messages
    assert doubt in warning


def test_a_template_has_every_phrase_and_what_we_have_for_it(read):
    assert read(template("bg")) == {"bg": {NAME: "Български", **catalogue("bg")}}
    assert read(template("tr")) == {"tr": {}}
    assert template("tr").count(b'type="unfinished"') == len(marked_phrases()) + 1


def test_a_file_that_qt_has_rewritten_reads_the_same(read, tmp_path):
    before = read(TURKISH)
    (source := tmp_path / "x.py").write_text(
        "".join(f'QCoreApplication.translate("x", "{english}")\n' for english in (NAME, "Language"))
    )
    subprocess.run([LUPDATE, source, "-ts", tmp_path / "ours.ts"], check=True, capture_output=True)
    del before["tr"]["Emergency stop"]  # Qt has marked it as vanished.
    assert read_own_languages([tmp_path / "ours.ts"]) == before
