"""The braking scene in each protocol. The bytes are built here, and not by the codecs measured."""

import json
import struct
import time
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from benchmarking.scenes import CAB, TRACK
from dmi.codec.evc import General, Message, encode
from dmi.protocols import NATIVE

_KMH = 3.6
_SPEEDS, _GRADIENTS, _ORDERS = (profile.points for profile in TRACK)
_ORDER_TYPES = {"PL24": 12, "PL02": 1, "PL06": 3, "PL10": 6}  # cesarBLG's.
_ORDER_NUMBERS = {"PL24": 8, "PL02": 6, "PL06": 6, "PL10": 8}  # Only these two of Zusi's are drawn.


class Dialect(NamedTuple):
    opening: bytes  # The handshake, and all that the scene's messages do not repeat.
    encode: Callable[[Message], bytes]


def _values(message: Message) -> dict[str, Any]:
    assert isinstance(message, General)
    return {field.name: field.value for field in message.fields}


def _starts(points: Any, front: float) -> Iterator[tuple[float, float]]:
    """A profile says where each value ends. This is how far ahead it starts, and then a 0."""
    start = 0.0
    for end, value in points:
        if end > front:
            yield start, value
            start = end - front
    yield start, 0


def _orders(front: float) -> list[tuple[float, str]]:
    return [(at - front, str(symbol)) for at, symbol in _ORDERS if at > front]


def _command(text: str) -> bytes:
    return struct.pack("<I4sII", 3, b"_CVE", 2, len(text)) + text.encode()


def _snapshot(message: Message) -> bytes:
    now, clock, ahead = _values(message), time.localtime(), "DistanceToTrainM"
    front = now["Dstart"]
    status = {
        **dict.fromkeys(("AllowedAck", "BotDriver", "BrakeAcknowledge", "BrakeCommanded"), False),
        **dict.fromkeys(("DisplayTAF", "OverrideActive", "ReversingPermitted"), False),
        **dict.fromkeys(("GeographicalPositionKM", "LevelTransition", "ModeAcknowledgement")),
        **dict.fromkeys(("IndicationMarkerDistanceM", "IndicationMarkerTarget")),
        **{"CurrentMode": 0, "CurrentLevel": 2, "RadioStatus": 2, "SlipperyRail": False},
        **{"ReleaseSpeedMpS": 0.0, "TimeToIndicationS": 20.0, "TimeToPermittedS": 8.9889426791},
        "ActiveTrackConditions": [3],
        "CurrentMonitoringStatus": 1,
        "CurrentSupervisionStatus": ("NoS", "IndS", "OvS").index(now["Supervision2"]),
        "SpeedMpS": now["Vtrain"] / _KMH,
        "AllowedSpeedMpS": now["Vperm"] / _KMH,
        "InterventionSpeedMpS": now["VSBI"] / _KMH,
        "TargetSpeedMpS": now["Vtarget"] / _KMH,
        "TargetDistanceM": now["Dtarget"],
        "SpeedTargets": [
            {ahead: at, "TargetSpeedMpS": speed / _KMH} for at, speed in _starts(_SPEEDS, front)
        ],
        "GradientProfile": [
            {ahead: at, "GradientPerMille": int(slope)} for at, slope in _starts(_GRADIENTS, front)
        ],
        "PlanningTrackConditions": [
            {ahead: at, "TractionSystem": 0, "Type": _ORDER_TYPES[symbol], "YellowColour": True}
            for at, symbol in _orders(front)
        ],
        "TextMessages": [{"Acknowledge": False, "FirstGroup": True, "Text": "Wet rails"}],
        "WallClockTime": {"Hour": clock.tm_hour, "Minute": clock.tm_min, "Second": clock.tm_sec},
    }
    content = {"ActiveWindow": {"active": "default"}, "Status": status}
    text = json.dumps(content, separators=(",", ":"), sort_keys=True)
    return _command(f"json({text})") + _command("setVset(-1.000000)")


def _node(id: int, *parts: bytes) -> bytes:
    return struct.pack("<IH", 0, id) + b"".join(parts) + b"\xff" * 4


def _attribute(id: int, kind: str, value: object) -> bytes:
    data = struct.pack(f"<{kind}", value)
    return struct.pack("<IH", 2 + len(data), id) + data


def _point(at: float, *parts: bytes) -> bytes:
    return _node(0x12, _attribute(1, "H", 14), _attribute(3, "f", at), *parts)


def _slopes(front: float) -> Iterator[bytes]:
    """With heights, without which no gradient is drawn."""
    height = start = before = 0.0
    for at, slope in _starts(_GRADIENTS, front):
        height, start, before = height + (at - start) * before / 1000, at, slope
        parts = _attribute(4, "f", height), _attribute(5, "H", 100), _attribute(6, "f", slope)
        yield _point(at, *parts)


def _cab_data(message: Message) -> bytes:
    now = _values(message)
    front = now["Dstart"]
    speeds = {9: now["Vtarget"], 0xD: now["Vperm"], 0xE: now["Vperm"] + 5, 0xF: now["VSBI"]}
    state = _node(
        5,
        _attribute(1, "H", 4),  # Level 2
        _attribute(2, "H", 1),  # FS
        _node(8, _attribute(1, "B", 2)),  # The radio is up.
        *(_attribute(id, "f", speed / _KMH) for id, speed in speeds.items()),
        _attribute(0xA, "f", now["Dtarget"]),
        _attribute(0x11, "B", 1),  # A braking curve runs.
        *(_point(at, _attribute(2, "f", speed / _KMH)) for at, speed in _starts(_SPEEDS, front)),
        *_slopes(front),
        *(_point(at, _attribute(5, "H", _ORDER_NUMBERS[name])) for at, name in _orders(front)),
        _node(0x17, _attribute(1, "B", 8)),  # Lowering the pantograph is announced.
        _node(0x1A, _attribute(1, "I", 1), _attribute(5, "9s", b"Wet rails")),
    )
    motion = _attribute(1, "f", now["Vtrain"] / _KMH), _attribute(0x19, "f", front)
    return _node(2, _node(0xA, *motion, _node(0x65, state)))


DIALECTS = {
    NATIVE: Dialect(b"".join(map(encode, TRACK)) + encode(CAB), encode),
    "cesarblg": Dialect(
        struct.pack("<I4sI", 1, b"_CVE", 2)
        + _command("setMessage(1,9,Wet rails,12,0,true,false,0)"),
        _snapshot,
    ),
    "zusi": Dialect(
        _node(1, _node(2, _attribute(1, "7s", b"3.5.9.0"), _attribute(3, "B", 0)))
        + _node(2, _node(4, _attribute(1, "B", 0))),
        _cab_data,
    ),
}
