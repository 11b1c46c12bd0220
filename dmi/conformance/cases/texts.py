"""7d: text messages."""

from itertools import product

from attrs import evolve

from dmi.codec.evc import Field
from dmi.codec.evc_items import Wire
from dmi.conformance.case import Cases
from dmi.conformance.cases.steps import NOON, expect_silence, expect_texts
from dmi.conformance.judge.borders import is_framed
from dmi.conformance.judge.flashing import Flasher
from dmi.conformance.judge.mismatch import expect_equal
from dmi.conformance.judge.sound import judge_information_sound
from dmi.conformance.judge.texts import judge_lines, lines_of
from dmi.conformance.spec import wire
from dmi.conformance.spec.colours import BACKGROUNDS, INKS
from dmi.conformance.spec.configuration import Place
from dmi.conformance.spec.requests import Attribute, Text
from dmi.conformance.trial import Trial

CASES = Cases("7d")
_WORDINGS = (
    "Short",
    "Pozor, stůj",
    "Cab signal repeater is restarting",
    "Geschwindigkeitsüberwachung läuft",
    "Forty characters fill this message, full",
    "Příliš žluťoučký kůň úpěl ďábelské ódy 1",
)


@CASES.add(
    "A text of up to 40 characters is shown, wrapped and deleted",
    dmi="9.3.3.1",
    stm="13.4.2.1 13.4.2.3 15.1.1.1",
)
def _lengths(t: Trial) -> None:
    stm = t.activate("7a.1")
    for wording, group in product(_WORDINGS, (1, 2)):
        text = Text(255, wording, group=group)
        stm.send(wire.text(text))
        expect_texts(t, text)
        t.keep_picture()
        stm.send(wire.text_deletion(255))
        expect_texts(t)


@CASES.add("A text with the id of another replaces it", stm="13.4.2.3 13.4.2.4")
def _replacement(t: Trial) -> None:
    stm = t.activate("7a.5")
    old, other, new = Text(1, "Old"), Text(2, "Other"), Text(1, "New", Attribute("black", "green"))
    stm.send(wire.text(old), wire.text(other))
    expect_texts(t, other, old)
    t.wait(60)
    stm.send(wire.text(new))
    expect_texts(t, (new, "12:01"), other)
    t.keep_picture()
    stm.send(wire.text_deletion(1))
    expect_texts(t, other)


@CASES.add(
    "The groups order an STM's texts among those of ETCS, and only the first sounds",
    dmi="9.3.3.1",
    stm="13.4.2.5",
)
def _groups(t: Trial) -> None:
    stm = t.activate("7a.1")
    first, second = Text(1, "STM, first"), Text(2, "STM, second", group=2)
    stm.send(wire.text(second))
    expect_silence(t)
    start = t.now
    stm.send(wire.text(first))
    t.wait(1)
    judge_information_sound(t.bench.recorder.listen, start)
    t.tell(Field(Wire.TEXT_GROUP, 2), Field(Wire.TEXT, "ETCS, second"))
    t.tell(Field(Wire.TEXT_GROUP, 1), Field(Wire.TEXT, "ETCS, first"))
    expect_texts(t, Text(0, "ETCS, first"), first, Text(0, "ETCS, second", group=2), second)


@CASES.add(
    "All 64 pairs of colours, with the time still in sight", dmi="9.3.1.2 9.3.3.2", stm="13.4.2.5"
)
def _colours(t: Trial) -> None:
    stm, pairs = t.activate("7a.1"), list(product(INKS, BACKGROUNDS))
    for first in range(0, len(pairs), 4):
        some = enumerate(pairs[first : first + 4])
        texts = [Text(id, pair[0], Attribute(*pair)) for id, pair in some]
        stm.send(*map(wire.text, texts))
        expect_texts(t, *reversed(texts))


@CASES.add(
    "Slow, fast and counterphase flashing, in step however late it is requested",
    dmi="9.3.2.3 9.3.3.2",
    stm="13.4.2.5 13.4.2.6",
)
def _flashing(t: Trial) -> None:
    stm, area = t.activate("7a.1"), t.areas["texts"]
    texts, flashers = [], []
    for id, (mode, counterphase) in enumerate(product(("slow", "fast"), (False, True))):
        text = Text(id, f"Text {id}", Attribute("black", "yellow", mode, counterphase))
        stm.send(wire.text(text))
        t.wait(0.17)
        texts.append((text, NOON))
        flashers.append(Flasher(text.text, 1 if mode == "slow" else 2, counterphase))
    lines = lines_of(texts[::-1], area)
    t.watch(flashers[::-1], lambda picture: judge_lines(picture, area, lines))


@CASES.add(
    "The driver's acknowledgement is reported, and the text stays until it is deleted",
    dmi="9.3.3.1",
    stm="13.4.2.1 13.4.2.2 13.4.2.3",
)
def _acknowledgement(t: Trial) -> None:
    stm, plain = t.activate("7a.1"), Text(1, "No question")
    asked = Text(170, "Acknowledge me", to_acknowledge=True)
    later = evolve(asked, id=3, text="And then me")
    stm.send(wire.text(plain))
    t.acknowledge("texts")
    stm.send(wire.text(asked), wire.text(later))
    for text in (asked, later):
        expect_texts(t, text)
        t.expect_frame("texts")
        t.keep_picture()
        expect_equal("packets before the acknowledgement", stm.replies(), [])
        t.acknowledge("texts")
        answer = wire.packet(wire.TEXT_ACKNOWLEDGED, (text.id, 8))
        expect_equal("packets after the acknowledgement", stm.replies(), [answer])
        expect_equal("a frame after it", is_framed(t.picture(), t.areas["texts"]), False)
        t.wait(1)
    expect_texts(t, later, asked, plain)
    stm.send(wire.text_deletion(asked.id))
    expect_texts(t, later, plain)


@CASES.add("Ten texts are stored, and reached by scrolling", dmi="9.3.3.1", stm="15.1.1.4")
def _ten(t: Trial) -> None:
    stm = t.activate("7a.1")
    texts = [Text(id, f"Text {id}") for id in range(1, 11)]
    stm.send(*map(wire.text, texts))
    hidden = len(texts) - t.areas["texts"].height // 20
    for scrolled in range(hidden + 1):
        expect_texts(t, *reversed(texts), scrolled=scrolled)
        t.tap(Place(t.areas["E11"], "H6"))
    t.tap(Place(t.areas["E10"], "H5"))
    expect_texts(t, *reversed(texts), scrolled=hidden - 1)
