"""A layout's own texts follow the driver's language, through qsTr and a .ts file beside it."""

import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

import pytest
from PySide6.QtCore import QTranslator

from dmi.app.assembly import DisplayConfig, build_display, open_window
from dmi.clock import ManualClock
from dmi.errors import InputError
from dmi.files.layout_texts import read_layout_texts
from dmi.files.qm import packed
from dmi.files.watched import WatchedFiles
from dmi.model.languages import LANGUAGES
from dmi.view.application import start_qt

LAYOUT = """import QtQuick
Item {
    width: 640; height: 480
    property int cars: 1
    property string plain: qsTr("Pipe")
    property string all: [qsTr("Pipe", "to smoke"), qsTr("%1 bar ").arg(5), part.text,
                          qsTr("%n car(s)", "", cars), qsTr("Other")].join("|")
    Part { id: part }
}"""


def message(source, translation, comment=""):
    if not isinstance(translation, str):
        translation = "".join(f"<numerusform>{form}</numerusform>" for form in translation)
    return (
        f'<message numerus="{"yes" if "%n" in source else "no"}"><source>{source}</source>'
        f"<comment>{comment}</comment><translation>{translation}</translation></message>"
    )


def ts(language="", **contexts):
    inner = "".join(f"<context><name>{n}</name>{text}</context>" for n, text in contexts.items())
    return f'<TS version="2.1" language="{language}">{inner}</TS>'


def pipe(wording, language=""):
    return ts(language, Mine=message("Pipe", wording))


@pytest.fixture
def show(qapp, tmp_path):
    def open_one(files, language="de", folder="a"):
        part = 'import QtQuick\nItem { property string text: qsTr("Pipe") }'
        for name, text in {"Mine.qml": LAYOUT, "Part.qml": part, **files}.items():
            (path := tmp_path / folder / name).parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, "utf-8")
        config = DisplayConfig(layout=tmp_path / folder / "Mine.qml", language=language)
        return open_window(stack, build_display(ManualClock(), config), config)

    start_qt(off_screen=True)
    with ExitStack() as stack:
        yield open_one


def choose(view, language):
    view.pane.display.preferences.change(language=language)
    view.pane.display.clock.advance(0)


@pytest.mark.parametrize(
    ("name", "attribute"),
    [
        *((name, "") for name in ("Mine_de.ts", "de.ts", "i18n/qml_de.ts", "mine-DE.TS")),
        ("translations/Mine_de_AT.ts", ""),
        ("German.ts", "de_DE"),
        ("fr.ts", "de"),
    ],
)
def test_the_names_that_a_file_may_have(show, name, attribute):
    assert show({name: pipe("Leitung", attribute)}).layout.property("plain") == "Leitung"


def test_contexts_disambiguations_arguments_and_plurals_follow_the_driver(show):
    mine = (
        message("Pipe", "Potrubí")
        + message("Pipe", "Dýmka", "to smoke")
        + message("%1 bar ", "barů: %1 ")
        + message("%n car(s)", ["%n vůz", "%n vozy", "%n vozů"])
    )
    english = ts(Mine=message("%n car(s)", ["%n car", "%n cars"]) + message("Other", "More"))
    view = show({"cs.ts": ts(Mine=mine, Part=message("Pipe", "Roura")), "en.ts": english}, "en")
    assert view.layout.property("all") == "Pipe|5 bar |Pipe|1 car|More"
    choose(view, "cs")
    assert view.layout.property("plain") == "Potrubí"
    for cars, text in {1: "1 vůz", 3: "3 vozy", 5: "5 vozů"}.items():
        view.layout.setProperty("cars", cars)
        assert view.layout.property("all") == f"Dýmka|barů: 5 |Roura|{text}|More"
    choose(view, "fr")
    assert view.layout.property("all") == "Pipe|5 bar |Pipe|5 cars|More"


def test_each_pane_has_its_own_files_and_language(show):
    files = {"de.ts": pipe("Leitung"), "fr.ts": pipe("Conduite")}
    views = [show(files), show(files, "fr", "b"), show({"de.ts": pipe("Rohr")}, "en", "c")]
    views.append(show({}, "de", "d"))
    choose(views[2], "de")
    for view in views:
        view.picture()
    texts = [view.layout.property("plain") for view in views]
    assert texts == ["Leitung", "Conduite", "Rohr", "Pipe"]


def test_a_saved_file_is_noticed_and_a_broken_one_keeps_the_picture(show):
    view = show({"i18n/de.ts": pipe("Leitung")})
    watched, file = WatchedFiles([view.pane.path]), view.pane.path.parent / "i18n/de.ts"
    file.write_text(pipe("Hauptluftleitung"))
    assert watched.changes() == {file}
    view.pane.reload(pytest.fail)
    file.write_text("<TS>\n<context>")
    with pytest.raises(InputError, match=r"de\.ts.*line 2"):
        view.pane.reload(pytest.fail)
    assert view.layout.property("plain") == "Hauptluftleitung"


def test_a_faulty_file_is_named_and_stops_nothing(show, caplog):
    view = show({"de.ts": pipe("Leitung"), "German.ts": pipe("Rohr"), "app.ts": "let a = 1;"})
    assert view.layout.property("plain") == "Leitung"
    [warning] = caplog.messages
    assert "German.ts: it names no language" in warning


def test_plural_forms_are_picked_as_by_qts_own_compiler(qapp, tmp_path):
    others = ["pt_PT", "ru", "uk", "lt", "lv", "mk", "is", "ga", "mt", "cy", "ar", "tr", "ja"]
    files = [tmp_path / f"{code}.ts" for code in (*LANGUAGES, *others)]
    for file in files:
        file.write_text(ts(file.stem.replace("no", "nb"), A=message("%n", list("abcdef"))))
    lrelease = Path(sys.executable).with_name("pyside6-lrelease")
    if not lrelease.exists():
        pytest.skip("Qt's lrelease is not installed")
    subprocess.run([lrelease, *files], check=True, capture_output=True)
    for file in files:
        [texts] = read_layout_texts([file], pytest.fail).values()
        ours, qts, data = QTranslator(), QTranslator(), packed(texts)
        assert ours.load(data)
        assert qts.load(str(file.with_suffix(".qm")))
        picked = [[each.translate("A", "%n", "", n) for n in range(230)] for each in (ours, qts)]
        assert picked[0] == picked[1], file.stem
