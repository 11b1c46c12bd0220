"""Sound messages from our own encoders, for the fuzzer to start from."""

import struct
from collections.abc import Iterator
from contextlib import suppress
from random import Random
from typing import Any

from construct import ConstructError

from dmi.codec import balise, radio, stm, stm_packets, track_packets, track_versions
from dmi.codec.bits import MalformedError, Values, plain
from dmi.codec.evc import Field
from dmi.codec.evc_items import ITEMS, Wire
from dmi.codec.versions import VERSION_2_0

COUNTRY = 513
TELEGRAM_BYTES = 104
_GROUP = {"N_PIG": 0, "N_TOTAL": 1, "M_DUP": 0, "M_MCOUNT": 255, "NID_C": COUNTRY, "Q_LINK": 1}
_AHEAD = {"Q_DIR": 1, "Q_SCALE": 1}
_RAW_VALUES = (struct.pack("<f", 40), struct.pack("<i", 1), b"\1\0", b"\1", b"FS", b"1")
_EXTRAS = ("BrakePipe=4.8", "BrakePipe=", "__proto__=<b>Žďár</b>", "a=1e999", None)


def evc_fields() -> Iterator[Field]:
    """Every item with the values that it takes of a few."""
    for item in ITEMS.values():
        for raw in _RAW_VALUES:
            with suppress(ValueError):
                yield Field(item.name, item.kind.decode(raw))
    yield from (Field(Wire.EXTRA, text) for text in _EXTRAS)


def stm_messages(nid_stm: int) -> Iterator[bytes]:
    active = stm.packet(stm_packets.Nid.STATE_REPORT, NID_STMSTATE=stm_packets.State.DA)
    for nid, body in stm_packets.BODIES.items():
        for values in readings(body):
            with suppress(ValueError):
                yield stm.encode(nid_stm, active, stm.packet(nid, **values))


def trackside_packets(version: int = VERSION_2_0) -> Iterator[Values]:
    for nid, body in track_versions.bodies(version).items():
        for values in readings(body, version=version):
            yield values | _AHEAD | {"NID_PACKET": nid}


def route(authority: track_packets.Nid) -> list[Values]:
    """900 m at 100 km/h, on level track."""
    end = {"V_MAIN": 20, "V_LOA": 0, "T_LOA": 1023, "sections": [], "L_ENDSECTION": 900}
    end |= {"Q_SECTIONTIMER": 0, "Q_ENDTIMER": 0, "Q_DANGERPOINT": 1, "Q_OVERLAP": 0}
    speed = {"D_STATIC": 0, "V_STATIC": 20, "Q_FRONT": 0, "categories": []}
    slope = {"D_GRADIENT": 0, "Q_GDIR": 1, "G_A": 0}
    return [
        {"NID_PACKET": authority, **_AHEAD, **end, "D_DP": 100, "V_RELEASEDP": 126},
        {"NID_PACKET": track_packets.Nid.STATIC_SPEED, **_AHEAD, "speeds": [speed]},
        {"NID_PACKET": track_packets.Nid.GRADIENT, **_AHEAD, "gradients": [slope]},
    ]


def group(first: list[Values], second: list[Values], number: int = 1) -> list[bytes]:
    """Two long telegrams."""
    header = _GROUP | {"NID_BG": number}
    telegrams = [
        header | {"N_PIG": n, "packets": packets} for n, packets in enumerate((first, second))
    ]
    return [balise.encode(telegram).ljust(TELEGRAM_BYTES, b"\xff") for telegram in telegrams]


def from_rbc(nid: int, time: int, *packets: Values) -> bytes:
    """It refers to group 1."""
    values: Values = {"NID_MESSAGE": nid, "T_TRAIN": time, "M_ACK": 0, "packets": list(packets)}
    values |= {"NID_LRBG": COUNTRY << 14 | 1, "answers": {"T_TRAIN": 0}, "M_VERSION": 32}
    values |= {"D_SR": 900, "NID_EM": 1, "D_REF": 0, "D_EMERGENCYSTOP": 60, **_AHEAD}
    return radio.encode(values | {"D_TAFDISPLAY": 0, "L_TAFDISPLAY": 500})


def readings(body: Any, **context: int) -> Iterator[Values]:
    """What a packet's definition makes of mostly zero bits, which give short lists."""
    dice = Random(0)
    for ones in (0.04, 0.08, 0.12, 0.2):
        with suppress(ConstructError, MalformedError):
            values = plain(body.parse(bytes(dice.random() < ones for _ in range(2000)), **context))
            yield values | ({"bits": values["bits"][:40]} if "bits" in values else {})
