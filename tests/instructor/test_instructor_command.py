"""`dmi instructor` and its class file."""

import pytest

from dmi.errors import InputError
from dmi.instructor.class_file import Seat, read_class
from dmi.links.tcp.address import Address
from support.command import Command


def test_a_class_file_as_notepad_saves_it(tmp_path):
    text = 'Format = 1\r\nKey = "class.key"\r\ncabs = [{ Name = "Žofie", address = " 7001" }]\r\n'
    (tmp_path / "class.toml").write_bytes(text.encode("utf-16"))
    seats = [Seat(Address("127.0.0.1", 7001), "Žofie")]
    assert read_class(tmp_path / "class.toml") == (seats, tmp_path / "class.key")


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("format = 2", "this release reads 1"),
        ('cabs = [\n{ address = "7001" },\n{ address = "7001" }]', "line 3: .* already"),
        ('cabs = [{ address = "left" }]', "cabs.0.: address: 'left' is not HOST:PORT"),
        ('cabs = [{ adress = "7001" }]', "address"),
        ("cabs = [" + '{ address = "7001" },' * 13 + "]", "13 entries; 0 to 12"),
    ],
)
def test_a_wrong_class_file(tmp_path, text, complaint):
    (tmp_path / "class.toml").write_text(text)
    with pytest.raises(InputError, match=complaint):
        read_class(tmp_path / "class.toml")


def test_the_command_complains_in_one_line(tmp_path):
    with Command(tmp_path) as dmi:
        assert "HOST:PORT" in dmi.run("instructor", "Ann=left").complaint()
        assert "already" in dmi.run("instructor", "7001", "Ann=7001").complaint()
        assert "needs a screen" in dmi.run("instructor").complaint(1)
