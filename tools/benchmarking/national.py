"""The scenes of a national system with 24 buttons and 24 indicators, and its connection."""

import socket
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from dmi.codec.stm import encode, packet
from dmi.codec.stm_packets import Nid, State

RED, GREEN, FLASHING, COUNTERPHASE = 0b10_00_010_001, 0b10_00_100_000, 2 << 6, 1 << 8
_NID_STM = 20
_IDS = range(1, 25)
_WIDTH, _HEIGHT = 41, 50


def corner(index: int) -> tuple[int, int]:
    """Of one of 48 places that fill areas D and G1 to G10, in cells. The buttons come first."""
    return 334 + index % 6 * _WIDTH, 15 + index // 6 * _HEIGHT


def configuration() -> str:
    lines = [f"nid_stm = {_NID_STM}"]
    for index in range(48):
        x, y = corner(index)
        lines += [f"[[touch.{'button' if index < 24 else 'indicator'}_positions]]"]
        lines += [f"id = {index % 24 + 1}\nx = {x}\ny = {y}\nwidth = {_WIDTH}\nheight = {_HEIGHT}"]
    return "\n".join(lines)


def buttons(attribute: int) -> bytes:
    """Red and green ones differ in their captions too."""
    word = "Go" if attribute == GREEN else "Off"
    return _message(
        Nid.BUTTONS, "buttons", ("NID_BUTTON", "NID_BUTPOS", "M_BUT_ATTRIB"), attribute, word
    )


def indicators(attribute: int) -> bytes:
    names = "NID_INDICATOR", "NID_INDPOS", "M_IND_ATTRIB"
    return _message(Nid.INDICATORS, "indicators", names, attribute, "Ind")


def _message(nid: Nid, key: str, names: tuple[str, ...], attribute: int, word: str) -> bytes:
    entries = [
        dict(zip(names, (id, id, attribute), strict=True), NID_ICON=0, X_CAPTION=f"{word}{id}")
        for id in _IDS
    ]
    report = packet(Nid.STATE_REPORT, NID_STMSTATE=State.DA)
    return encode(_NID_STM, report, packet(nid, **{key: entries}))


@contextmanager
def flooding(stm: socket.socket) -> Iterator[None]:
    """Three messages by turns, so that each read changes the picture. It ends the connection."""
    data = b"".join(buttons(attribute) for attribute in (RED, GREEN, RED | FLASHING))
    version = encode(_NID_STM, packet(Nid.VERSION, N_VERMAJOR=4, N_VERMINOR=0))

    def flood() -> None:
        with suppress(OSError):
            while True:
                stm.sendall(data + version)
                if not stm.recv(4096):  # An STM that gets ahead of the display is dropped.
                    return

    thread = threading.Thread(target=flood)
    thread.start()
    try:
        yield
    finally:
        stm.shutdown(socket.SHUT_RDWR)
        thread.join()
