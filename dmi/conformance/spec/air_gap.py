"""Telegrams and radio messages bit by bit (SUBSET-026 chapters 7 and 8), without the codec.

Distances are metres and speeds km/h.
"""

from dmi.conformance.spec.wire import Bits, coded, to_bytes

COUNTRY, RBC = 513, 1
NOW = 32767
LEVELS = ("0", "NTC", "1", "2", "3")  # M_LEVEL
MODES = {"FS": 0, "OS": 1, "SR": 2, "SH": 3, "LS": 12}  # M_MODE
OVERRIDE_SECONDS = 8
_PROFILE_MODES = ("OS", "SH", "LS")  # M_MAMODE
_VERSION = 32, 7  # 2.0
_NOMINAL, _METRES, _NO_MORE = (1, 2), (1, 2), (0, 5)  # Q_DIR, Q_SCALE, N_ITER
_AUTHORISED, _DESCRIBED = 20_000, 30_000

Variable = tuple[int, int]


def telegrams(group: int, *packets: Bits) -> list[bytes]:
    """A group of two balises, so N_TOTAL is 1. The first has the packets."""
    identity = coded((1, 3), (0, 2), (255, 8), (COUNTRY, 10), (group, 14), (1, 1))
    return [
        to_bytes(coded((1, 1), _VERSION, (0, 1), (place, 3)) + identity + body + "1" * 8)
        for place, body in enumerate(("".join(packets), ""))
    ]


def radio_message(nid: int, t_train: int, group: int, body: Bits = "") -> bytes:
    rest = coded((t_train, 32), (0, 1), (COUNTRY, 10), (group, 14)) + body
    return to_bytes(coded((nid, 8), ((18 + len(rest) + 7) // 8, 10)) + rest)


def answer_to(message: bytes) -> tuple[int, Bits] | None:
    """The RBC grants whatever the train asks for."""
    t_train = "".join(f"{byte:08b}" for byte in message)[18:50]
    return {
        155: (32, coded(_VERSION)),  # The session.
        157: (41, ""),  # The start of mission.
        129: (8, t_train),  # The train data.
        132: (2, coded(_METRES, (32767, 15))),  # Staff Responsible, without an end.
        130: (28, t_train),  # Shunting.
        156: (39, ""),  # The end of the session.
    }.get(message[0])


def national_values(**speeds: int) -> Bits:
    """The defaults of A.3.2, except for the modes' speeds and the time of an override."""
    return _packet(
        3,
        *(_METRES, (NOW, 15), (COUNTRY, 10), _NO_MORE),
        *(_speed(speeds[mode]) for mode in ("SH", "SR", "OS", "LS")),
        *(_speed(100), _speed(40), (2, 15), (0b10000, 5)),  # V_NVUNFIT to Q_NVINHSMICPERM
        *(_speed(0), _speed(30), (200, 15), (OVERRIDE_SECONDS, 8), (200, 15)),  # to D_NVPOTRP
        *((2, 2), (255, 8), (1, 1), (32767, 15), (0, 1)),  # to Q_NVDRIVER_ADHES
        *((20, 6), (14, 6), (14, 6), (12, 6), (0, 5), (9, 4), (0, 1)),  # to Q_NVKINT
    )


def authority(level: str, signal_speed: int = 160) -> Bits:
    """One section, with no timer, danger point or overlap."""
    rest = _speed(0), (1023, 10), _NO_MORE, (_AUTHORISED, 15), (0, 4)
    if level == "1":
        return _packet(12, _METRES, _speed(signal_speed), *rest)
    return _packet(15, _METRES, *rest)


def description() -> Bits:
    """Level track for 140 km/h."""
    start, one_more, end, no_categories = (0, 15), (1, 5), (_DESCRIBED, 15), ((0, 1), _NO_MORE)
    gradients = start, (1, 1), (0, 8), one_more, end, (1, 1), (255, 8)
    speeds = start, _speed(140), *no_categories, one_more, end, (127, 7), *no_categories
    return _packet(21, _METRES, *gradients) + _packet(27, _METRES, *speeds)


def mode_profile(mode: str, speed: int | None = None) -> Bits:
    """From the balise group on. Without a speed, the national value holds."""
    limit = (127, 7) if speed is None else _speed(speed)
    area = (0, 15), (_PROFILE_MODES.index(mode), 2), limit, (10_000, 15), (200, 15), (0, 1)
    return _packet(80, _METRES, *area, _NO_MORE)


def level_order(level: str | int, border: int, acknowledgement: int) -> Bits:
    """A number is a national system."""
    named = [(1, 3), (level, 8)] if isinstance(level, int) else [(LEVELS.index(level), 3)]
    return _packet(41, _METRES, (border, 15), *named, (acknowledgement, 15), _NO_MORE)


def session_order() -> Bits:
    return _packet(42, (1, 1), (COUNTRY, 10), (RBC, 14), (2**64 - 1, 64), (0, 1))


def _speed(kmh: int) -> Variable:
    return kmh // 5, 7


def _packet(nid: int, *variables: Variable) -> Bits:
    body = coded(*variables)
    return coded((nid, 8), _NOMINAL, (23 + len(body), 13)) + body
