"""Steps that the cases of several groups take."""

from collections.abc import Sequence

from dmi.codec.evc import Field
from dmi.codec.evc_items import Wire
from dmi.conformance.judge import dial as dials
from dmi.conformance.judge.gauge import judge_gauge
from dmi.conformance.judge.look import Lettering, Look, expect_look
from dmi.conformance.judge.mismatch import expect_equal
from dmi.conformance.judge.sound import Voice, judge_sound
from dmi.conformance.judge.texts import judge_lines, lines_of
from dmi.conformance.spec import wire
from dmi.conformance.spec.areas import Box
from dmi.conformance.spec.colours import BACKGROUNDS
from dmi.conformance.spec.configuration import Style
from dmi.conformance.spec.requests import Attribute, Kind, Object, State, SupervisionInfo, Text
from dmi.conformance.stm import Stm
from dmi.conformance.trial import Trial

AS_EVC = "The case plays the EVC. It judges the display's part, not the on-board's decisions."
NOON = "12:00"  # The bench's clock starts then.


def in_every_position(stm: Stm, kind: Kind, first: int = 0) -> list[Object]:
    """As many of the STM's ids as fit, from the one with that index on."""
    ids = list(stm.config.styles[kind])[first:]
    grounds = [Attribute("black", colour) for colour in BACKGROUNDS[1:]]  # Neighbours differ.
    return [
        Object(kind, id, position, f"{kind[0].upper()}{id}", grounds[position % len(grounds)])
        for id, position in zip(ids, stm.positions(kind), strict=False)
    ]


def in_every_phase(kind: Kind, positions: Sequence[int], icon: int = 0) -> list[Object]:
    """Slow and fast, in phase and counterphase, and one that is steady."""
    modes = (("slow", False), ("slow", True), ("fast", False), ("fast", True), ("", False))
    return [
        Object(kind, id, position, f"F{id}", Attribute("white", "red", *mode), icon * (id % 2))
        for id, (position, mode) in enumerate(zip(positions, modes, strict=True), 1)
    ]


def expect_texts(t: Trial, *top_first: Text | tuple[Text, str], scrolled: int = 0) -> None:
    """A message without a time came in the first minute."""
    timed = [(text, NOON) if isinstance(text, Text) else text for text in top_first]
    judge_lines(t.picture(), t.areas["texts"], lines_of(timed, t.areas["texts"])[scrolled:])


def expect_named_level(t: Trial, area: str, stm: Stm) -> None:
    """DMI 8.2.3.2.9: the STM's name in place of "NTC", in LE02 for C8 or in LE09 for C1."""
    picture, box = t.picture(), stm.config.place_of(t.technology, area).box
    place = Box(box.x + (box.width - 52) // 2, box.y + (box.height - 21) // 2, 52, 21)
    ink, size = ("grey", 12) if area == "C8" else ("yellow", 10)
    if area == "C1":
        expect_look(picture, box, Look(symbol="LE09a"), place._replace(width=21), "the arrow in C1")
        place = place.moved(21, 0)._replace(width=31)
    name = Look(lettering=Lettering((stm.config.name,), ink, Style(size), bold=True))
    expect_look(picture, place.inset(-2), name, place.inset(1), f"the name in {area}")


def expect_sound(t: Trial, since: float, *voices: Voice) -> None:
    judge_sound(t.bench.recorder.listen, since, t.now, voices)


def expect_silence(t: Trial, seconds: float = 0.3) -> None:
    since = t.now
    t.wait(seconds)
    expect_sound(t, since)


def expect_supervision(t: Trial, info: SupervisionInfo, speed: int, top_speed: int = 180) -> None:
    picture, dial = t.picture(), dials.Dial(t.technology, top_speed)
    info = info.as_shown()
    dials.judge_scale(picture, dial)
    dials.judge_pointer(picture, dial, speed, info.pointer)
    judge_gauge(picture, dial, info)
    dials.judge_numbers(picture, t.technology, info)
    dials.judge_distance_bar(picture, t.technology, info)


def order(t: Trial, stm: Stm, state: State) -> None:
    """The EVC's state order reaches the STM as it was sent."""
    t.tell(Field(Wire.STM_MESSAGE, wire.message(stm.nid, wire.state_order(state)).hex()))
    expect_equal("packets for the STM", stm.replies(), [wire.state_order(state)])


def report(t: Trial, stm: Stm, state: State) -> None:
    """The STM's new state reaches the EVC."""
    t.evc.heard()
    stm.report(state)
    passed_on = {Wire.STM_MESSAGE.value: wire.message(stm.nid, wire.state_report(state)).hex()}
    expect_equal("messages for the EVC", t.evc.heard(), [passed_on])
