"""The values that a variable must not have (SUBSET-026 7.5, with the exceptions of 6.5)."""

from collections.abc import Container

from dmi.codec.versions import VERSION_1_0, VERSION_2_0, VERSION_2_2, VERSION_2_3, VERSION_3_0

_SPEEDS = (
    "V_AXLELOAD V_DIFF V_EMA V_LOA V_LX V_MAIN V_MAXTRAIN V_NVALLOWOVTRP V_NVKVINT V_NVLIMSUPERV "
    "V_NVONSIGHT V_NVREL V_NVSHUNT V_NVSTFF V_NVSUPOVTRP V_NVUNFIT V_REVERSE V_SM V_TSR"
)
_THREE_CHOICES = (
    "M_DUP M_NVCONTACT Q_DIFF Q_DIR Q_DIRLRBG Q_DIRTRAIN Q_DLRBG Q_LINKREACTION Q_NETWORKTYPE "
    "Q_PLATFORM Q_SCALE Q_STATUSLRBG Q_SUITABILITY"
)
_IN_EVERY_VERSION: dict[str, Container[int]] = {
    **dict.fromkeys(_SPEEDS.split(), range(121, 128)),
    **dict.fromkeys(("V_MAMODE", "V_STATIC"), range(121, 127)),
    **dict.fromkeys(("V_RELEASEDP", "V_RELEASEOL"), range(121, 126)),
    **dict.fromkeys(_THREE_CHOICES.split(), (3,)),
    **dict.fromkeys(("M_AIRTIGHT", "Q_NVKVINTSET", "Q_TEXTCLASS"), (2, 3)),
    **dict.fromkeys(("M_TRACKCONDBC", "NC_CDDIFF", "NC_CDTRAIN"), range(11, 16)),
    "M_AXLELOAD": (*range(81, 126), 127),
    "M_AXLELOADCAT": range(13, 128),
    "M_CURRENT": range(1001, 1023),
    "M_LINEAXLELOADCAT": range(2**13, 2**16),
    "M_LINEGAUGE": range(16, 256),
    "M_LOC": range(3, 8),
    "M_NVAVADH": range(21, 32),
    "M_NVEBCL": range(10, 16),
    "M_PLATFORM": (14, 15),
    "M_POSITION": range(10_000_000, 2**24 - 1),
    "M_VOLTAGE": range(6, 16),
    "Q_TEXT": range(2, 256),
}
_EMPTY_SET_IS_SPARE = ("M_LINEAXLELOADCAT", "M_LINEGAUGE")

_LEVELS: dict[int, Container[int]] = {VERSION_1_0: range(5, 8), VERSION_3_0: range(4, 8)}
# Each entry holds from its version up to the next entry.
_BY_VERSION: dict[str, dict[int, Container[int]]] = {
    "M_ERROR": {
        VERSION_1_0: range(8, 256),
        VERSION_2_0: range(9, 256),
        VERSION_2_2: range(11, 256),
    },
    "M_LEVEL": _LEVELS,
    "M_LEVELTEXTDISPLAY": {VERSION_1_0: (6, 7), VERSION_3_0: (5, 6, 7)},
    "M_LEVELTR": _LEVELS,
    "M_LOADINGGAUGE": {VERSION_1_0: (), VERSION_2_0: range(5, 256)},
    "M_MAMODE": {VERSION_1_0: (2, 3), VERSION_2_0: (3,)},
    "M_MODE": {VERSION_1_0: (15,), VERSION_2_0: range(17, 32), VERSION_2_3: range(18, 32)},
    "M_MODETEXTDISPLAY": {
        VERSION_1_0: (3, 5, 9, 10, 11, 12, 13),
        VERSION_2_0: (3, 5, 9, 10, 11, 13),
        VERSION_2_2: (9, 10, 11, 13),  # 6.5.2.3.6.2 forbids 5 to an RBC, but not to a balise.
    },
    "M_TRACKCOND": {VERSION_1_0: range(10, 16), VERSION_2_0: range(11, 16)},
    "NC_DIFF": {VERSION_1_0: (14, 15), VERSION_2_0: range(3, 16)},
    "NC_TRAIN": {VERSION_1_0: range(2**14, 2**15), VERSION_2_0: range(8, 2**15)},
    "Q_EMERGENCYSTOP": {VERSION_1_0: (3,), VERSION_2_0: ()},
    "Q_TEXTCONFIRM": {VERSION_1_0: (3,), VERSION_2_0: ()},
    "V_TRAIN": {VERSION_1_0: range(121, 128), VERSION_2_3: range(121, 127)},
}


def is_spare(name: str, value: int, version: int) -> bool:
    for since, spare in reversed(_BY_VERSION.get(name, {}).items()):
        if version >= since:
            return value in spare
    return value in _IN_EVERY_VERSION.get(name, ()) or (not value and name in _EMPTY_SET_IS_SPARE)
