"""7a: every kind of configuration data takes effect, for the STM that it belongs to."""

from dmi.conformance.case import Cases
from dmi.conformance.cases import steps
from dmi.conformance.judge.dial import judge_no_dial
from dmi.conformance.judge.look import judge_capitals
from dmi.conformance.judge.sound import Voice
from dmi.conformance.spec import wire
from dmi.conformance.spec.reconstructions import CONFIGURATIONS
from dmi.conformance.spec.requests import KINDS, Attribute, Object, Sound, SupervisionInfo
from dmi.conformance.trial import Trial
from dmi.etcs import items

CASES = Cases("7a")


@CASES.add(
    "With all installed at once, each STM gets its own service and positions",
    dmi="9.4.1.1 9.5",
    stm="13.1.1.2 13.1.1.3 13.1.1.4 13.5.1.1 13.5.1.1.1 13.5.1.1.3 13.5.1.1.5",
)
def _services(t: Trial) -> None:
    for stm in t.each_stm(*CONFIGURATIONS):
        for kind in KINDS:
            objects = steps.in_every_position(stm, kind)
            t.show(stm, *objects)
            t.keep_picture()
            stm.remove(*objects)


@CASES.add("The unified service has no icons, and fixed fonts and flashing", dmi="9.5")
def _unified(t: Trial) -> None:
    stm = t.activate("7a.1")
    t.show(stm, Object("button", 200, 1, icon=1), Object("indicator", 200, 1, "HE"))
    judge_capitals(t.picture(), t.areas["B3"], "blue", 10)
    stm.request(*steps.in_every_phase("indicator", range(10, 15)))
    t.expect_flashing(stm)


@CASES.add(
    "Font sizes from 8 to 60 cells and all alignments follow the id",
    stm="13.5.1.1.2 13.5.1.1.4 15.1.1.2",
)
def _styles(t: Trial) -> None:
    stm = t.activate("7a.5")
    box = stm.positions("button")[2].box
    for kind in KINDS:
        for id, style in stm.config.styles[kind].items():
            t.show(stm, Object(kind, id, 2, "HE"))
            judge_capitals(t.picture(), box, "blue", style.font_size)
    t.show(stm, *steps.in_every_position(stm, "button"))


@CASES.add(
    "Icons come from their files, with or without text upon them",
    dmi="9.3.4.2.2 9.3.4.2.3",
    stm="13.5.1.1.6",
)
def _icons(t: Trial) -> None:
    for stm in t.each_stm("7a.3", "7a.5"):
        styles = stm.config.styles["button"]
        centred = next(id for id in styles if styles[id].horizontal == "centre")
        for id, icon in stm.config.icons.items():
            t.show(stm, Object("button", centred, 2, "Text", Attribute("yellow"), id))
            if icon.text_upon:
                t.keep_picture()


@CASES.add(
    "Flashing from 0.5 to 8 Hz, as a frame or the whole area",
    dmi="9.3.2.1 9.3.2.2",
    stm="13.5.1.1.8 15.1.1.3",
)
def _flashing(t: Trial) -> None:
    for stm in t.each_stm("7a.5", "7a.6", "7a.7"):
        stm.request(*steps.in_every_phase("indicator", range(1, 6)))
        t.expect_flashing(stm)
        t.keep_picture()


@CASES.add(
    "Each STM has its dial, sounds and moved areas",
    dmi="9.3.7.1",
    stm="13.5.1.1.7 13.5.1.1.9 13.5.1.1.10",
    etcs_dial=250,
)
def _the_rest(t: Trial) -> None:
    for stm in t.each_stm(*CONFIGURATIONS):
        config = stm.config
        t.tell(items.TRAIN_SPEED.of(100))
        if config.supervision == "none":
            judge_no_dial(t.picture(), t.technology)
        else:
            top = 250 if config.supervision == "etcs" else int(config.supervision)
            steps.expect_supervision(t, SupervisionInfo(), 100, top)
        t.expect_symbol("B7", "MO19", config)
        t.keep_picture()
        if config.sounds:
            start = t.now
            stm.send(wire.sounds(Sound(2)))
            t.wait(0.6)
            steps.expect_sound(t, start, Voice(config.sounds[2], start))
