"""Brings packets of any system version into the one form that the on-board stores (6.6).

That form is version 2.0's, which has a code for level 3. Each packet has its telegram's or its
RBC's M_VERSION under the key "version".
"""

from dmi.codec import radio
from dmi.codec.bits import Values
from dmi.codec.packets import to_train
from dmi.codec.track_packets import Nid
from dmi.codec.versions import VERSION_2_0, VERSION_3_0, spelt
from dmi.evc.onboard import from_version_1
from dmi.evc.onboard.position import UNKNOWN_GROUP
from dmi.evc.onboard.state import State

_TEXTS = {73: 72, 74: 76}  # 6.6.5.2.3, 6.6.5.2.4
_BY_FRMCS = {31: 131, 32: 42}  # Our radio does not tell FRMCS from GSM-R.
_UNSHIFTED = (radio.Nid.CONDITIONAL_EMERGENCY_STOP, radio.Nid.TRACK_AHEAD_FREE_REQUEST)
_WITHOUT_A_GROUP = (radio.Nid.TRAIN_REJECTED, radio.Nid.TRAIN_ACCEPTED)
_ANY_LEVEL, _ANY_LEVEL_IN_3_0 = 5, 4  # M_LEVELTEXTDISPLAY


def marked(packets: list[Values], version: int) -> list[Values]:
    return [packet | {"version": version} for packet in packets]


def version_of(packet: Values) -> int:
    return int(packet.get("version", VERSION_2_0))


def from_rbc(message: Values, version: int) -> Values:
    """6.6.3.3, for the message itself. Its packets are translated as they are filtered."""
    changes: Values = {"packets": marked(message["packets"], version)}
    if version < VERSION_2_0 and message["NID_MESSAGE"] in _UNSHIFTED:  # [1]
        changes["D_REF"] = 0
    if version < VERSION_2_0 and message["NID_MESSAGE"] in _WITHOUT_A_GROUP:  # [2]
        changes["NID_LRBG"] = UNKNOWN_GROUP
    return {"NID_LRBG": UNKNOWN_GROUP} | message | changes


def translated(state: State, country: int, packets: list[Values]) -> list[Values]:
    """Those of one message."""
    packets = [packet for packet in packets if _is_known(state, packet)]
    old = [packet for packet in packets if version_of(packet) < VERSION_2_0]
    results = (
        from_version_1.translate(state, country, packet, old)
        if version_of(packet) < VERSION_2_0
        else _from_later(packet)
        for packet in packets
    )
    return [packet for packet in results if packet is not None]


def _is_known(state: State, packet: Values) -> bool:
    number, version = packet["NID_PACKET"], version_of(packet)
    if not (is_known := to_train(version).knows(number)):
        is_old_text = number == Nid.FIXED_TEXT and version < VERSION_2_0
        clause = "6.6.3.1.1.1" if is_old_text else "3.17.3.11"
        state.reject(f"packet {number}", f"version {spelt(version)} has no such packet", clause)
    return is_known


def _from_later(packet: Values) -> Values:
    number = packet["NID_PACKET"]
    if "V_EMA" in packet:
        return packet | {"V_LOA": packet["V_EMA"], "T_LOA": packet["T_EMA"]}
    if number in _BY_FRMCS:
        return packet | {"NID_PACKET": _BY_FRMCS[number]}
    if number not in _TEXTS:
        return packet
    text: Values = packet | {"NID_PACKET": _TEXTS[number]}
    for side in ("start", "end"):
        if (
            version_of(text) >= VERSION_3_0
            and text[side]["M_LEVELTEXTDISPLAY"] == _ANY_LEVEL_IN_3_0
        ):
            text[side] = text[side] | {"M_LEVELTEXTDISPLAY": _ANY_LEVEL}
    return text
