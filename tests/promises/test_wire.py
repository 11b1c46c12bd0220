"""Every item of the EVC protocol, and the words of the desk socket."""

import struct

import pytest

from dmi.codec.evc import Field, General, Profile, Reader, encode
from dmi.codec.evc_items import ITEMS, PROFILES
from support import wire
from support.promises import connect_to, released_lines

SAMPLES = {
    "float": (wire.real(120.5), 120.5),
    "int": (wire.whole(1234), 1234),
    "byte": (b"\x02", 2),
    "flag": (b"\x01", True),
    "text": ("Žďár".encode(), "Žďár"),
    "bytes": (b"\x21\xab", "21ab"),
}


def values_of(kind, words):
    """Pairs of the bytes on the wire and the value that they stand for."""
    if kind in SAMPLES:
        return [SAMPLES[kind]]
    if kind == "word":
        return [(word.encode(), word) for word in words]
    codes = [(bytes.fromhex(word[:2]), word[3:]) for word in words]
    return [(code, (name,)) for code, name in codes] if kind == "codes" else codes


@pytest.mark.parametrize("line", released_lines("wire_items.txt"), ids=lambda line: line.split()[1])
def test_an_item_keeps_its_id_name_direction_type_and_codes(line):
    number, name, direction, kind, *words = line.split()
    item_id = int(number, 16)
    assert (ITEMS | PROFILES)[name].direction.name in (direction, "BOTH")
    for data, value in values_of(kind.removeprefix("points-of-"), words):
        if kind.startswith("points-of-"):
            frame = wire.profile(item_id, struct.pack("<i", 700) + data)
            message = Profile(name, ((700, value),))
        else:
            frame = wire.message(wire.field(item_id, data))
            message = General((Field(name, value),))
        assert list(Reader().feed(frame)) == [message]
        assert encode(message) == frame


def test_the_desk_socket_keeps_its_words(dmi):
    train = dmi.start("evc", "--line", "demo", "--manual", "--listen", 0, "--desk-listen", 0)
    with connect_to(train.expect("desk", "stderr")) as desk, desk.makefile("r") as lines:

        def ask(command):
            desk.sendall(f"{command}\n".encode())
            return next(line for line in lines if not line.startswith("brakes")).strip()

        def pairs(line, first_word):
            assert line.split()[0] == first_word
            return dict(word.split("=") for word in line.split()[1:])

        assert next(lines) == "etcs-desk 1\n"
        assert {"service", "emergency", "cut_off"} <= set(pairs(next(lines), "brakes"))
        for command, key, value in [
            ("lever -75", "lever", "-75"),
            ("direction reverse", "direction", "reverse"),
            ("direction neutral", "direction", "neutral"),
            ("direction forward", "direction", "forward"),
            ("cab off", "cab", "off"),
            ("cab on", "cab", "on"),
            ("speed 0", "source", "supplied"),
            ("speed off", "source", "physics"),
            ("auto on", "auto", "on"),
            ("auto off", "auto", "off"),
            ("restart", "position", "0.0"),
        ]:
            # In one write, so that no cycle of the train comes between the two.
            assert ask(f"{command}\nstate") == "ok"
            state = pairs(ask(""), "state")
            assert state[key] == value, command
        assert {"time", "speed", "service", "emergency", "cut_off"} <= set(state)
        assert ask("lever full").startswith("error ")
