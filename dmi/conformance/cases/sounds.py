"""7e: sounds."""

from itertools import product

from dmi.conformance.case import Cases
from dmi.conformance.cases.steps import expect_silence, expect_sound
from dmi.conformance.judge.sound import Voice
from dmi.conformance.spec import wire
from dmi.conformance.spec.requests import Sound, State, Tones
from dmi.conformance.stm import Stm
from dmi.conformance.trial import Trial

CASES = Cases("7e")
_TUNES: dict[int, Tones] = {1: ((448, 0.2), (0, 0.1), (896, 0.1)), 2: ((1504, 0.1), (2016, 0.2))}


def _tones(stm: Stm, id: int) -> Tones:
    return _TUNES[id] if stm.config.is_unified else stm.config.sounds[id]


def _request(stm: Stm, id: int, command: str) -> Sound:
    """Only the unified service is sent segments."""
    return Sound(id, command, _TUNES[id] if stm.config.is_unified and command != "stop" else ())


@CASES.add(
    "Segments sound at their frequencies, for their durations",
    dmi="9.3.6.1",
    stm="13.4.1.8 13.4.5.1",
)
def _segments(t: Trial) -> None:
    stm = t.activate("7a.1")
    scale = tuple((128 + 256 * n, 0.1) for n in range(31))
    for id, tones in ((0, ((992, 1.0),)), (1, _TUNES[1]), (255, scale), (7, ((8160, 0.1),))):
        start = t.now
        stm.send(wire.sounds(Sound(id, "once", tones)))
        t.wait(sum(seconds for _, seconds in tones) + 0.2)
        expect_sound(t, start, Voice(tones, start))


@CASES.add(
    "Each of 255 ids plays its own file, and another STM's id plays another",
    dmi="9.3.6.1",
    stm="13.4.1.1 13.4.1.2 13.4.1.7 13.4.1.8 13.4.5.2 13.5.1.1 13.5.1.1.9",
)
def _files(t: Trial) -> None:
    for stm in t.each_stm("7a.3", "7a.6", "7a.9"):
        for id, tones in stm.config.sounds.items():
            t.step, start = f"{stm.config.name}, sound {id}", t.now
            stm.send(wire.sounds(Sound(id)))
            t.wait(0.1 * len(tones) + 0.05)
            expect_sound(t, start, Voice(tones, start))


@CASES.add("A sound repeats until its id is stopped", dmi="9.3.6.1", stm="13.4.5.1 13.4.5.3")
def _repetition(t: Trial) -> None:
    for stm in t.each_stm("7a.1", "7a.5"):
        for command, seconds in (("repeat", 1.7), ("once", 0.1)):
            start = t.now
            stm.send(wire.sounds(_request(stm, 1, command)))
            stm.send(wire.sounds(_request(stm, 2, "stop")))
            t.wait(seconds)
            stm.send(wire.sounds(_request(stm, 1, "stop")))
            t.wait(0.5)
            expect_sound(t, start, Voice(_tones(stm, 1), start, start + seconds))


@CASES.add("Two sound at the same time, and each is stopped alone", stm="13.4.5.3 13.4.5.4")
def _two(t: Trial) -> None:
    for stm in t.each_stm("7a.1", "7a.5"):
        for commands, delay in product(product(("once", "repeat"), repeat=2), (0, 0.1)):
            start = t.now
            requests = [_request(stm, id, command) for id, command in enumerate(commands, 1)]
            stm.send(wire.sounds(*requests[: 1 if delay else 2]))
            t.wait(delay)
            if delay:
                stm.send(wire.sounds(requests[1]))
            voices = []
            for sound, began in zip(requests, (start, start + delay), strict=True):
                t.wait(0.6)
                stm.send(wire.sounds(_request(stm, sound.id, "stop")))
                end = t.now if sound.command == "repeat" else None
                voices.append(Voice(_tones(stm, sound.id), began, end))
            t.wait(0.1)
            expect_sound(t, start, *voices)


@CASES.add("An STM cannot stop another's sound of the same id", stm="13.4.1.1 13.4.1.2 13.4.1.7")
def _identity(t: Trial) -> None:
    active, waiting = t.activate("7a.5"), t.connect("7a.6")
    waiting.report(State.HS)
    start = t.now
    active.send(wire.sounds(Sound(1, "repeat")))
    waiting.send(wire.sounds(Sound(1, "stop"), Sound(2, "repeat")))
    t.wait(1)
    active.send(wire.sounds(Sound(1, "stop")))
    expect_sound(t, start, Voice(active.config.sounds[1], start, t.now))
    expect_silence(t)


@CASES.add("A sound with a spare frequency or duration is not played", stm="13.4.5.1")
def _spare(t: Trial) -> None:
    stm = t.activate("7a.1")
    for hz, seconds in ((32, 0.1), (64, 0.1), (96, 0.1), (640, 0), (640, 10.1), (640, 25.5)):
        t.step = f"{hz} Hz for {seconds} s"
        stm.send(wire.sounds(Sound(1, "once", ((448, 0.1), (hz, seconds)))))
        expect_silence(t)
