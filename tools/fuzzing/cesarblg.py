"""What cesarBLG's EVC sends."""

import base64
import json
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from dmi.codec import stm
from dmi.codec.cesarblg import EVC, Frame, Word, encode
from dmi.codec.stm_packets import Nid
from dmi.errors import InputError
from fuzzing.streams import decode_as, hear_from
from fuzzing.target import Target

_STATUS = {
    **{"CurrentMode": 0, "CurrentLevel": 4, "CurrentNTC": 9, "AllowedAck": True},
    **{"SpeedMpS": 9, "AllowedSpeedMpS": 20, "InterventionSpeedMpS": 22, "TargetSpeedMpS": 0},
    **{"TargetDistanceM": 400, "CurrentMonitoringStatus": 1, "CurrentSupervisionStatus": 1},
}
_FURTHER: list[dict[str, object]] = [
    {"ModeAcknowledgement": 2, "LevelTransition": {"Level": 4, "NTC": 6, "Acknowledge": True}},
    {"WallClockTime": {"Hour": 1, "Minute": 2, "Second": 3}, "ActiveTrackConditions": [2, 100]},
    {"SpeedTargets": [{"DistanceToTrainM": d, "TargetSpeedMpS": v} for d, v in ((0, 9), (70, 0))]},
    {"GradientProfile": [{"DistanceToTrainM": at, "GradientPerMille": 5} for at in (0, 90)]},
    {"PlanningTrackConditions": [{"DistanceToTrainM": 9, "Type": 1, "YellowColour": True}]},
]
_KEYBOARDS = [{"Type": "Numeric"}, {"Type": "YesNo"}, {"Type": "Dedicated", "Keys": ["A", ""]}]
_DEFINITIONS = [
    *({"WindowType": "DataEntry", "Inputs": [{"Label": "L", "Keyboard": k}]} for k in _KEYBOARDS),
    {"WindowType": "DataValidation", "WindowTitle": "T", "DataInputResult": {"L": "1"}},
    {"WindowType": "DataView", "Fields": [{"Label": "L", "Value": "1", "Keyboard": {}}]},
]
_WINDOWS = [
    {"active": "menu_ntc", "STMs": ["LZB"], "enabled": {"LZB": True}, "hour_glass": False},
    {"active": "volume_window"},
    *({"active": "a", "show_trn": True, "WindowDefinition": one} for one in _DEFINITIONS),
]
_COMMANDS = ["setVset(80.0)", "setMessage(1,3,a,b,1,2,true,true,0)", "setRevokeMessage(1)"]
_COMMANDS += ["language(de)", "imperial(1)", "ackButton(1)", "keyF1(true)"]


def _take(data: bytes, folder: Path) -> None:
    """Lines as payloads get past the framing, whose lengths a mutation seldom keeps right."""
    frames = b"".join(encode(Frame(Word.FROM_CLIENT, EVC, 2, line)) for line in data.split(b"\n"))
    hear_from("cesarblg", frames + data)
    decode_as("cesarblg", frames)
    with suppress(InputError):
        decode_as("cesarblg", data)


def _snapshot(status: dict[str, object], window: object = None) -> str:
    return f"json({json.dumps({'Status': _STATUS | status, 'ActiveWindow': window})})"


def _seeds() -> Iterator[bytes]:
    text = stm.packet(Nid.TEXT, NID_XMESSAGE=1, M_XATTRIBUTE=1, Q_ACK=1, X_TEXT="A")
    national = base64.b64encode(stm.encode(9, stm.packet(Nid.STATE_REPORT, NID_STMSTATE=7), text))
    yield from (_snapshot(status).encode() for status in _FURTHER)
    yield from (_snapshot({}, window).encode() for window in _WINDOWS)
    yield "\n".join([*_COMMANDS, _snapshot({})]).encode()
    yield _snapshot({"CurrentMode": 15}).encode() + b"\nstmData(" + national + b")"
    yield encode(Frame(Word.PRESENT, EVC, 2)) + encode(Frame(Word.GONE, EVC, 2))


TARGETS = {"cesarblg": Target(_take, _seeds)}
