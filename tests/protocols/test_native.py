"""The native adapter alone: bytes in, typed updates out, and back. The bytes are the manual's."""

import pytest

from dmi.etcs import items, updates
from dmi.etcs.requests import Acknowledged, Command, Entered, FromStm
from dmi.etcs.symbols import Symbol
from dmi.etcs.terms import Level, Mode, SystemStatus, Topic
from dmi.etcs.windows import WindowButton
from dmi.protocols.native import NativeAdapter
from support.wire import field, message, profile, real, whole


def read(data):
    (received,) = NativeAdapter().read(data)
    assert received.frame == data
    return received.updates


def test_values_come_with_their_types():
    said = read(message(field(0x01, real(120)), field(0x09, b"FS"), field(0x0C, b"4"), field(0x05)))
    assert said == [
        items.TRAIN_SPEED.of(120),
        items.MODE.of(Mode.FS),
        items.LEVEL.of(Level.NTC),
        items.RELEASE_SPEED.of(None),
    ]
    assert [type(update.value) for update in said] == [float, Mode, Level, type(None)]


@pytest.mark.parametrize(
    ("fields", "meaning"),
    [
        ([field(0x09, b"OS"), field(0x0D, b"\x09")], [updates.Asked(Topic.MODE, Mode.OS)]),
        ([field(0x0D)], [updates.Withdrawn()]),
        ([field(0x60, b"1, 2,LS")], [items.LEVELS_SUPPORTED.of(("1", "2", "LS"))]),
        ([field(0x14, b"\x00")], [updates.TrackConditionShown(Symbol.TC19)]),
        ([field(0x4C, b"\x00")], [updates.StatusStarted(SystemStatus.BALISE_READ_ERROR)]),
        ([field(0x0F)], [updates.TextRemoved(keeps_numbered=True), updates.StatusEnded()]),
        (
            [field(0x49, whole(7)), field(0x4A, b"\2"), field(0x0F, b"Wet"), field(0x0D, b"\x0f")],
            [updates.TextShown("Wet", id=7, is_important=False, asks=True)],
        ),
    ],
)
def test_several_fields_make_one_event(fields, meaning):
    assert read(message(*fields)) == meaning


def test_a_profile_may_come_in_pieces():
    adapter, data = NativeAdapter(), profile(0x19, whole(1000) + real(120))
    assert list(adapter.read(data[:5])) == []
    assert [received.updates for received in adapter.read(data[5:])] == [
        [updates.SpeedProfile(((1000, 120),))]
    ]


@pytest.mark.parametrize(
    ("asked", "fields"),
    [
        (Command.START, [field(0x1B, b"\0")]),
        (Command.NON_LEADING, [field(0x57, b"\0")]),
        (Acknowledged(Topic.TEXT, 7), [field(0x49, whole(7)), field(0x0D, b"\x0f")]),
        (Entered((items.DRIVER_ID.of("47"),)), [field(0x1C, whole(47))]),
        (Entered((items.DRIVER_ID.of("047"),)), [field(0x1C, whole(47)), field(0x53, b"047")]),
        (Entered((items.DRIVER_ID.of("ab"),)), [field(0x53, b"ab")]),
        (FromStm(b"\x21\x02"), [field(0x6D, b"\x21\x02")]),
    ],
)
def test_requests_become_fields(asked, fields):
    assert NativeAdapter().write(asked) == message(*fields)


def test_what_the_protocol_cannot_say_is_left_out():
    assert NativeAdapter().write(WindowButton.CLOSE) == b""
