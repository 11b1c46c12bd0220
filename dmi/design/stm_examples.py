"""The gallery's national systems: the example STM, and every place that a service offers."""

from collections.abc import Iterator, Mapping
from functools import partial

from dmi.clock import ManualClock
from dmi.codec.stm import Packet, encode, packet
from dmi.codec.stm_packets import Nid, State
from dmi.design.situation import Situation
from dmi.ls06.stm import NID_STM, Aspect, Ls06
from dmi.model.stm.service import UNIFIED, Service

_GROUP = "National system"
_SHOWN = 1 << 9
_WHITE_ON_BLUE, _BLACK_ON_YELLOW = 3 << 3 | 1, 5 << 3
# With the seconds that the driver has let pass.
_LS06 = {
    "clear": (Aspect.GREEN, 0),
    "caution": (Aspect.YELLOW, 0),
    "vigilance due": (Aspect.ANNULUS, 13),
    "braking": (Aspect.RED, 21),
}
_SUPERVISION = packet(
    Nid.SUPERVISION,
    **{"Q_SCALE": 1, "V_PERMIT": 100, "V_TARGET": 12, "V_RELEASE": 40, "V_INTERV": 110},
    **{"D_TARGET": 700, "Q_DISPLAY_TD": 3, "M_COLOUR_SP": 4, "M_COLOUR_PS": 4, "Q_DISPLAY_PS": 3},
    **{"M_COLOUR_TS": 3, "Q_DISPLAY_TS": 3, "M_COLOUR_RS": 2, "Q_DISPLAY_RS": 1},
    **{"M_COLOUR_IS": 5, "Q_DISPLAY_IS": 2},
)
_TEXT = packet(
    Nid.TEXT, NID_XMESSAGE=1, M_XATTRIBUTE=_BLACK_ON_YELLOW, Q_ACK=0, X_TEXT="An STM's own text"
)


def stm_examples(services: Mapping[int, Service]) -> Iterator[Situation]:
    if NID_STM in services:
        for name, (aspect, seconds) in _LS06.items():
            said = partial(_said_by_ls06, aspect, seconds)
            yield Situation(_GROUP, f"LS, {name}", _under(NID_STM, "LS"), said)
    free = next(nid for nid in range(256) if nid not in services)
    for nid, service in (*services.items(), (free, UNIFIED)):
        name = "Unified" if service is UNIFIED else service.config.name or f"STM {nid}"
        lines = _under(nid, service.config.name)
        for kind, is_button in (("indicators", False), ("buttons", True)):
            said = partial(_everywhere, nid, service, is_button)
            yield Situation(_GROUP, f"{name}, all {kind}", lines, said)
    frames = _frames(free, _SUPERVISION, _TEXT)
    name = "Unified, supervision and text"
    yield Situation(_GROUP, name, _under(free, ""), lambda soft_keys: frames)


def _under(nid: int, name: str) -> tuple[str, ...]:
    quoted = name[:10].replace("\\", "\\\\").replace('"', '\\"')
    return (f'Mode SN ETCSLevel NTC NTCID {nid} NTCName "{quoted}" Vtrain 85',)


def _said_by_ls06(aspect: Aspect, seconds: float, soft_keys: bool) -> tuple[bytes, ...]:
    clock, frames = ManualClock(), list[bytes]()
    stm = Ls06(clock, frames.append, standalone=True)
    stm.moving = True
    stm.set_aspect(aspect)
    clock.advance(seconds)
    return (frames[-1],)  # It draws everything each time.


def _frames(nid: int, *packets: Packet) -> tuple[bytes, ...]:
    active = packet(Nid.STATE_REPORT, NID_STMSTATE=State.DA)
    return (encode(nid, active), *(encode(nid, content) for content in packets))


def _everywhere(nid: int, service: Service, is_button: bool, soft_keys: bool) -> tuple[bytes, ...]:
    """An object in each position, captioned with its number, as far as the ids reach."""
    places = service.places(soft_keys=soft_keys)
    offered = places.button_positions if is_button else places.indicator_positions
    positions = [position.id for position in offered]
    styles = service.config.buttons if is_button else service.config.indicators
    ids = [style.id for style in styles] or positions
    return _frames(nid, *map(_button if is_button else _indicator, ids, positions))


def _button(id: int, position: int) -> Packet:
    look = {"NID_ICON": 0, "M_BUT_ATTRIB": _SHOWN | _WHITE_ON_BLUE, "X_CAPTION": str(position)}
    return packet(Nid.BUTTONS, buttons=[{"NID_BUTTON": id, "NID_BUTPOS": position, **look}])


def _indicator(id: int, position: int) -> Packet:
    look = {"NID_ICON": 0, "M_IND_ATTRIB": _SHOWN | _BLACK_ON_YELLOW, "X_CAPTION": str(position)}
    indicator = {"NID_INDICATOR": id, "NID_INDPOS": position, **look}
    return packet(Nid.INDICATORS, indicators=[indicator])
