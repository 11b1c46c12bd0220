"""A configuration, the driver's settings and a key profile."""

import shutil
import socket
import tomllib

import pytest
from PIL import Image

from dmi.codec import ap9
from support.command import PATIENCE
from support.promises import STORED, probed, warnings_of

TO_LEVEL = "key1 data1"
TO_TRAIN_DATA = f"{TO_LEVEL} key1 data1 key3"
TO_SINGLE_VALUES = f"{TO_TRAIN_DATA} switchEntry"


def after_pressing(dmi, buttons):
    presses = "".join(f"Press {button}\n" for button in buttons.split())
    dmi.write("start.txt", f"Mode SB ETCSLevel 1 Vtrain 0\n{presses}Seconds 1\n")
    return probed(dmi.run("--config", "stored/configuration.toml", "--scenario", "start.txt"))


def test_a_configuration_gives_its_options(dmi):
    result = dmi.run("--config", "stored/configuration.toml")
    assert warnings_of(result) == []
    assert probed(result)["speed"] == [71, 120, 250]
    assert Image.open(next(dmi.temporary.rglob("*.png"))).size == (320, 240)
    assert (dmi.folder / "stored" / "new.rec").read_text("utf-8").startswith("etcs-dmi recording")


def test_a_configuration_gives_its_levels(dmi):
    keys = after_pressing(dmi, TO_LEVEL)["keys"]
    assert [label for label, enabled in keys if enabled] == ["Level 1", "Level 3", "Mirel"]


def test_a_configuration_gives_its_language_and_train_types(dmi):
    shown = after_pressing(dmi, f"{TO_TRAIN_DATA} key1 data1 yes data1 close close dataView")
    assert shown["title"].startswith("Daten")
    assert {"Rychlík", "PASS 2", "205", "152", "160", "C2", "GB"} <= {
        value for value, _ in shown["lines"]
    }


def test_a_configuration_gives_its_fields_presets_choices_and_cross_check(dmi):
    shown = after_pressing(dmi, f"{TO_SINGLE_VALUES} data1 data2 data3 yes")
    assert [label for label, _ in shown["keys"]] == ["PASS 2", "FG 2"]
    assert [text for _, text in shown["fields"]] == ["FG 2", "600", "110"]
    assert shown["lines"] == [["????", "red"], ["600", "white"], ["????", "red"]]


@pytest.mark.parametrize(("digits", "colour"), [("key8", "red"), ("key8 key11 key11", "yellow")])
def test_a_configuration_gives_its_ranges_for_a_length_of_8_and_800(dmi, digits, colour):
    shown = after_pressing(dmi, f"{TO_SINGLE_VALUES} data1 {digits} data2")
    assert shown["lines"][1] == ["++++", colour]


class Keyboard:
    """The device that stored/keys.toml describes, on a loopback port."""

    def __init__(self, listener):
        listener.settimeout(PATIENCE)
        self.connection, _ = listener.accept()
        self.connection.settimeout(PATIENCE)
        self.heard = set()
        self._reader = ap9.Reader(["KEY", "BR", "BL", "LUX"])

    def answer_until(self, text, keys="00"):
        while text not in self.heard:
            data = self.connection.recv(256)
            assert data, f"the display left without sending {text}"
            for frame in self._reader.feed(data):
                values = {"KEY": (keys,), "LUX": ("255",)}.get(frame.command, frame.values)
                self.connection.sendall(ap9.encode(ap9.Frame(frame.command, values)))
                self.heard.add(str(frame))

    def tap(self, number):
        for keys in (f"{1 << number - 1:02X}", "00"):
            self.connection.sendall(ap9.encode(ap9.Frame("KEY", (keys,))))


@pytest.fixture
def start_with_keyboard(dmi, evc):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        keyboards = []

        def start():
            url = f"socket://127.0.0.1:{listener.getsockname()[1]}"
            profile = ("--keys-profile", "stored/keys.toml")
            display = dmi.start(*evc.options, "--mute", "--keys", url, *profile)
            keyboards.append(Keyboard(listener))
            keyboards[0].answer_until("KEY")
            return display, keyboards[0]

        yield start
        for keyboard in keyboards:
            keyboard.connection.close()


def test_a_key_profile_gives_its_commands_scales_and_keys(start_with_keyboard, evc):
    display, keyboard = start_with_keyboard()
    keyboard.answer_until("BR150")  # The default brightness is 60 %, here of 250 and of 50.
    keyboard.answer_until("BL30")
    evc.send(Mode="FS", TextID=5, TextMsg="Hello", Ack="TextMsg")
    display.expect("acknowledge")
    keyboard.tap(1)
    assert evc.expect("Ack") == {"TextID": 5, "Ack": "TextMsg"}
    keyboard.tap(3)
    keyboard.answer_until("BR175")
    keyboard.tap(8)
    keyboard.answer_until("LUX")


def test_the_settings_are_used_and_survive_a_change_of_one(dmi, start_with_keyboard, evc):
    file = dmi.folder / "config" / "etcs-dmi" / "settings.toml"
    file.parent.mkdir(parents=True)
    shutil.copy(STORED / "settings.toml", file)
    display, keyboard = start_with_keyboard()
    evc.send(Mode="FS", ReportsWanted=True, TextMsg="Hello", Ack="TextMsg")
    assert evc.expect("Language")["Language"] == "cs"
    display.expect("acknowledge")
    keyboard.tap(2)
    keyboard.tap(1)
    evc.expect("Ack")  # By now the key before it has made the display louder.
    assert display.stop().status == 0
    stored = tomllib.loads((STORED / "settings.toml").read_text())
    del stored["format"]
    assert (stored | {"volume": 90}).items() <= tomllib.loads(file.read_text()).items()
    assert list(file.parent.iterdir()) == [file]
