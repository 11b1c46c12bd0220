"""Cuts a message into the parts that 4.8 accepts or rejects, and names them in plain words."""

from dmi.codec import radio, track_packets
from dmi.codec.bits import Values
from dmi.evc.onboard.acceptance import RULES
from dmi.evc.onboard.position import Group
from dmi.evc.onboard.state import State

Part = tuple[str, Values]  # By its name in RULES.
NOT_BUILT = "this on-board does not have the function"

_PACKETS = {int(nid): nid.name for nid in track_packets.Nid}
_MESSAGES = {int(nid): nid.name for nid in radio.Nid}
_RANKS = {name: rank for rank, name in enumerate(RULES)}
# The end, the cover's marker, the version order and the inhibition of the consistency reaction
# are used before the filter (4.8.2).
_USED_BEFORE = (255, 0, 2, 145)
# These are accepted or rejected with the part that they belong to, and are found under a key in it.
_AUTHORITIES = ("MA_LEVEL_1", "MA_LEVEL_2")
_COMPANIONS = {
    80: ("mode_profile", _AUTHORITIES),
    49: ("sh_groups", (*_AUTHORITIES, "SH_AUTHORISED")),
    63: ("sr_groups", ("SR_AUTHORISATION",)),
}
_WORDS = {
    **{word: word.upper() for word in ("sh", "sr", "sm", "ls", "lssma", "rbc", "riu")},
    "ma": "authority",
    "frmcs": "FRMCS",
    "tsr": "temporary speed restriction",
}


def title(information: Values) -> str:
    """Such as "packet 41 (level transition)"."""
    if "NID_MESSAGE" in information:
        kind, number, names = "message", information["NID_MESSAGE"], _MESSAGES
    else:
        kind, number, names = "packet", information["NID_PACKET"], _PACKETS
    name = names.get(number, "").lower().removesuffix("_v1_1").removesuffix("_v2_2")
    words = " ".join(_WORDS.get(word, word) for word in name.split("_"))
    return f"{kind} {number} ({words})" if words else f"{kind} {number}"


def facing(
    state: State, group: Group, packets: list[Values], *, backwards: bool = False
) -> list[Values]:
    """Those that are for the train's direction."""
    kept = []
    for packet in packets:
        if group.applies(packet, backwards=backwards):
            kept.append(packet)
        elif not group.is_oriented:
            state.reject(title(packet), "the single balise's direction is not known", "3.6.3.1.4")
        else:
            state.reject(title(packet), "it is for the other direction", "3.6.3.1")
    return kept


def parts_of(state: State, packets: list[Values], message: Part | None = None) -> list[Part]:
    """In their order of effect. `message` is a radio message that is information in itself."""
    named = [(_PACKETS.get(packet["NID_PACKET"], ""), packet) for packet in packets]
    parts = sorted((part for part in named if part[0] in RULES), key=lambda part: _RANKS[part[0]])
    parts = [(name, dict(values)) for name, values in ([message] if message else []) + parts]
    for name, packet in named:
        if packet["NID_PACKET"] in _COMPANIONS:
            key, names = _COMPANIONS[packet["NID_PACKET"]]
            owners = [values for owner, values in parts if owner in names]
            for values in owners:
                values[key] = packet
            if not owners:
                state.reject(title(packet), "it came without its authority", "4.8.3")
        elif name not in RULES and packet["NID_PACKET"] not in _USED_BEFORE:
            state.reject(title(packet), NOT_BUILT, "7.4.2")
    return parts
