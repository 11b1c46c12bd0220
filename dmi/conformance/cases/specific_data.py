"""Specific NTC Data Entry and View. SUBSET-074-2-7 has no group for them."""

from dmi.conformance.bench.train import Train
from dmi.conformance.case import Cases
from dmi.conformance.cases import driver
from dmi.conformance.cases.mission import WITH_ONBOARD, expect_orders, power_up, under_way
from dmi.conformance.cases.steps import expect_texts
from dmi.conformance.judge.look import Lettering, Look, expect_look
from dmi.conformance.judge.mismatch import expect_equal
from dmi.conformance.spec import specific_data as data
from dmi.conformance.spec import wire
from dmi.conformance.spec.areas import Box, top_of
from dmi.conformance.spec.configuration import Place, Style
from dmi.conformance.spec.requests import State, Text
from dmi.conformance.stm import Stm
from dmi.conformance.trial import Trial

CASES = Cases("ntc", WITH_ONBOARD)
_SELECTION = "Specific data entry selection"
_MAIN, _DATA_VIEW = "F1", "F3"
_FIRST_SYSTEM, _END = 3, 10  # Table 55
_LENGTH, _BRAKES = data.Datum(4, "Length", "120"), data.Datum(200, "Brakes", "G", ("G", "P", "R"))


def _open(t: Trial, train: Train, button: str) -> None:
    t.tap(Place(t.areas[button], button))
    train.settle()


def _expect_title(t: Trial, title: str, *, total_grid: bool = False) -> None:
    """DMI 5.3.1.2"""
    lettering = Lettering((title,), "grey", Style(12, "right" if total_grid else "left"))
    box = Box(0, 0, 334, 24) if total_grid else Box(334, 0, 266, 24)
    box = box.moved(0, top_of(t.technology))
    expect_look(t.picture(), box, Look("black", lettering=lettering), box.inset(2), "the title")


def _expect_packets(train: Train, stm: Stm, *packets: wire.Packet) -> None:
    train.settle()
    expect_equal("the packets to the STM", stm.replies(), list(packets))


def _needing_data(t: Trial) -> tuple[Train, Stm]:
    train = under_way(t)
    stm = power_up(train, t.connect("7a.1"))
    stm.send(data.NEEDS_DATA)
    train.settle()
    return train, stm


def _validate_train_data(t: Trial, train: Train, stm: Stm) -> None:
    _open(t, train, _MAIN)
    driver.validate_train_type(t)
    train.settle()
    replies = stm.replies()
    expect_equal("the packets", [packet.nid for packet in replies], [data.FLAG, data.TRAIN_DATA])
    expect_equal("the flag", replies[0], data.START)


def _selecting(t: Trial) -> tuple[Train, Stm]:
    train, stm = _needing_data(t)
    _validate_train_data(t, train, stm)
    stm.send(data.entry_request(_BRAKES, is_followed=True))
    stm.send(data.entry_request(_LENGTH))
    train.settle()
    _expect_title(t, _SELECTION)
    return train, stm


@CASES.add(
    "A request in two packets is entered and validated, asked for again, and ended",
    dmi="12.2.1.2 12.3.1.2 12.4.1.2 12.7.2.4",
    stm="10.7.4.1 10.7.4.2 10.7.4.3 10.7.4.6 10.7.4.7",
)
def _entry(t: Trial) -> None:
    train, stm = _selecting(t)
    driver.select(t, _FIRST_SYSTEM)
    for key, brakes, answer in ((2, "P", (_BRAKES, _LENGTH)), (3, "R", ())):
        _expect_title(t, f"{stm.config.name} data", total_grid=True)
        driver.enter_first_of_two(t, key)
        _expect_title(t, f"Validate {stm.config.name} data", total_grid=True)
        t.keep_picture()
        _expect_packets(train, stm)
        driver.validate(t)
        _expect_packets(train, stm, data.values({_BRAKES.id: brakes, _LENGTH.id: "120"}))
        stm.send(data.entry_request(*answer))
        train.settle()
    _expect_packets(train, stm, data.STOP)
    _expect_title(t, _SELECTION)


@CASES.add("The driver skips the entry", dmi="12.2.1.6", stm="10.7.3.1 10.7.4.3")
def _skip(t: Trial) -> None:
    train, stm = _selecting(t)
    t.keep_picture()
    driver.select(t, _END)
    _expect_packets(train, stm, data.STOP)
    _expect_title(t, "Main")


@CASES.add(
    "Closing the selection sends the STOP flag, and closing an entry does not",
    dmi="12.6.1.1 12.7.2.3",
)
def _close(t: Trial) -> None:
    train, stm = _selecting(t)
    driver.select(t, _FIRST_SYSTEM)
    driver.close_window(t)
    _expect_packets(train, stm)
    _expect_title(t, _SELECTION)
    driver.close_window(t)
    _expect_packets(train, stm, data.STOP)
    _expect_title(t, "Main")


@CASES.add(
    "An STM that leaves the train data unanswered for 10 s fails", stm="10.3.2.4:O16 10.7.4.9"
)
def _entry_time_out(t: Trial) -> None:
    train, stm = _needing_data(t)
    _validate_train_data(t, train, stm)
    t.wait(9.4)
    t.keep_picture()
    _expect_packets(train, stm)
    t.wait(0.4)
    _expect_packets(train, stm, data.STOP, wire.state_order(State.FA))


@CASES.add(
    "The need for data is shown until the driver begins the train data", stm="10.7.3.4 10.7.3.5"
)
def _need(t: Trial) -> None:
    train, stm = _needing_data(t)
    expect_texts(t, Text(0, f"{stm.config.name} needs data"))
    t.keep_picture()
    _open(t, train, _MAIN)
    driver.select(t, driver.TRAIN_DATA)
    train.settle()
    driver.close_window(t)
    expect_texts(t)


@CASES.add(
    "An STM's values follow the Data view, and an STM that keeps them back for 10 s fails",
    dmi="12.5.1.2 12.5.1.6",
    stm="10.3.2.4:N16 10.8.1.2 10.8.1.4 10.8.1.5",
)
def _view(t: Trial) -> None:
    train, stm = _needing_data(t)
    _open(t, train, _DATA_VIEW)
    _expect_packets(train, stm, data.ASKS_FOR_VIEW)
    stm.send(data.view_values(_LENGTH))
    train.settle()
    for _ in range(2):
        driver.turn_page(t, forwards=True)
    _expect_title(t, f"{stm.config.name} data view")
    t.keep_picture()
    for _ in range(2):
        driver.turn_page(t, forwards=False)
    driver.close_window(t)
    _open(t, train, _DATA_VIEW)
    t.wait(9.6)
    expect_orders(stm)
    t.wait(0.6)
    expect_orders(stm, State.FA)
