"""What we send to Zusi."""

from collections.abc import Collection, Sequence
from typing import Any

from dmi.codec.zusi import encode, from_plain
from dmi.codec.zusi_names import CAB_IDS, PROGRAM_IDS, Plain
from dmi.etcs import Command, Item, Mode, Topic, Value, items
from dmi.etcs.requests import Acknowledged, DriverRequest, Entered
from dmi.protocols.adapter import Later
from dmi.protocols.zusi.codes import DRY_RAIL, LEVELS, MODES, SLIPPERY_RAIL

_KEY_SECONDS = 0.5
_OPERATED, _AT_REST = 1, 2
_LEVEL_CODES = {level: code for code, level in LEVELS.items()}
_MODE_CODES = {mode: code for code, mode in MODES.items()}
# Our choice: category, axle load and the RBC's ID are not sent, as their numbers are unknown.
_TRAIN_NUMBERS: dict[Item[Any], str] = {
    items.BRAKE_PERCENTAGE: "brake_percentage",
    items.TRAIN_LENGTH: "length",
    items.MAX_SPEED: "max_speed_kmh",
}
_TRAIN_TEXTS: dict[Item[Any], str] = {
    items.RUNNING_NUMBER: "running_number",
    items.DRIVER_ID: "driver_id",
    items.RBC_PHONE: "rbc_phone",
}
_COMMANDS: dict[Command, list[Plain]] = {
    Command.START: [{"start": _OPERATED}, {"start": _AT_REST}],
    Command.OVERRIDE: [{"override": _OPERATED}],
    # Our choice: no client shows how shunting starts or ends, but a mode can be requested.
    Command.SHUNTING: [{"mode": _MODE_CODES[Mode.SH]}],
    Command.EXIT_SHUNTING: [{"mode": _MODE_CODES[Mode.SB]}],
}


def hello() -> bytes:
    desk = {"protocol": 2, "client_type": 2, "name": "ETCS DMI", "version": "1"}
    return encode(from_plain({"connection": {"hello": desk}}))


def needed_data() -> bytes:
    needed = {"cab": {"ids": CAB_IDS}, "program": {"ids": PROGRAM_IDS}}
    return encode(from_plain({"desk": {"needed_data": needed}}))


def messages_for(request: DriverRequest, stms: Collection[int]) -> bytes | Sequence[Later]:
    match request:
        case Command():
            return b"".join(map(_settings, _COMMANDS.get(request, ())))
        case Acknowledged(Topic.TRACK_AHEAD_FREE):
            return _settings({"track_ahead_free": _OPERATED})
        case Acknowledged(Topic.MODE | Topic.LEVEL | Topic.TEXT, text_id):
            # Our choice: the id goes in attribute 1, as QDmi sends it. The dissector has 0A.
            text = b"" if text_id is None else _settings({"acknowledged_text": {"id": text_id}})
            return Later(0, _key(0x7F, 1) + text), Later(_KEY_SECONDS, _key(0x80, 0))
        case Entered(values) if settings := _entered(values, stms):
            return _settings(settings)
    return b""


def _entered(values: Sequence[Value], stms: Collection[int]) -> Plain:
    given = {item: value for item, value in values if value is not None}
    settings: Plain = {}
    train = {name: round(given[item]) for item, name in _TRAIN_NUMBERS.items() if item in given}
    train |= {name: str(given[item]) for item, name in _TRAIN_TEXTS.items() if item in given}
    if train:
        settings["train"] = train
    if (is_slippery := given.get(items.SLIPPERY_RAIL_SELECTED)) is not None:
        settings["adhesion"] = {"state": SLIPPERY_RAIL if is_slippery else DRY_RAIL}
    if (number := given.get(items.NTC_SELECTED)) is not None and (number in stms or len(stms) == 1):
        # Our choice: Zusi has no NID_NTC, so the configured one stands for a place in its list.
        settings["stm_index"] = number if number in stms else min(stms)
    if level := given.get(items.LEVEL_SELECTED):
        settings["level"] = _LEVEL_CODES[level]
    return settings


def _settings(settings: Plain) -> bytes:
    return _input({"protection": {"settings": settings}})


def _key(command: int, position: int) -> bytes:
    """The ETCS acknowledgement key, in the group for train protection."""
    return _input({"key": {"group": 0x0F, "command": command, "action": 7, "position": position}})


def _input(content: Plain) -> bytes:
    return encode(from_plain({"desk": {"input": content}}))
