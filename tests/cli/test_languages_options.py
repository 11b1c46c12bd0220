"""--languages, --translations and `dmi translate`, through the command."""

import pytest
from PySide6.QtGui import QImage

from support.linguist import TURKISH, ts


def picture(dmi, *call):
    dmi.run(*call, "-o", "out.png").output()
    return QImage(str(dmi.folder / "out.png"))


def test_from_a_template_to_a_picture(dmi):
    dmi.run("translate", "TR").output()
    text = (dmi.folder / "tr.ts").read_text("utf-8")
    assert "exists already" in dmi.run("translate", "tr").complaint()
    for english, own in (("Name of this language", "Türkçe"), ("Emergency stop", "SH refused")):
        before, source, after = text.partition(f"<source>{english}</source>")
        text = before + source + after.replace("</translation>", f"{own}</translation>", 1)
    dmi.write("tr.ts", text)
    stop = dmi.write("stop.txt", "Mode FS SysStatus EmergencyStop")
    turkish = picture(dmi, "snapshot", stop, "--translations", ".", "--languages", "tr,en")
    refused = dmi.write("refused.txt", 'Mode FS TextMsg "SH refused"')
    assert turkish == picture(dmi, "snapshot", refused)


def test_a_recording_plays_without_the_file(dmi):
    dmi.write("cab/own/tr.ts", TURKISH)
    dmi.write("cab/dmi.toml", 'translations = "own"\nlanguages = ["TR", "de_AT"]')
    scenario = dmi.write("s.txt", "Mode FS Vtrain 0\nSysStatus EmergencyStop\nVtrain 0")
    call = "--config", "cab/dmi.toml", "--scenario", scenario, "--record", "run.rec"
    assert dmi.run(*call).status == 0
    (dmi.folder / "cab/own/tr.ts").unlink()
    assert "Acil duruş" in dmi.run("replay", "run.rec").output()


def test_the_gallery_has_an_own_language(dmi):
    call = "design", "sheet", "touch", "--only", "Türkçe", "-o", "out.png"
    assert "with 1 of" in dmi.run(*call, "--translations", dmi.write("tr.ts", TURKISH)).output()


@pytest.mark.parametrize(
    ("config", "complaint"),
    [
        ('\nlanguages = "de, xx"', "dmi.toml, line 2: languages: --languages 'xx' is not one of"),
        ("languages = []", "line 1: languages: '' is not one of en, cs"),
        ('languages = "de"\nlanguage = "en"', "line 2: language: --language 'en' is not one of"),
        ('translations = "de.ts"', "de.ts: the translation of '{name} failed' lacks '{name}'"),
    ],
)
def test_a_mistake_is_one_line(dmi, config, complaint):
    dmi.write("de.ts", ts("de", {"{name} failed": "Fehler"}))
    assert complaint in dmi.run("--config", dmi.write("dmi.toml", config)).complaint()
