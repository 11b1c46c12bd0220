"""7b and 7c: a button is an indicator and more (13.4.4.1), so the same cases serve both."""

from collections.abc import Callable
from itertools import product

from attrs import evolve

from dmi.conformance.case import Case, Cases
from dmi.conformance.cases.steps import in_every_phase, in_every_position
from dmi.conformance.spec.colours import BACKGROUNDS, INKS
from dmi.conformance.spec.requests import Attribute, Kind, Object, State
from dmi.conformance.trial import Trial
from dmi.etcs import items

CASES: list[Case] = []
_Play = Callable[[Trial, Kind], None]
_CAPTIONS = ("I", "SIXSIX", "Žluťou", "Seven 7", "Červená 40", "TWELVE chars", "ěščřžýáíéůúň")


def _for_both(title: str, *, dmi: str, stm: str = "") -> Callable[[_Play], _Play]:
    def register(play: _Play) -> _Play:
        indicators, buttons = Cases("7b"), Cases("7c")
        indicators.add(title, dmi=dmi, stm=stm)(lambda t: play(t, "indicator"))
        buttons.add(title, dmi=f"{dmi} 9.3.5.1", stm=f"{stm} 13.4.4.1")(lambda t: play(t, "button"))
        CASES.extend([*indicators, *buttons])
        return play

    return register


@_for_both(
    "One is requested, changed, replaced, moved to every position and removed",
    dmi="9.3.4.1",
    stm="13.4.1.3 13.4.1.4 13.4.1.9 13.4.1.10 13.4.1.11 13.4.3.2",
)
def _one(t: Trial, kind: Kind) -> None:
    for stm in t.each_stm("7a.1", "7a.3", "7a.8"):
        second = Object(kind, 2, 1, "Second")
        t.show(stm, Object(kind, 1, 1, "First"))
        t.show(stm, Object(kind, 1, 1, "Other", Attribute("black", "yellow")))
        t.show(stm, second)
        t.keep_picture()
        t.show(stm, evolve(second, shown=False))  # The first was replaced, not covered.
        for position in stm.positions(kind):
            t.show(stm, evolve(second, position=position))
        t.show(stm, evolve(second, shown=False))


@_for_both("All 255 ids, in sets that replace each other", dmi="9.3.4.1", stm="13.4.1.3 13.4.1.4")
def _all_ids(t: Trial, kind: Kind) -> None:
    for stm in t.each_stm("7a.1", "7a.9"):
        for first in range(0, 255, len(stm.positions(kind))):
            t.show(stm, *in_every_position(stm, kind, first))
        t.keep_picture()
        t.show(stm, *(evolve(request, shown=False) for request in stm.board.objects))


@_for_both("A shift or a swap in one packet loses nothing", dmi="9.3.4.1", stm="13.4.1.4 13.4.1.9")
def _shifts(t: Trial, kind: Kind) -> None:
    for stm in t.each_stm("7a.4", "7a.5"):
        objects = [
            evolve(obj, icon=40 + obj.id % 6 if stm.config.icons and obj.id % 2 else 0)
            for obj in in_every_position(stm, kind)
        ]
        places = [obj.position for obj in objects]
        for order in (places, places[1:] + places[:1], places[::-1], places):
            t.show(stm, *(evolve(obj, position=n) for obj, n in zip(objects, order, strict=True)))
        t.keep_picture()


@_for_both(
    "The same ids mean other objects and icons to another STM",
    dmi="9.3.4.1",
    stm="13.4.1.1 13.4.1.2 13.4.1.5",
)
def _identity(t: Trial, kind: Kind) -> None:
    active, waiting = t.activate("7a.5"), t.connect("7a.6")
    waiting.report(State.HS)
    t.show(active, Object(kind, 1, 1, icon=40), Object(kind, 2, 2, "Active"))
    waiting.request(Object(kind, 1, 3, icon=40))
    waiting.remove(Object(kind, 2, 2))
    t.expect_objects(active, alone=True)
    t.tell(items.NTC_ID.of(waiting.nid))
    waiting.report(State.DA)
    t.expect_objects(waiting)


@_for_both(
    "All 255 icons, centred; one icon on many", dmi="9.4.1.3", stm="13.4.1.5 13.4.1.6 13.4.3.3"
)
def _icons(t: Trial, kind: Kind) -> None:
    stm = t.activate("7a.9")
    boxes = {n: place.box for n, place in stm.positions(kind).items()}
    batch: dict[int, Object] = {}
    for id, icon in stm.config.icons.items():
        fits = {
            n for n, box in boxes.items() if box.width >= icon.width and box.height >= icon.height
        }
        if fits <= batch.keys():
            t.show(stm, *batch.values())
            batch = {}
        position = min(fits - batch.keys())
        batch[position] = Object(kind, position, position, "", Attribute(background="white"), id)
    t.show(stm, *batch.values())
    t.keep_picture()
    t.show(stm, *(Object(kind, n, n, icon=16) for n in boxes))


@_for_both("All 64 pairs of colours", dmi="9.3.1.2 9.3.4.3", stm="13.4.3.4")
def _colours(t: Trial, kind: Kind) -> None:
    stm = t.activate("7a.1")
    positions, pairs = list(stm.positions(kind)), list(product(INKS, BACKGROUNDS))
    for first in range(0, len(pairs), len(positions)):
        some = zip(positions, pairs[first:], strict=False)
        t.show(stm, *(Object(kind, n, n, "HMB", Attribute(*pair)) for n, pair in some))


@_for_both(
    "Slow, fast and counterphase flashing, in step however late it is requested",
    dmi="9.3.2.1 9.3.2.2 9.3.2.3 9.3.4.3",
    stm="13.4.3.4 13.4.3.5 13.5.1.1 13.5.1.1.8",
)
def _flashing(t: Trial, kind: Kind) -> None:
    for stm in t.each_stm("7a.1", "7a.7", "7a.6"):
        positions = list(stm.positions(kind))[-5:]
        objects = in_every_phase(kind, positions, icon=20 * bool(stm.config.icons))
        for request in objects:
            stm.request(request)
            t.wait(0.17)
        t.expect_flashing(stm)
        t.keep_picture()
        t.show(stm, *(evolve(obj, attribute=Attribute()) for obj in objects))
        t.wait(0.5 / stm.config.slow_hz)
        t.expect_objects(stm, alone=True)


@_for_both(
    "Captions of up to 12 characters break after the sixth, whatever their bytes",
    dmi="9.3.4.2.1 9.3.4.5",
    stm="15.1.1.1",
)
def _captions(t: Trial, kind: Kind) -> None:
    for stm in t.each_stm("7a.1", "7a.5"):
        for caption in _CAPTIONS:
            t.show(stm, *(Object(kind, n, n, caption) for n in (1, 2, 3, 5, 6)))
        t.keep_picture()


@_for_both(
    "Text lies upon an icon only if the icon is configured so",
    dmi="9.3.4.2.2 9.3.4.2.3 9.3.4.4 9.4.1.3",
)
def _layers(t: Trial, kind: Kind) -> None:
    stm = t.activate("7a.9")
    position, filling = (3, 57) if t.technology == "touch" else (1, 33)
    icons = (filling, 48, filling + 160, 48 + 160)  # The last two have text upon them.
    for icon, caption in product(icons, ("", "Upon", "Stůj 2 řádky")):
        t.show(stm, Object(kind, 193, position, caption, Attribute("yellow", "red"), icon))
