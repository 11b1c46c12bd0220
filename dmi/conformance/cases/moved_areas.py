"""7g: an ETCS area works in its new place, while the STM uses the old one."""

from dmi.conformance.case import Cases
from dmi.conformance.cases.driver import close_window
from dmi.conformance.cases.steps import AS_EVC
from dmi.conformance.judge.borders import expect_lifted
from dmi.conformance.judge.look import Lettering, Look, expect_look
from dmi.conformance.judge.pixels import expect_empty
from dmi.conformance.spec.areas import MENU_AREAS, MOVABLE_AREAS, Box, top_of
from dmi.conformance.spec.configuration import Configuration, Style
from dmi.conformance.spec.requests import Attribute, Object, State
from dmi.conformance.stm import Stm
from dmi.conformance.trial import UNIFIED, Trial
from dmi.etcs import Level, Mode, RadioConnection, items

CASES = Cases("7g", AS_EVC)
MOVED = "13.5.1.1 13.5.1.1.10"
# In 7a.8, the position that takes each movable area's own place.
_HOME_POSITIONS = {area: id for id, area in enumerate(MOVABLE_AREAS, 9)}
# DMI table 18: a button's label, and the title of its window.
_MENUS = {
    "F1": (("Main",), "Main"),
    "F2": (("Over-", "ride"), "Override"),
    "F3": (("Data", "view"), "Data view (1/2)"),
    "F4": (("Spec",), "Special"),
    "F5": ((), "Settings"),
}
_SYMBOLS = {"A4": "ST02", "B7": "MO19", "C8": "LE02", "C1": "LE10", "C7": "MO03", "C9": "ST01"}
_ALL_SYMBOLS_ON = (
    *(flag.of(True) for flag in (items.SLIPPERY_RAIL, items.OVERRIDE_ACTIVE, items.BRAKE)),
    items.RADIO_CONNECTION.of(RadioConnection.UP),
    items.LEVEL_ANNOUNCED.of(Level.L1),
)


def use_old_place(t: Trial, stm: Stm, area: str) -> None:
    """An indicator, then a button, is requested there, changed, worked and removed."""
    t.step, position = f"the old place of {area}", _HOME_POSITIONS[area]
    for kind in ("indicator", "button"):
        for caption, attribute in ((area, Attribute()), ("New", Attribute("black", "green"))):
            stm.request(request := Object(kind, 1, position, caption, attribute))
            t.expect_objects(stm)
        if kind == "button":
            t.keep_picture()
            t.tap(stm.positions(kind)[position])
            t.expect_events(stm, (1, "pressed", t.now), (1, "released", t.now))
        stm.remove(request)
        t.expect_objects(stm)
    t.step = ""


def _expect_text(t: Trial, box: Box, what: str, *lines: str) -> None:
    look = Look(lettering=Lettering(lines, "grey", Style(12)))
    expect_look(t.picture(), box, look, box.inset(2), what)


def _expect_menu_button(t: Trial, config: Configuration, area: str) -> None:
    box = config.place_of(t.technology, area).box
    expect_lifted(t.picture(), box, area)
    if label := _MENUS[area][0]:
        _expect_text(t, box, area, *label)
    else:
        t.expect_symbol(area, "SE04", config)


def _expect_time(t: Trial, config: Configuration) -> None:
    time = f"{t.bench.clock.local_time():%H:%M:%S}"
    _expect_text(t, config.place_of(t.technology, "G13").box, "G13", time)


@CASES.add("F1 to F5 open their windows from their new places", dmi="9.2.1.2", stm=MOVED)
def _menus(t: Trial) -> None:
    title_bar, style = Box(334, top_of(t.technology), 260, 24), Style(12, "left")
    for stm in t.each_stm("7a.9", "7a.8"):
        for area in MENU_AREAS:
            if stm.config.name == "7a.8":
                use_old_place(t, stm, area)
            _expect_menu_button(t, stm.config, area)
            t.tap(stm.config.place_of(t.technology, area))
            title = Look("black", lettering=Lettering((_MENUS[area][1],), "grey", style))
            expect_look(t.picture(), title_bar, title, title_bar, "a title")
            close_window(t)
            t.expect_objects(stm, alone=True)


@CASES.add("A4 shows the slippery rail in its new place", dmi="9.2.1.1", stm=MOVED)
def _adhesion(t: Trial) -> None:
    stm = t.activate("7a.8")
    for is_slippery in (True, False, True):
        t.tell(items.SLIPPERY_RAIL.of(is_slippery))
        use_old_place(t, stm, "A4")
        t.expect_symbol("A4", "ST02" * is_slippery, stm.config)


@CASES.add("B7 and C8 show mode and level in their new places", dmi="9.2.1.1", stm=MOVED)
def _mode_and_level(t: Trial) -> None:
    stm = t.activate("7a.8")
    for mode, symbol in ((Mode.SN, "MO19"), (Mode.NL, "MO12")):
        t.tell(items.MODE.of(mode))
        for area in ("B7", "C8"):
            use_old_place(t, stm, area)
        t.expect_symbol("B7", symbol, stm.config)
        t.expect_symbol("C8", "LE02", stm.config)


@CASES.add("G13 keeps the time in its new place", dmi="9.2.1.1", stm=MOVED)
def _time(t: Trial) -> None:
    stm = t.activate("7a.8")
    for seconds in (0.5, 1, 61):
        t.wait(seconds)
        use_old_place(t, stm, "G13")
        _expect_time(t, stm.config)


@CASES.add("Two areas or all 13 move, and return when the STM leaves", dmi="9.2.1.1", stm=MOVED)
def _return(t: Trial) -> None:
    def expect_all(config: Configuration) -> None:
        for area, symbol in (_SYMBOLS | {"E1": "ST03"}).items():
            t.expect_symbol(area, symbol, config)
        for area in MENU_AREAS:
            _expect_menu_button(t, config, area)
        _expect_time(t, config)

    for name in ("7a.4", "7a.9"):
        stm = t.activate(name)
        t.tell(*_ALL_SYMBOLS_ON)
        expect_all(stm.config)
        t.keep_picture()
        stm.report(State.FA)
        expect_all(UNIFIED)
        expect_empty(t.picture(), stm.config.place_of(t.technology, "C7").box, "the moved C7")
