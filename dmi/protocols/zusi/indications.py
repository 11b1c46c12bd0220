"""The items that Zusi's state gives directly."""

from typing import Any

from dmi.codec.zusi_names import Plain
from dmi.etcs import Item, Level, MenuButton, RadioConnection, Value, items
from dmi.protocols.zusi.codes import LEVELS, MODES, SLIPPERY_RAIL, in_range, kmh, printable

_SECONDS_A_DAY = 86400
_MISSION_STARTED = 3
# Our choice: a connection that is being made, 1, is not shown as one that is up.
_RADIO = {2: RadioConnection.UP} | dict.fromkeys(range(3, 8), RadioConnection.LOST)
_WITHOUT_A_MESSAGE = (
    *(MenuButton.MAINTAIN_SHUNTING, MenuButton.SR_DATA, MenuButton.TRAIN_INTEGRITY),
    *(MenuButton.BMM_INHIBITION, MenuButton.SET_VBC, MenuButton.REMOVE_VBC),
    *(MenuButton.CONTACT_LAST_RBC, MenuButton.USE_SHORT_NUMBER, MenuButton.RADIO_TYPE),
    *(MenuButton.RADIO_NETWORK, MenuButton.ONE_RADIO_SYSTEM, MenuButton.ATO),
)


def train_speed(metres_a_second: float | None) -> float | None:
    """Our choice: a train that runs backwards does not stand, so the sign is dropped."""
    return None if metres_a_second is None else kmh(abs(metres_a_second))


def position(kilometre: float | None) -> Value:
    metres = in_range(items.GEOGRAPHICAL_POSITION, None if kilometre is None else kilometre * 1000)
    return Value(items.GEOGRAPHICAL_POSITION, None if metres is None else round(metres))


def second_of_day(days: float | None) -> int | None:
    return None if days is None else int(days % 1 * _SECONDS_A_DAY + 0.01) % _SECONDS_A_DAY


def of_cab(cab: Plain) -> list[Value]:
    is_off, is_cruising = bool(cab.get("cab_off")), (cab.get("cruise_control") or 0) > 0
    return [
        Value(items.SET_SPEED, kmh(cab.get("set_speed")) if is_cruising else None),
        Value(items.SCREEN_OFF, is_off),
        Value(items.CAB_ACTIVE, not is_off),
        Value(items.BUTTONS_DISABLED, _WITHOUT_A_MESSAGE),
    ]


def of_etcs(etcs: Plain, stms: dict[int, str]) -> list[Value]:
    level, is_braking = LEVELS.get(etcs.get("level")), etcs.get("brake_reason")
    stm = stms.get(etcs.get("active_stm", {}).get("index")) if level is Level.NTC else None
    return [
        Value(items.MODE, MODES.get(etcs.get("mode"))),
        Value(items.LEVEL, level),
        Value(items.NTC_NAME, stm),
        Value(items.BRAKE, bool(is_braking or etcs.get("service_brake_reason"))),
        Value(items.RADIO_CONNECTION, _RADIO.get(etcs.get("radio", {}).get("state"))),
        Value(items.OVERRIDE_ACTIVE, etcs.get("override") == 1),  # 2 is active, but hidden.
        Value(items.EMERGENCY_STOP, bool(etcs.get("emergency_stop"))),
    ]


def of_settings(settings: Plain) -> list[Value]:
    """Our choice: the numbers for category and axle load are unknown, so both are left out."""
    train = settings.get("train", {})
    number = printable(train.get("running_number"))
    is_number = number.isdecimal() and len(number) <= 8
    numbers: dict[Item[Any], int | None] = {
        items.TRAIN_LENGTH: train.get("length"),
        items.BRAKE_PERCENTAGE: train.get("brake_percentage"),
        items.MAX_SPEED: train.get("max_speed_kmh"),
    }
    return [
        Value(items.DATA_VALID, settings.get("data_state") == _MISSION_STARTED),
        Value(items.SLIPPERY_RAIL, settings.get("adhesion", {}).get("state") == SLIPPERY_RAIL),
        Value(items.DRIVER_ID, printable(train.get("driver_id"))[:16] or None),
        Value(items.RUNNING_NUMBER, int(number) if is_number else None),
        *(Value(item, in_range(item, given or None)) for item, given in numbers.items()),
    ]


def stms_of(settings: Plain) -> dict[int, str]:
    """The names of the national systems on board, by their index."""
    listed = settings.get("stms", ())
    return {stm["index"]: printable(stm.get("name")) for stm in listed if stm.get("index")}
