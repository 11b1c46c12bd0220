"""What the session does for an adapter that shakes hands, pauses and sends later."""

import pytest

from support.words import WordsRig


@pytest.fixture
def rig(monkeypatch):
    rig = WordsRig(monkeypatch)
    rig.connect()
    return rig


def test_a_handshake_is_answered_but_is_no_live_evc(rig):
    rig.say("ping")
    assert rig.sent == b"hello\npong\n"
    assert not rig.display.evc.is_linked


def test_notices_keep_no_value_alive(rig):
    rig.say(80)
    for _ in range(5):
        rig.advance(0.5)
        rig.say("ping")
    assert rig.display.supervision.speed == 80
    rig.advance(0.6)
    assert rig.failures == ["silent for 3 s"]
    assert rig.display.supervision.speed is None


def test_the_time_out_rests_while_silence_is_expected_and_then_starts_anew(rig):
    rig.say(80, "bye")
    rig.advance(3600)
    rig.say("back")
    rig.advance(2.9)
    assert rig.failures == []
    rig.advance(0.2)
    assert rig.failures == ["silent for 3 s"]


def test_a_flood_is_dropped_even_while_silence_is_expected(rig):
    rig.say("bye")
    for _ in range(31):
        if rig.session:
            rig.session.receive(b"ping\n", is_more_waiting=True)
        rig.advance(0.1)
    assert len(rig.failures) == 1 and "faster than it can be read" in rig.failures[0]


def test_later_bytes_leave_at_their_times(rig):
    rig.say(0, "ask")
    rig.acknowledge()
    for seconds, sent in ((0.49, b"down\n"), (0.02, b"down\nup\n"), (0.5, b"down\nup\ndone\n")):
        rig.advance(seconds)
        assert rig.sent == b"hello\n" + sent


def test_later_bytes_never_reach_the_next_connection(rig):
    rig.say(0, "ask")
    rig.acknowledge()
    rig.disconnect()
    rig.connect()
    rig.advance(2)
    assert rig.sent == b"hello\ndown\nhello\n"
