"""The names and types of those ids of Zusi 3 that concern an ETCS display.

Speeds are in m/s and distances in m, unless a name says otherwise.
"""

import struct
from collections.abc import Callable, Mapping
from math import isfinite
from typing import Any, NamedTuple

from construct import Float32l, Float64l, GreedyBytes, Int8ul, Int16sl, Int16ul, Int32ul

# An id with an attribute's bytes, or with a node's children.
Element = tuple[int, "bytes | list[Element]"]
Plain = dict[str, Any]

_REALS = {real.length: struct.Struct(real.fmtstr).unpack for real in (Float32l, Float64l)}


def _whole(data: bytes, *, signed: bool = False) -> int | None:
    return int.from_bytes(data, "little", signed=signed) if len(data) in (1, 2, 4) else None


def _real(data: bytes) -> float | None:
    if unpack := _REALS.get(len(data)):
        number: float = unpack(data)[0]
        return number if isfinite(number) else None
    return _whole(data)


class _Type(NamedTuple):
    """Zusi changes types between versions, so a value is read by the length that it has."""

    read: Callable[[bytes], Any]
    build: Callable[[Any], bytes]


U8, U16, U32 = (_Type(_whole, layout.build) for layout in (Int8ul, Int16ul, Int32ul))
I16 = _Type(lambda data: _whole(data, signed=True), Int16sl.build)
F32, F64 = _Type(_real, Float32l.build), _Type(_real, Float64l.build)
TEXT = _Type(
    lambda data: data.decode("latin-1"),
    lambda text: GreedyBytes.build(text.encode("latin-1", "replace")),
)


class _Node:
    """Each child is name=(id, type or node). In brackets, it repeats."""

    def __init__(self, **children: tuple[int, Any]) -> None:
        self.by_name = children
        self.attributes: dict[int, tuple[str, Callable[[bytes], Any], bool]] = {}
        self.nodes: dict[int, tuple[str, _Node, bool]] = {}
        for name, (id, declared) in children.items():
            repeats = isinstance(declared, list)
            kind = declared[0] if repeats else declared
            if isinstance(kind, _Node):
                self.nodes[id] = name, kind, repeats
            else:
                self.attributes[id] = name, kind.read, repeats


_POINT = _Node(
    origin=(1, U16),
    speed=(2, F32),
    distance=(3, F32),
    height=(4, F32),
    parameter=(5, U16),
    gradient=(6, F32),
)
_MESSAGE = _Node(
    id=(1, U32),
    days=(2, F64),
    zusi_type=(3, U16),
    etcs_type=(4, TEXT),
    text=(5, TEXT),
    parameter=(6, TEXT),
    asks=(7, U8),
)
_STATE = _Node(state=(1, U8))
_ETCS_STATE = _Node(
    level=(0x01, U16),
    mode=(0x02, U16),
    brake_reason=(0x03, U16),
    brake_reason_text=(0x04, TEXT),
    active_stm=(0x05, _Node(index=(1, U16))),
    announced_level=(0x06, _Node(level=(1, U16), acknowledgement=(2, U8))),
    announced_mode=(0x07, _Node(mode=(1, U16), acknowledgement=(2, U8))),
    radio=(0x08, _STATE),
    target_speed=(0x09, F32),
    target_distance=(0x0A, F32),
    braking_distance=(0x0B, F32),
    release_speed=(0x0C, F32),
    permitted_speed=(0x0D, F32),
    warning_speed=(0x0E, F32),
    service_brake_speed=(0x0F, F32),
    emergency_brake_speed=(0x10, F32),
    braking_curve=(0x11, U8),
    points=(0x12, [_POINT]),
    track_ahead_free=(0x13, U8),
    override=(0x14, U8),
    emergency_stop=(0x15, U8),
    service_brake_reason=(0x16, U16),
    power_order=(0x17, _STATE),
    function_test=(0x18, _STATE),
    booting=(0x19, _STATE),
    texts=(0x1A, [_MESSAGE]),
    shunting_request=(0x1B, _STATE),
    balise=(0x1C, _Node(name=(1, TEXT))),
    line_baseline=(0x1D, U8),
    brake_override_section=(0x1E, _STATE),
)
_TRAIN = _Node(
    brake_percentage=(1, U16),
    category=(2, U16),
    length=(3, U16),
    max_speed_kmh=(4, U16),
    axle_load_kg=(5, U16),
    running_number=(6, TEXT),
    driver_id=(7, TEXT),
    rbc_number=(8, U32),
    rbc_phone=(9, TEXT),
    rbc_id=(0x0A, U32),
    rbc_country=(0x0B, U32),
    radio_network=(0x0C, U32),
)
_ETCS_SETTINGS = _Node(
    data_state=(0x01, U8),
    stms=(0x02, [_Node(index=(1, U16), name=(2, TEXT))]),
    train=(0x03, _TRAIN),
    adhesion=(0x04, _STATE),
    passive_switch=(0x05, U8),
    isolation_switch=(0x06, U8),
    air_cock=(0x07, U8),
    acknowledgement_switch=(0x08, U8),
    override=(0x09, U8),
    start=(0x0A, U8),
    level=(0x0B, U16),
    stm_index=(0x0C, U16),
    mode=(0x0D, U16),
    track_ahead_free=(0x0E, U8),
    restarted=(0x0F, U8),
    baseline=(0x12, U8),
    system=(0x19, TEXT),
    acknowledged_text=(0x1A, _Node(id=(1, U32))),
)
_CAB = _Node(
    speed=(0x01, F32),
    set_speed=(0x17, F32),
    time_of_day=(0x23, F32),
    cruise_control=(0x36, F32),
    kilometre=(0x61, F32),
    protection=(0x65, _Node(system=(1, TEXT), settings=(4, _ETCS_SETTINGS), etcs=(5, _ETCS_STATE))),
    cab_off=(0xAC, F32),
)
_PROGRAM = _Node(new_train=(5, U8))
_HELLO = _Node(protocol=(1, U16), client_type=(2, U16), name=(3, TEXT), version=(4, TEXT))
_ACK_HELLO = _Node(
    version=(1, TEXT), connection=(2, TEXT), refusal=(3, U8), days=(4, F64), protocol=(5, TEXT)
)
_IDS = _Node(ids=(1, [U16]))
_KEY = _Node(group=(1, U16), command=(2, U16), action=(3, U16), position=(4, I16))
_DESK = _Node(
    needed_data=(0x03, _Node(cab=(0x0A, _IDS), program=(0x0C, _IDS))),
    ack_needed_data=(0x04, _Node(refusal=(1, U8))),
    cab=(0x0A, _CAB),
    program=(0x0C, _PROGRAM),
    input=(0x010A, _Node(key=(1, _KEY), protection=(2, _Node(settings=(4, _ETCS_SETTINGS))))),
)
_ROOT = _Node(connection=(1, _Node(hello=(1, _HELLO), ack_hello=(2, _ACK_HELLO))), desk=(2, _DESK))

CAB_IDS = [id for id, _ in _CAB.by_name.values()]
PROGRAM_IDS = [id for id, _ in _PROGRAM.by_name.values()]


def as_plain(message: Element, *, keeps_unknown: bool = True) -> Plain:
    """Nodes of one id are merged, unless they form a list. A value that is no number is None.

    What has no name is listed under "unknown", with its ids and bytes in hexadecimal.
    """
    return _named([message], _ROOT, {}, keeps_unknown)


def _named(children: list[Element], node: _Node, plain: Plain, keeps_unknown: bool) -> Plain:
    attributes = node.attributes
    for id, content in children:
        if isinstance(content, bytes):
            if id in attributes:
                name, read, repeats = attributes[id]
                if repeats:
                    plain.setdefault(name, []).append(read(content))
                else:
                    plain[name] = read(content)
                continue
        elif id in node.nodes:
            name, inner, repeats = node.nodes[id]
            if repeats:
                plain.setdefault(name, []).append(_named(content, inner, {}, keeps_unknown))
            else:
                _named(content, inner, plain.setdefault(name, {}), keeps_unknown)
            continue
        if keeps_unknown:
            plain.setdefault("unknown", []).append(_unnamed((id, content)))
    return plain


def _unnamed(element: Element) -> Plain:
    id, content = element
    value = content.hex() if isinstance(content, bytes) else list(map(_unnamed, content))
    return {f"0x{id:02X}": value}


def from_plain(plain: Mapping[str, Any]) -> Element:
    (message,) = _elements(plain, _ROOT)
    return message


def _elements(plain: Mapping[str, Any], node: _Node) -> list[Element]:
    elements: list[Element] = []
    for name, given in plain.items():
        id, declared = node.by_name[name]
        kind, values = (declared[0], given) if isinstance(declared, list) else (declared, [given])
        for value in values:
            content = _elements(value, kind) if isinstance(kind, _Node) else kind.build(value)
            elements.append((id, content))
    return elements
