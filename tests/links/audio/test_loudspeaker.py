"""What reaches ALSA, caught by its file plug-in."""

import array
from contextlib import ExitStack, closing

import pytest

from dmi.app.assembly import open_loudspeaker
from dmi.links.audio.loudspeaker import Loudspeaker
from dmi.model.preferences import Preferences, Settings
from support.hearing import strongest
from support.rig import Rig
from support.systems import needs_alsa
from support.waiting import wait_until
from support.waves import tone

pytestmark = needs_alsa

RATE = 22050
PITCHES = (523, 785, 940, 2300)
IN_TSM = {"Mode": "FS", "Supervision1": "TSM"}


@pytest.fixture
def capture(use_alsa, tmp_path):
    file = tmp_path / "heard.raw"
    file.touch()
    use_alsa(f'pcm.!default {{ type file; slave.pcm {{ type null }}; file "{file}"; format raw }}')

    def listen(seconds):
        size = 2 * int(seconds * RATE)
        # In one reading, as each new start empties the file.
        return array.array(
            "h", wait_until(lambda: len(data := file.read_bytes()) >= size and data[:size])
        )

    return listen


@pytest.fixture
def loud_rig():
    with closing(Loudspeaker()) as speaker:
        yield Rig(speaker=speaker)


def pitch(samples, start):
    """The strongest of the four sounds' pitches in the 10 ms from `start`."""
    piece = samples[int(start * RATE) :][: RATE // 100]
    assert max(piece) > 1000
    return strongest(piece, RATE, PITCHES)


@pytest.mark.parametrize(
    ("values", "pitch_by_time"),
    [
        ({"TextMsg": "Hello"}, {0.02: 940, 0.22: 940}),
        (IN_TSM | {"Supervision2": "OvS"}, {0.03: 523, 0.31: 785, 0.78: 523, 1.06: 785}),
        # The pair lasts 0.46 s; here are the first and the twenty-first.
        (IN_TSM | {"Supervision2": "WaS"}, {0.03: 523, 0.22: 785, 9.23: 523, 9.42: 785}),
    ],
    ids=["Sinfo", "S1", "S2"],
)
def test_a_message_is_heard(capture, loud_rig, values, pitch_by_time):
    loud_rig.send(**values)
    samples = capture(max(pitch_by_time) + 0.01)
    assert {time: pitch(samples, time) for time in pitch_by_time} == pitch_by_time


def test_a_touch_is_heard(capture, open_screen):
    with closing(Loudspeaker()) as speaker:
        screen = open_screen(speaker=speaker)
        screen.send(Mode="OS")
        screen.tap("B")
        assert pitch(capture(0.01), 0) == 2300


def test_without_a_device_there_is_one_warning_and_all_else_works(use_alsa, caplog, capfd):
    use_alsa("")
    with closing(Loudspeaker()) as speaker:
        rig = Rig(speaker=speaker)
        for status in ("OvS", "WaS", "IntS", "IndS"):
            rig.send(**IN_TSM, Supervision2=status, Vtrain=70)
        wait_until(lambda: caplog.messages)
    assert [line.partition(":")[0] for line in caplog.messages] == ["no sound"]
    assert capfd.readouterr().err == ""
    assert rig.display.supervision.speed == 70


def test_the_volume_holds_for_new_sounds_and_reaches_a_sounding_warning(use_alsa, tmp_path):
    file = tmp_path / "heard.raw"
    file.touch()
    use_alsa(f'pcm.!default {{ type file; slave.pcm {{ type null }}; file "{file}"; format raw }}')

    def peak():
        """Of the first second of what was played last; each new start empties the file."""
        with file.open("rb") as heard:
            data = heard.read(2 * RATE)
        return max(array.array("h", data)) if len(data) == 2 * RATE else 0

    with closing(Loudspeaker()) as speaker:
        speaker.follow(Settings(volume=20))
        Rig(speaker=speaker).send(**IN_TSM, Supervision2="WaS")
        quiet = wait_until(peak)
        speaker.follow(Settings(volume=100))
        loud = wait_until(lambda: (now := peak()) > quiet and now)
    assert loud / quiet == pytest.approx(10, rel=0.02)  # 20 dB


@pytest.mark.parametrize(("presses", "heard"), [(0, 2300), (1, 523)])
def test_a_themes_sound_is_heard_while_it_is_chosen(capture, tmp_path, presses, heard):
    (tmp_path / "sounds").mkdir()
    (tmp_path / "sounds" / "Warning.WAV").write_bytes(tone([2300], 0.2, RATE))
    with ExitStack() as stack:
        speaker = open_loudspeaker(stack, preferences := Preferences())
        rig = Rig(speaker=speaker, preferences=preferences, theme=tmp_path)
        for _ in range(presses):
            preferences.themes.step()
        rig.send(**IN_TSM, Supervision2="WaS")
        assert pitch(capture(0.05), 0.03) == heard
