"""The dialogues with an EVC that knows only the thesis's appendix B, in its own bytes."""

import struct

import pytest

from support import thesis
from support.driver import (
    DELAY,
    MAIN,
    OVERRIDE,
    RADIO_DATA,
    SETTINGS,
    SHUNTING,
    SPECIAL,
    START,
    TRAIN_DATA,
)

whole, real = struct.Struct("<i").pack, struct.Struct("<f").pack


def understood(screen):
    """The fields sent since the last call, without the ids that the appendix lacks."""
    data, fields = bytes(screen.sent), {}
    screen.sent.clear()
    while data := data.lstrip(thesis.START + thesis.OK):
        end = 3 + struct.unpack_from("<H", data, 1)[0] // 8
        body, data = data[3:end], data[end:]
        while body:
            item, bits = struct.unpack_from("<BH", body)
            fields[item], body = body[3 : 3 + bits // 8], body[3 + bits // 8 :]
    return {item: value for item, value in fields.items() if item <= 0x2D}


def report(screen, mode):
    screen.feed(thesis.general({thesis.MODE: mode, thesis.LEVEL: b"1", thesis.VTRAIN: 0}))


@pytest.mark.parametrize("level", [1, 2])
def test_a_whole_mission(open_driver, level):
    """It never hears the driver's level, and answers nothing but by a change of mode."""
    driver = open_driver()
    evc = driver.screen
    report(evc, b"SB")
    driver.fill("1010", level)
    if level == 2:
        driver.select(3)
        driver.fill("321", "9")
        driver.complete()
        evc.advance(5)
    assert understood(evc) == {0x1C: whole(1010)} | ({0x24: whole(321)} if level == 2 else {})
    driver.select(TRAIN_DATA)
    driver.fill(2)
    driver.complete()
    driver.enter()
    driver.fill("9876")
    driver.select(START)
    train = {0x25: b"Regional", 0x26: whole(80), 0x28: real(135), 0x29: real(140), 0x2A: b"\0"}
    assert understood(evc) == train | {0x1D: whole(9876), 0x1B: b"\0"}
    report(evc, b"SR")
    driver.open(SPECIAL)
    driver.select(2)
    driver.fill("35", "1200")
    driver.complete()
    driver.close()
    driver.open(OVERRIDE)
    driver.select(1)
    assert understood(evc) == {0x1F: real(35), 0x20: real(1200), 0x1B: b"\4"}
    for mode, button, code in ((b"SR", SHUNTING, 1), (b"SH", 9, 3), (b"SH", SHUNTING, 2)):
        report(evc, mode)
        driver.open(MAIN)
        driver.select(button, DELAY)
        assert understood(evc) == {0x1B: bytes([code])}
    report(evc, b"SB")
    assert driver.sees.title == "Driver ID"


def test_the_radio_network_and_vbcs(standby):
    standby.select(RADIO_DATA)
    standby.select(6, DELAY)
    standby.fill(1)
    standby.close()
    standby.close()
    standby.open(SETTINGS)
    for button in (5, 6):
        standby.select(button)
        standby.fill(str(button))
        standby.complete()
        standby.enter()
    assert understood(standby.screen) == {0x23: b"GSM-R A", 0x21: whole(5), 0x22: whole(6)}
