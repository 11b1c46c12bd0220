"""An STM's sounds as they reach ALSA."""

import array
import os
import wave
from contextlib import closing

import pytest

from dmi import resources
from dmi.app.stms import stm_services
from dmi.files.stm_config import read_services
from dmi.links.audio.loudspeaker import Loudspeaker
from dmi.model.preferences import Settings
from support.hearing import capturing, samples_in, strongest
from support.rig import Rig
from support.stm import NATIONAL, LocalStm
from support.stm_wire import CS, HS, ONCE, REPEAT, STOP, sound
from support.systems import needs_alsa
from support.waiting import wait_until
from support.waves import tone

pytestmark = needs_alsa

RATE = 24000
LOW, REST, HIGH = (20, 2), (0, 1), (255, 3)  # 640 Hz, silence and 8160 Hz.


@pytest.fixture
def record(use_alsa, tmp_path):
    """Sounds go to a file of that name."""

    def start(name):
        use_alsa(capturing(tmp_path / name))
        return tmp_path / name

    return start


@pytest.fixture
def slow_device(use_alsa, tmp_path):
    """It takes samples only as fast as the test reads them, so its sound stays unfinished."""
    os.mkfifo(pipe := tmp_path / "pipe")
    use_alsa(f'pcm.!default {{ type file; slave.pcm {{ type null }}; file "{pipe}"; format raw }}')
    with open(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK), "rb", buffering=0) as reader:  # noqa: PTH123
        yield reader


@pytest.fixture
def loud():
    with closing(Loudspeaker()) as speaker:
        speaker.follow(Settings(volume=100))
        rig = Rig(speaker=speaker, services=stm_services([]))
        rig.send(**NATIONAL)
        yield rig


def pitches(samples):
    """Of each tenth of a second, in hertz; 0 is silence."""
    pieces = (samples[at + 200 : at + 950] for at in range(0, len(samples), RATE // 10))
    near = (608, 640, 672, 8128, 8160, 8192)
    return [strongest(piece, RATE, near) if any(piece) else 0 for piece in pieces]


def seconds_until_it_ends(reader):
    os.set_blocking(reader.fileno(), True)
    return len(reader.read()) / 2 / RATE


def test_tones_once(record, loud):
    file = record("tones")
    LocalStm(loud).send(sound(1, ONCE, LOW, REST, HIGH))
    assert pitches(samples_in(file, RATE * 6 // 10)) == [640, 640, 0, 8160, 8160, 8160]
    loud.speaker.close()
    assert file.stat().st_size == 2 * RATE * 6 // 10


def test_tones_repeated(record, loud):
    file = record("tones")
    LocalStm(loud).send(sound(1, REPEAT, LOW, REST))
    assert pitches(samples_in(file, 3 * RATE)) == [640, 640, 0] * 10


@pytest.mark.parametrize(("command", "times"), [(ONCE, 1), (REPEAT, 3)])
def test_a_wav_file(record, loud, command, times):
    with wave.open(str(resources.STM_CONFIGS / "ls06/media/horn.wav")) as horn:
        expected = array.array("h", horn.readframes(horn.getnframes())) * times
    file = record("horn")
    LocalStm(loud, 33).send(sound(1, command, LOW))
    assert samples_in(file, len(expected)) == expected


@pytest.mark.parametrize(("rate", "played_at"), [(12000, 16000), (64000, 88200), (176400, 192000)])
def test_a_wav_file_at_a_rate_that_simpleaudio_lacks(record, loud, tmp_path, rate, played_at):
    (tmp_path / "horn.wav").write_bytes(tone((640,), 0.1, rate, depth=24))
    (tmp_path / "stm.toml").write_text('nid_stm = 9\nsounds = [{ id = 1, file = "horn.wav" }]')
    loud.display.stms.reconfigure(read_services([tmp_path / "stm.toml"]))
    file = record("heard")
    LocalStm(loud, 9).send(sound(1, ONCE))
    assert strongest(samples_in(file, played_at // 10), played_at, range(400, 1000, 20)) == 640


@pytest.mark.parametrize("stopped", [False, True])
def test_a_long_sound_goes_on_beside_a_second_unless_stopped(slow_device, tmp_path, loud, stopped):
    stm = LocalStm(loud)
    stm.send(sound(1, ONCE, (20, 100), (20, 100)))
    wait_until(lambda: slow_device.read(2))
    (file := tmp_path / "pipe").unlink()  # The second sound makes a plain file there.
    stm.send(sound(1 if stopped else 3, STOP), sound(2, ONCE, HIGH))
    assert pitches(samples_in(file, RATE * 3 // 10)) == [8160] * 3
    seconds = seconds_until_it_ends(slow_device)
    assert seconds < 5 if stopped else seconds == pytest.approx(20, abs=0.01)


def test_a_flood_of_requests_does_not_crowd_out_an_etcs_sound(record, loud, tmp_path):
    record("heard")
    stm = LocalStm(loud)
    for pitch in range(4, 64):
        stm.send(sound(1, REPEAT, *[(pitch, 100)] * 5))
    stm.send(sound(1, STOP))
    loud.send(TextMsg="Hello")
    with wave.open(str(resources.SOUNDS / "info.wav")) as info:
        size = 2 * info.getnframes()
    wait_until(lambda: size in [file.stat().st_size for file in tmp_path.glob("heard*")])


def test_a_third_sound_ends_a_single_one_sooner_than_a_repeating_one(rig):
    rig.send(**NATIONAL)
    stm = LocalStm(rig)
    for id, command in ((1, REPEAT), (2, ONCE), (1, REPEAT), (3, ONCE)):
        stm.send(sound(id, command, LOW))
    assert rig.sounds() == ["STM 1 repeated", "STM 2", "STM 2 stopped", "STM 3"]


def test_a_sound_of_hot_standby_waits_and_none_outlasts_its_stm(rig):
    rig.send(**NATIONAL)
    stm = LocalStm(rig)
    stm.send(sound(1, REPEAT, LOW), reporting=HS)
    assert rig.sounds() == []
    stm.send()
    assert rig.sounds() == ["STM 1 repeated"]
    stm.send(reporting=CS)
    assert rig.sounds() == ["STM 1 stopped"]


def test_the_lowest_and_longest_sound_that_a_packet_can_ask_for(rig):
    rig.send(**NATIONAL)
    LocalStm(rig).send(sound(1, ONCE, *[(4, 100)] * 31))  # SUBSET-058 8.1.26, 8.1.109
    assert rig.sounds() == ["STM 1"]
