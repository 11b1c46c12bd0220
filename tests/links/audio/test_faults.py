"""S2 through real ALSA, on a device that is late, slow, dies or hangs."""

import os
import signal
from contextlib import ExitStack, closing
from pathlib import Path

import pytest

from dmi.links.audio import loudspeaker as audio
from dmi.model.sounds import Sound
from support import thesis
from support.command import Command
from support.hanging_alsa import STAGES, HangingAlsa
from support.hearing import capturing, samples_in, strongest
from support.rig import Rig
from support.systems import needs_alsa
from support.waiting import wait_until

pytestmark = needs_alsa

RATE = 22050
WARNING = {"Mode": "FS", "Supervision1": "CSM", "Supervision2": "WaS"}


def writing_to(file):
    return f'pcm.!default {{ type file; slave.pcm {{ type null }}; file "{file}"; format raw }}'


def holds_s2(file):
    samples = samples_in(file, RATE // 4)
    pieces = (samples[int(at * RATE) :][: RATE // 100] for at in (0.03, 0.22))
    return [strongest(piece, RATE, (523, 785, 940)) for piece in pieces] == [523, 785]


@pytest.fixture
def rig(use_alsa):
    with closing(audio.Loudspeaker()) as speaker:
        yield Rig(speaker=speaker)


@pytest.fixture
def sound_into_a_pipe(rig, use_alsa, tmp_path):
    """S2 stays unfinished in a pipe. Whatever starts later makes the plain file `device`."""
    with ExitStack() as stack:

        def start():
            os.mkfifo(path := tmp_path / "device")
            use_alsa(writing_to(path))
            descriptor = os.open(path, os.O_RDONLY | os.O_NONBLOCK)
            pipe = stack.enter_context(os.fdopen(descriptor, "rb", buffering=0))
            rig.send(**WARNING)
            wait_until(lambda: pipe.read(2))
            path.unlink()
            os.set_blocking(descriptor, True)
            return pipe

        yield start


@pytest.mark.parametrize(
    "end", [lambda rig: rig.send(Supervision2="NoS"), Rig.disconnect], ids=["slowed", "link lost"]
)
def test_s2_stops(rig, sound_into_a_pipe, tmp_path, end):
    pipe = sound_into_a_pipe()
    end(rig)
    rig.speaker.play(Sound.CLICK)
    wait_until((tmp_path / "device").exists)  # So the jobs before it are done.
    assert len(pipe.read()) / 2 / RATE < 5


def test_s2_goes_on_after_its_piece(sound_into_a_pipe, tmp_path, monkeypatch):
    monkeypatch.setattr(audio, "_PIECE_SECONDS", 3)  # Still more than a pipe holds.
    sound_into_a_pipe()
    assert holds_s2(tmp_path / "device")


def test_s2_comes_back_when_its_device_does(sound_into_a_pipe, tmp_path, monkeypatch):
    monkeypatch.setattr(audio, "_PIECE_SECONDS", 120)  # Beyond the test's patience.
    sound_into_a_pipe().close()
    assert holds_s2(tmp_path / "device")


def test_s2_starts_on_a_device_that_appears_later(rig, use_alsa, tmp_path, caplog):
    use_alsa("")
    rig.send(**WARNING)
    wait_until(lambda: "no sound" in caplog.text)
    (tmp_path / "new.conf").write_text(writing_to(tmp_path / "device"))
    (tmp_path / "new.conf").replace(tmp_path / "asound.conf")
    assert holds_s2(tmp_path / "device")


def test_a_sound_that_fails_does_not_silence_the_next(rig, use_alsa, tmp_path, caplog):
    use_alsa(writing_to(tmp_path / "device"))
    rig.speaker.play("no sound at all")
    rig.send(**WARNING)
    assert holds_s2(tmp_path / "device")
    assert "internal error in samples.py" in caplog.text


def test_a_device_that_hangs_in_opening_does_not_freeze_the_display(tmp_path):
    os.mkfifo(configuration := tmp_path / "asound.conf")

    def writing_end():
        try:
            return os.open(configuration, os.O_WRONLY | os.O_NONBLOCK)
        except OSError:
            return None  # ALSA is not reading it yet.

    with Command(tmp_path) as dmi, closing(thesis.Evc()) as evc:
        options = ("--evc", evc.address, "--link-timeout", 600)
        display = dmi.start(*options, ALSA_CONFIG_PATH=str(configuration))
        wire = evc.accept()
        wire.tell(thesis.general({thesis.MODE: b"FS", thesis.STATUS: b"WaS"}))
        dmi.callback(os.close, wait_until(writing_end))
        wire.tell(thesis.general({thesis.MODE: b"SH", thesis.VTRAIN: 25}))
        display.expect(" 25 km/h")
        assert display.stop().status == 0


@pytest.fixture
def dmi(tmp_path):
    with Command(tmp_path) as command:
        yield command


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except OSError:
        return False


def start_hung_display(dmi, stage):
    """Returns when the warning hangs at that stage."""
    alsa, evc = HangingAlsa(dmi.folder, stage), dmi.enter_context(closing(thesis.Evc()))
    display = dmi.start(
        *("--evc", evc.address, "--link-timeout", 600),
        ALSA_CONFIG_PATH=str(dmi.folder / dmi.write("asound.conf", "pcm.!default { type null }")),
        LD_PRELOAD=alsa.library,
    )
    wire = evc.accept()
    wire.tell(thesis.general({thesis.MODE: b"FS", thesis.STATUS: b"WaS"}))
    wait_until(alsa.hung_processes)
    return display, wire, alsa


@pytest.mark.parametrize("stage", STAGES)
def test_no_hang_stops_the_picture_or_the_exit(dmi, stage):
    display, wire, alsa = start_hung_display(dmi, stage)
    wire.tell(thesis.general({thesis.MODE: b"SH", thesis.VTRAIN: 25}))
    display.expect(" 25 km/h")
    assert display.stop().status == 0
    wait_until(lambda: not any(map(is_running, alsa.hung_processes())))


@pytest.mark.parametrize("stage", ["opening", "writing"])
def test_the_player_is_out_of_reach_of_ctrl_c_and_dies_with_a_killed_display(dmi, stage):
    display, _, alsa = start_hung_display(dmi, stage)
    player = alsa.hung_processes()[0]
    assert os.getpgid(player) != os.getpgid(display.process.pid)
    display.stop(signal.SIGKILL)
    wait_until(lambda: not is_running(player))


@pytest.fixture
def hanging(use_alsa, tmp_path, monkeypatch):
    """Gives a loudspeaker on a device that hangs at that stage. Its sounds go to `heard`."""
    with ExitStack() as stack:

        def start(stage):
            alsa = HangingAlsa(tmp_path, stage)
            use_alsa(capturing(tmp_path / "heard"))
            monkeypatch.setenv("LD_PRELOAD", alsa.library)
            return stack.enter_context(closing(audio.Loudspeaker())), alsa

        yield start


@pytest.mark.parametrize("stage", STAGES)
def test_s2_sounds_again_after_a_hang(hanging, tmp_path, monkeypatch, caplog, stage):
    monkeypatch.setattr(audio, "_PIECE_SECONDS", 1)
    speaker, alsa = hanging(stage)
    speaker.play(Sound.WARNING, repeat=True)
    hung = wait_until(alsa.hung_processes)[0]
    for file in tmp_path.glob("heard*"):
        file.unlink()
    alsa.mend()
    assert holds_s2(tmp_path / "heard")
    wait_until(lambda: "no sound: the device does not answer" in caplog.text)
    assert not is_running(hung)


def test_what_waited_behind_a_hang_is_not_played(hanging, tmp_path, caplog):
    speaker, alsa = hanging("opening")
    speaker.play(Sound.CLICK)
    speaker.play(Sound.INFO)
    speaker.play(Sound.INFO, repeat=True)
    speaker.stop(Sound.INFO)
    wait_until(alsa.hung_processes)
    alsa.mend()
    wait_until(lambda: "no sound" in caplog.text)
    speaker.play(Sound.WARNING, repeat=True)
    assert holds_s2(tmp_path / "heard")  # The first of all that was played.


def test_a_single_sound_that_is_stuck_in_the_device_is_ended(hanging, caplog):
    speaker, alsa = hanging("writing")
    speaker.play(Sound.INFO)
    wait_until(lambda: "no sound: the device does not answer" in caplog.text)
    assert [is_running(player) for player in alsa.hung_processes()] == [False]
