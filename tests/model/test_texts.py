"""The list of text messages (8.2.3.4)."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dmi.model.texts import wrap


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        ("ab cd", ["ab cd"]),
        ("ab cde f", ["ab", "cde f"]),
        ("a bcdefghijkl m", ["a", "bcdef", "ghijk", "l m"]),
    ],
)
def test_wrapping_breaks_at_a_space_or_else_within_the_word(text, lines):
    assert wrap(text, lambda line: len(line) <= 5) == lines


@given(st.text("ab ", max_size=40), st.integers(1, 9))
def test_wrapping_loses_no_letter_and_every_line_fits(text, width):
    lines = wrap(text, lambda line: len(line) <= width)
    assert "".join(lines).replace(" ", "") == text.replace(" ", "")
    assert max(map(len, lines)) <= width


def test_a_repeated_text_shows_and_sounds_once(rig):
    for _ in range(3):
        rig.send(TextMsg="Wet rails")
        rig.advance(1)
    assert (rig.texts(), rig.sounds()) == (["Wet rails"], ["info"])


def test_a_text_with_an_id_is_replaced_and_removed_by_it(rig):
    rig.send(("TextID", 1), ("TextMsg", "one"), ("TextID", 2), ("TextMsg", "two"), TextMsg="plain")
    rig.send(TextID=1, TextMsg="new")
    assert rig.texts() == ["new", "plain", "two"]
    rig.send(TextRemove=2)
    assert rig.texts() == ["new", "plain"]
    rig.send(TextMsg=None)
    assert rig.texts() == ["new"]
    rig.send(TextRemove=None)
    assert rig.texts() == []


def test_ordinary_texts_stay_hidden_and_silent_while_one_waits_in_the_queue(rig):
    rig.send(Mode="OS", Ack="Mode")
    rig.send(TextMsg="asked", Ack="TextMsg")
    rig.advance(1)
    rig.sounds()
    rig.send(TextMsg="ordinary")
    assert (rig.texts(), rig.sounds()) == ([], [])  # 5.4.1.10
    rig.acknowledge()
    rig.advance(1)
    assert rig.texts() == ["asked"]
    rig.advance(1)
    rig.sounds()
    rig.acknowledge()
    assert (rig.texts(), rig.sounds()) == (["ordinary", "asked"], ["click", "info"])


def test_a_flood_of_texts_drops_neither_a_request_nor_a_system_status(rig):
    rig.send(TextMsg="asked", Ack="TextMsg", SysStatus="OdometerImpaired")
    for number in range(150):
        rig.send(TextMsg=str(number))
    assert {"asked", "Odometer impaired", "149"} <= set(rig.messages())
    assert "0" not in rig.messages()


def test_a_long_request_joins_the_list_once_acknowledged(rig):
    words = [letter * 20 for letter in "abcdef"]  # A line each.
    rig.send(TextMsg=" ".join(words), Ack="TextMsg")
    rig.display.input.activate("ack")
    assert rig.texts() == words[:5]
    rig.press_button("textDown")
    assert rig.texts() == words[1:]
