"""The conversation with the AP9, on a manual clock and with the test as the device."""

import pytest

from dmi.clock import ManualClock
from dmi.files.keys_profile import read_keys_profile
from dmi.links.keys.session import Ap9Session


class Device:
    def __init__(self, profile_path=None):
        self.clock = ManualClock()
        self.events, self.dimming, self.failures, self._written = [], [], [], b""
        self.session = Ap9Session(
            self.clock,
            read_keys_profile(profile_path),
            self,
            lambda move, name: self.events.append(f"{move} {name}"),
            self.dimming.append,
        )
        self.session.opened()

    def write(self, data):
        self._written += data

    def fail(self, reason):
        self.failures.append(reason)
        self.session.closed()

    def say(self, *frames):
        self.session.receive(b"".join(b"\x1b#%s\r" % frame.encode() for frame in frames))

    def heard(self, *commands):
        """The frames with those commands since the last call."""
        text, self._written = self._written.decode(), b""
        frames = [frame.removeprefix("\x1b#") for frame in text.split("\r")[:-1]]
        return [frame for frame in frames if frame.startswith(commands)]

    def answer_polls(self, report, times=10):
        for _ in range(times):
            self.say(report)
            self.clock.advance(0.02)

    def serve_lights(self, light, seconds):
        """Returns the brightness commands."""
        levels = []
        for _ in range(seconds * 50):
            while frames := self.heard("B", "L", "S"):
                levels += [frame for frame in frames if frame[0] == "B"]
                self.say(*(f"S{light}" if frame == "S" else frame for frame in frames))
            self.clock.advance(0.02)
        return levels


@pytest.fixture
def device():
    """With the lights set and acknowledged."""
    device = Device()
    device.say("K000000")
    assert device.serve_lights(0, 1) == ["B60"]
    device.dimming.clear()
    return device


@pytest.fixture
def own(tmp_path):
    def with_profile(text):
        (tmp_path / "own.toml").write_text(text)
        return Device(tmp_path / "own.toml")

    return with_profile


def test_while_idle_only_the_keys_are_polled_every_20_ms(device):
    device.heard()
    device.answer_polls("K000000", 50)
    assert device.heard("") == ["K"] * 50
    assert device.events == device.dimming == []


def test_each_change_is_one_event_and_releases_come_first(device):
    device.say("K000001", "K000001", "K800001", "K800200", "K00000a", "K000000")
    assert device.events == [
        *("press F1", "press autoBrightness", "release F1", "press F10"),
        *("release F10", "release autoBrightness", "press F2", "press F4"),
        *("release F2", "release F4"),
    ]


@pytest.mark.parametrize(
    "bad",
    ["K", "K00000", "K0000000", "K00000G", "K0x0002", "K+00002", "K000002,1", "Q000002", "K?"],
)
def test_a_garbled_report_neither_presses_nor_releases(device, bad):
    device.say("K000001", bad)
    assert device.events == ["press F1"]


def test_a_device_that_falls_silent_loses_its_keys_until_they_are_let_go(device):
    device.answer_polls("K000001")
    device.clock.advance(0.4)
    assert device.events == ["press F1"]
    device.clock.advance(0.2)
    assert len(device.failures) == 1
    device.session.opened()
    device.clock.advance(60)
    device.answer_polls("K000001")
    device.answer_polls("K000000")
    assert device.events == ["press F1", "cancel F1"]
    device.say("K000001")
    assert (device.events[2:], len(device.failures)) == (["press F1"], 1)


def test_a_device_that_only_reports_changes_may_hold_a_key_in_silence(device):
    for report in ("K000001", "K000001", "K000000") * 5:
        device.say(report)
        device.clock.advance(10)
    assert device.events == ["press F1", "release F1"] * 5


def test_a_refused_poll_is_logged_after_two_retries(device, caplog):
    device.answer_polls("K?", 2)
    assert caplog.messages == []
    device.answer_polls("K?", 9)
    assert caplog.messages == ["keys: K was refused (tries: 3)"]


def test_a_refused_command_is_retried_twice_and_then_logged(device, caplog):
    device.session.lights.set(30, False)
    device.say("L30", "B?", "B?")
    assert caplog.messages == []
    device.say("B?", "B?")
    device.clock.advance(5)
    assert device.heard("B", "L") == ["B30", "L30", "B30", "B30"]
    assert caplog.messages == ["keys: B30 was refused (tries: 3)"]
    assert device.dimming == [False]


def test_a_retry_that_is_acknowledged_ends_the_matter(device, caplog):
    device.session.lights.set(30, False)
    device.say("L30", "B?", "B30")
    device.clock.advance(5)
    assert (device.heard("B"), caplog.messages, device.dimming) == (["B30"] * 2, [], [True])


def test_the_ack_of_an_older_value_is_not_taken_for_the_newer(device, caplog):
    device.session.lights.set(30, False)
    device.session.lights.set(40, False)
    device.say("B30", "L40")
    device.clock.advance(5)
    assert device.heard("B") == ["B30", "B40", "B40", "B40"]
    assert caplog.messages == ["keys: B40 was not answered (tries: 3)"]


def test_a_device_that_starts_late_still_gets_its_lights():
    device = Device()
    device.clock.advance(5)
    device.heard()
    device.say("K000000")
    assert device.heard("B", "L") == ["B60", "L60"]


def test_automatic_brightness_follows_the_sensor_until_it_is_switched_off(device):
    device.session.lights.set(60, True)
    assert device.serve_lights(1023, 5)[-1] == "B100"
    assert device.serve_lights(1023, 5) == []
    assert device.serve_lights(0, 5)[-1] == "B20"
    assert device.serve_lights(5000, 5) == []
    device.session.lights.set(60, False)
    assert device.serve_lights(0, 1) == ["B60"]
    device.clock.advance(5)
    assert device.heard("S") == []


def test_a_broken_sensor_is_logged_once(device, caplog):
    device.session.lights.set(60, True)
    assert device.serve_lights("?", 5) == []
    assert caplog.messages == ["keys: S was refused (tries: 3)"]


def test_another_makers_commands_ranges_and_keys(own):
    device = own("""
        timing.poll = 0
        commands = { keys = "KEY", brightness = "BR", backlight = "" }
        values = { key_digits = 2, full_brightness = 255, dark = 900, bright = 100 }
        keys = { 1 = "ack", 8 = "ack" }
    """)
    assert device.heard("") == ["BR153"]
    device.say("BR153", "KEY01", "KEY83", "KEY80", "KEY00")
    assert device.events == ["press ack", "release ack"]
    device.session.lights.set(60, True)
    assert device.serve_lights(50, 5)[-1] == "BR255"
