"""The driver's way through the sub-level windows (DMI chapters 10 and 11)."""

from dmi.conformance.spec.areas import Box, top_of
from dmi.conformance.spec.configuration import Place
from dmi.conformance.spec.reconstructions import CONFIGURATIONS
from dmi.conformance.trial import Trial

START, TRAIN_DATA, LEVEL = 1, 3, 5  # In the Main window.
_SR_DATA = 2  # In the Special window.
_FIRST_NTC, _YES = 5, 8  # On their keyboards.


def select(t: Trial, number: int) -> None:
    """In a menu."""
    row, column = divmod(number - 1, 2)
    _tap(t, Box(334 + 153 * column, 50 + 50 * row, 153, 50), f"F{number}")


def close_window(t: Trial) -> None:
    _tap(t, Box(334, 400, 82, 50), "H3")


def enter_driver_id(t: Trial) -> None:
    _enter(t, 1)


def enter_train_data(t: Trial) -> None:
    """The first train type, its validation and the running number."""
    validate_train_type(t)
    _enter(t, 1)


def validate_train_type(t: Trial) -> None:
    select(t, TRAIN_DATA)
    _enter(t, 1, field_y=0)
    _complete(t, fields=1)
    validate(t)


def validate(t: Trial) -> None:
    _enter(t, _YES, field_y=0)


def enter_first_of_two(t: Trial, key: int) -> None:
    """The second field keeps its proposed value, and the entry is completed."""
    _enter(t, key, field_y=0)
    _complete(t, fields=1)


def turn_page(t: Trial, *, forwards: bool) -> None:
    _tap(t, Box(498 if forwards else 416, 400, 82, 50), "H4" if forwards else "H3")


def choose_level(t: Trial, configuration: str) -> None:
    """Every configuration is an NTC of the bench, so the last ones lie behind [More]."""
    number = _FIRST_NTC + list(CONFIGURATIONS).index(configuration)
    more = 12 if t.technology == "touch" else 10
    if number >= more:
        _key(t, more)
    _enter(t, (number - 1) % (more - 1) + 1)


def enter_sr_data(t: Trial, speed: int, distance: int) -> None:
    """From the default window, and back to it."""
    t.tap(Place(t.areas["F4"], "F4"))
    select(t, _SR_DATA)
    zero = 11 if t.technology == "touch" else 10
    for row, value in enumerate((speed, distance)):
        *first, last = (int(digit) or zero for digit in str(value))
        for key in first:
            _key(t, key)
        _enter(t, last, field_y=50 * row)
    _complete(t, fields=2)
    close_window(t)


def _complete(t: Trial, fields: int) -> None:
    """With soft keys, the selection first has to leave the fields."""
    for _ in range(fields if t.technology == "softkey" else 0):
        t.tap(Place(t.areas["H6"], "H6"))
    _tap(t, Box(0, 400, 334, 50), "F3")


def _enter(t: Trial, key: int, field_y: int = 50) -> None:
    _key(t, key)
    _tap(t, Box(538, field_y, 102, 50), "H7")


def _key(t: Trial, number: int) -> None:
    row, column = divmod(number - 1, 3)
    _tap(t, Box(334 + 102 * column, 200 + 50 * row, 102, 50), f"F{number}")


def _tap(t: Trial, box: Box, key: str) -> None:
    t.tap(Place(box.moved(0, top_of(t.technology)), key))
