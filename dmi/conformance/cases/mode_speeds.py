"""ERA's two test cases of feature 3110700 (SUBSET-076-5-2): mode related speed restrictions."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import product

from attrs import define

from dmi.conformance.bench.train import Train
from dmi.conformance.case import Author, Case, Run
from dmi.conformance.cases import driver
from dmi.conformance.cases.mission import NATIONAL_SPEEDS, authorise, expect_brakes, under_way
from dmi.conformance.cases.steps import expect_supervision
from dmi.conformance.judge.mismatch import MismatchError, expect_equal
from dmi.conformance.spec import air_gap
from dmi.conformance.spec.areas import TECHNOLOGIES
from dmi.conformance.spec.configuration import Place
from dmi.conformance.spec.requests import Limit, SupervisionInfo
from dmi.conformance.spec.requirements import clauses
from dmi.conformance.trial import Trial
from dmi.etcs import Level, Mode

_LEVEL_SYMBOLS = {Level.L1: "LE03", Level.L2: "LE04", Level.L3: "LE05"}
_MODE_SYMBOLS = {Mode.OS: "MO07", Mode.SH: "MO01", Mode.LS: "MO21", Mode.SR: "MO09"}
_CHANGES = {"above": 15, "below": -15}  # From the national value, in km/h.
# Up to 110 km/h the service brake comes at 5.5 km/h too many, the emergency brake at 7.5 (A.3.1).
_TOO_FAST, _JUST_UNDER = 7, -1
_SR_DISTANCE = 5000
_NORMAL, _INTERVENTION = 0, 4  # M_SDMSUPSTAT
_SHOW_LIMITS = 27  # M_DRIVERACTIONS
_ST01_BIT = 38


@define
class _Sequence:
    """One run. Its steps are numbered as they come, which is as ERA numbers them."""

    t: Trial
    train: Train
    level: Level
    mode: Mode
    limit: int
    since: int = 0  # Where the recorder's file ended before the last input.

    def begin(self) -> None:
        self.t.step = "the starting conditions"
        self.expect_situation()
        self.expect_monitoring(NATIONAL_SPEEDS[self.mode], _NORMAL)
        self.expect_dial(0, "grey", hook=False)
        self.since = self.train.mark()

    def step(self, interface: str, what: str, *, applies: bool = True) -> bool:
        self.t.begin_step(interface, what, applies=applies)
        return applies

    def recorded(self, nid: int) -> list[dict[str, object]]:
        records = self.train.recorded(self.since)
        found = [record for record in records if record["NID_MESSAGE"] == nid]
        if not found:
            raise MismatchError(f"message {nid} is not recorded")
        return found

    def expect_record(self, nid: int, **expected: object) -> None:
        """The latest of its kind since the last input, in the level and mode of the run."""
        expected.update(M_LEVEL=air_gap.LEVELS.index(self.level), M_MODE=air_gap.MODES[self.mode])
        latest = self.recorded(nid)[-1]
        for name, value in expected.items():
            expect_equal(f"{name} in message {nid}", latest[name], value)

    def expect_monitoring(self, permitted: int, status: int) -> None:
        self.expect_record(20, V_PERM=permitted, M_SDMTYPE=0, M_SDMSUPSTAT=status)

    def expect_dial(self, speed: int, pointer: str, *, hook: bool = True) -> None:
        """DMI tables 8 and 10: LS shows no permitted speed."""
        has_hook = hook and self.mode is not Mode.LS
        permitted = Limit(self.limit, "hook", "white") if has_hook else Limit()
        expect_supervision(self.t, SupervisionInfo(pointer, permitted), speed)

    def expect_situation(self) -> None:
        self.t.expect_symbol("B7", _MODE_SYMBOLS[self.mode])
        self.t.expect_symbol("C8", _LEVEL_SYMBOLS[self.level])
        expect_equal("a radio session", self.train.rbc.has_session, self.level is not Level.L1)

    def supervise(self) -> None:
        """Steps 5 to 21 of the first case, and 3 to 19 of the second."""
        t, train, limit, has_toggle = self.t, self.train, self.limit, self.mode is not Mode.LS
        if self.step("DMI", "The driver asks to see the limits", applies=has_toggle):
            self.since = train.mark()
            t.tap(Place(t.areas["B"], "F7"))
            train.settle()
        if self.step("JRU", f"11: M_DRIVERACTIONS {_SHOW_LIMITS}", applies=has_toggle):
            self.expect_record(11, M_DRIVERACTIONS=_SHOW_LIMITS)
        self.expect_status(0, _NORMAL)
        self.step("INT", f"The train moves, at {limit + _JUST_UNDER} km/h and unbraked")
        train.run_at(limit + _JUST_UNDER)
        expect_brakes(train, "none")
        for excess, status in ((_TOO_FAST, _INTERVENTION), (_JUST_UNDER, _NORMAL)):
            self.since = train.mark()
            train.run_at(limit + excess)
            self.expect_status(limit + excess, status)
            self.expect_braking(status == _INTERVENTION)
        t.step = "the end conditions"
        self.expect_situation()

    def expect_status(self, speed: int, status: int) -> None:
        pointer = "red" if status == _INTERVENTION else "grey"
        hook = "no hook" if self.mode is Mode.LS else f"the hook at {self.limit}"
        self.step("DMI", f"A {pointer} pointer at {speed} km/h, and {hook}")
        self.expect_dial(speed, pointer)
        self.step("JRU", f"20: V_PERM {self.limit}, M_SDMTYPE 0, M_SDMSUPSTAT {status}")
        self.expect_monitoring(self.limit, status)

    def expect_braking(self, is_on: bool) -> None:
        self.step("TIU", "The service brake alone is commanded" if is_on else "No brake is")
        expect_brakes(self.train, "service" if is_on else "none")
        self.step("JRU", f"4: M_BRAKE_COMMAND_STATE {is_on:d}")
        self.expect_record(4, M_BRAKE_COMMAND_STATE=int(is_on))
        self.step("DMI", "C9 shows ST01" if is_on else "C9 is empty")
        self.t.expect_symbol("C9", "ST01" * is_on)
        if is_on:
            self.t.keep_picture()
        self.step("JRU", f"21: bit {_ST01_BIT} of DMI_SYMB_STATUS is {is_on:d}")
        symbols = int(str(self.recorded(21)[-1]["DMI_SYMB_STATUS"]))
        expect_equal(f"bit {_ST01_BIT} in message 21", symbols >> _ST01_BIT - 1 & 1, int(is_on))


def _from_trackside(run: _Sequence) -> None:
    profile = f"packet 80 with V_MAMODE {run.limit} km/h"
    for interface, what, nid, applies in (
        ("RTM", f"Message 3 brings packet 15, and {profile}", 9, run.level is not Level.L1),
        ("BTM", f"A balise group brings packet 12, and {profile}", 6, run.level is Level.L1),
    ):
        if run.step(interface, what, applies=applies):
            sent = authorise(run.train, run.level, air_gap.mode_profile(run.mode, run.limit))
        if run.step("JRU", f"{nid}: the bytes that were sent", applies=applies):
            seen = [record["data"] for record in run.recorded(nid)]
            expect_equal(f"the bytes in message {nid}", seen, sent)


def _from_driver(run: _Sequence) -> None:
    run.step("DMI", f"The driver enters {run.limit} km/h and {_SR_DISTANCE} m for SR")
    driver.enter_sr_data(run.t, run.limit, _SR_DISTANCE)
    run.train.settle()
    run.step("JRU", f"25: V_SR {run.limit}, D_SR {_SR_DISTANCE}")
    run.expect_record(25, V_SR=run.limit, D_SR=_SR_DISTANCE)


_GiveLimit = Callable[[_Sequence], None]


def _play(give: _GiveLimit, level: Level, mode: Mode, limit: int, t: Trial) -> None:
    sequence = _Sequence(t, under_way(t, level, mode), level, mode, limit)
    sequence.begin()
    give(sequence)
    sequence.supervise()


def _runs(give: _GiveLimit, *modes: Mode) -> Iterator[Run]:
    """Each level and mode has one run in each technology, and which has the higher limit varies."""
    for pair, (level, mode) in enumerate(product(_LEVEL_SYMBOLS, modes)):
        for number, (side, change) in enumerate(_CHANGES.items(), pair):
            national = NATIONAL_SPEEDS[mode]
            play = partial(_play, give, level, mode, national + change)
            variant = f"L{level} {mode} {national + change} km/h, {side} the national {national}"
            yield Run(TECHNOLOGIES[number % 2], play, variant)


CASES = [
    Case(
        "3110700.1",
        "In OS, SH and LS, the trackside's speed limit prevails over the national value",
        "3110700",
        clauses(srs="3.11.7.1.1 7.4.2.26"),
        tuple(_runs(_from_trackside, Mode.OS, Mode.SH, Mode.LS)),
        author=Author.ERA,
        steps=21,
    ),
    Case(
        "3110700.2",
        "In SR, the driver's speed limit prevails over the national value",
        "3110700",
        clauses(srs="3.11.7.1.3 4.4.11.1.3 4.4.11.1.5.2 4.4.11.1.6.3 4.4.11.1.7 A.3.11"),
        tuple(_runs(_from_driver, Mode.SR)),
        author=Author.ERA,
        steps=19,
    ),
]
