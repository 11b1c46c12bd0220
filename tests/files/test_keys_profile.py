"""The hard keyboard's profile."""

import pytest
from attrs import astuple

from dmi.errors import InputError
from dmi.files.keys_profile import read_keys_profile


def test_the_shipped_profile_is_the_contract():
    profile = read_keys_profile()
    assert astuple(profile.port) == (115200, 8, "none", 1)
    assert (profile.timing.poll, profile.timing.retries) == (0.02, 2)
    assert astuple(profile.commands) == ("K", "B", "L", "S", "?")
    names = "F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 H2 H3 H4 H5 H6 H7 ack dim brighten quieter louder"
    names += " language speedInfo autoBrightness"
    assert profile.keys == dict(enumerate(names.split(), 1))


def test_a_profile_as_people_save_it_overrides_only_what_it_names(tmp_path):
    text = '[Port]\r\nParity = "EVEN"\r\n[timing]\r\npoll = 0,05\r\n[KEYS]\r\n3 = "speed-info"\r\n'
    (tmp_path / "own.toml").write_text(text, encoding="utf-16")
    profile = read_keys_profile(tmp_path / "own.toml")
    assert astuple(profile.port) == (115200, 8, "even", 1)
    assert profile.timing.poll == 0.05
    assert profile.keys == {3: "speedInfo"}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("format = 2", ["format", "2"]),
        ("[port", ["table declaration"]),
        ("port = 3", ["port", "table"]),
        ("[prot]", ["prot", "did you mean port"]),
        ("port.bauds = 1", ["bauds", "did you mean baud"]),
        ("port.baud = 0", ["port", "baud", "outside"]),
        ('port.baud = "fast"', ["port.baud", "not a number"]),
        ('port.parity = "some"', ["port.parity", "even"]),
        ("timing.poll = 0.0001", ["timing", "poll"]),
        ("timing.poll = 1", ["timing", "silence"]),
        ('commands.keys = ""', ["commands", "keys"]),
        ('commands.light = "a,b"', ["commands", "light", "comma"]),
        ('commands.light = "Č"', ["commands", "light", "ASCII"]),
        ('commands.light = "K"', ["commands", "two commands"]),
        ("values.bright = 0", ["values", "differ"]),
        ("values.bright = 2000", ["values", "bright", "1023"]),
        ("keys = 1", ["keys", "table"]),
        ('keys.25 = "F1"', ["keys", "25", "1 to 24"]),
        ('keys.1 = "lowder"', ["keys.1", "did you mean louder"]),
    ],
)
def test_a_wrong_profile_is_refused_with_file_key_and_reason(tmp_path, text, words):
    path = tmp_path / "own.toml"
    path.write_text(text + "\n", "utf-8")
    with pytest.raises(InputError) as refusal:
        read_keys_profile(path)
    file, _, reason = str(refusal.value).partition(": ")
    assert file == f"{path}, line 1"
    assert [word for word in words if word not in reason] == [], reason
