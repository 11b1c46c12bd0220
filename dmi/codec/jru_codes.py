"""What the numbers and bits of the juridical messages stand for (SUBSET-027 4.2.4)."""

from collections.abc import Iterable
from enum import IntEnum

from attrs import frozen

from dmi.etcs import SoundName, SystemStatus


class DriverAction(IntEnum):
    """M_DRIVERACTIONS (4.2.4.11)."""

    ACK_OS = 0
    ACK_SH = 1
    ACK_TRIP = 2
    ACK_SR = 3
    ACK_UN = 4
    ACK_RV = 5
    ACK_LEVEL_0 = 6
    ACK_NL_NO_LONGER_PERMITTED = 7
    SUPERVISED_MANOEUVRE = 8
    EXIT_SUPERVISED_MANOEUVRE = 9
    ACK_LEVEL_NTC = 10
    SHUNTING = 11
    NON_LEADING = 12
    ACK_LS = 13
    OVERRIDE = 14
    MAINTAIN_SHUNTING = 15
    ACK_BRAKE_RELEASE = 16
    EXIT_SHUNTING = 17
    ISOLATION = 18
    START = 19
    TRAIN_DATA_ENTRY = 20
    TRAIN_DATA_VALIDATED = 21
    TRACK_AHEAD_FREE = 22
    ACK_PLAIN_TEXT = 23
    ACK_FIXED_TEXT = 24
    HIDE_SUPERVISION_LIMITS = 25
    TRAIN_INTEGRITY = 26
    SHOW_SUPERVISION_LIMITS = 27
    ACK_SN = 28
    LANGUAGE = 29
    SHOW_GEOGRAPHICAL_POSITION = 30
    HIDE_GEOGRAPHICAL_POSITION = 31
    SLIPPERY_RAIL = 32
    NON_SLIPPERY_RAIL = 33
    LEVEL_0 = 34
    LEVEL_1 = 35
    LEVEL_2 = 36
    LEVEL_3 = 37  # A choice: 4.0.0 has no level 3 and leaves this value spare.
    LEVEL_NTC = 38
    SHOW_TUNNEL_STOPPING_AREA = 39
    HIDE_TUNNEL_STOPPING_AREA = 40
    SCROLL_UP = 41
    SCROLL_DOWN = 42
    ATO_ON = 43
    ATO_STAND_BY = 44
    ATO_ENGAGE = 45
    ATO_DISENGAGE = 46
    SKIP_STOPPING_POINT = 47
    REVOKE_SKIP_STOPPING_POINT = 48
    INHIBIT_BTM_ALARM = 49
    REVOKE_BTM_ALARM_INHIBITION = 50
    RADIO_FRMCS = 51
    RADIO_FRMCS_AND_GSM_R = 52
    RADIO_GSM_R = 53
    ONE_RADIO_SYSTEM = 54
    NOT_ONE_RADIO_SYSTEM = 55


@frozen
class BitSet:
    bits: dict[str, int]  # Bit 1 is the least significant.

    def mask(self, names: Iterable[str]) -> int:
        """Leaves out the names that have no bit. A variant such as LE02a counts as its symbol."""
        found = (self.bits.get(name) or self.bits.get(name.removesuffix("a")) for name in names)
        return sum({1 << (bit - 1) for bit in found if bit})

    def names(self, mask: int) -> list[str]:
        return [name for name, bit in self.bits.items() if mask >> (bit - 1) & 1]


def _from_bit_1(*runs: str) -> BitSet:
    """A dash stands for a spare bit."""
    names = " ".join(runs).split()
    return BitSet({name: bit for bit, name in enumerate(names, 1) if name != "-"})


def _series(prefix: str, last: int) -> str:
    return " ".join(f"{prefix}{number:02}" for number in range(1, last + 1))


# DMI_SYMB_STATUS (4.2.4.21), by the names of chapter 13 of the DMI specification.
SYMBOLS = _from_bit_1(
    "LE01 LE02 LE03 LE04 - LE06 LE07 LE08 LE09 LE10 - LE12 - MO23 MO24",
    _series("MO", 22),
    _series("ST", 6),
    _series("TC", 37),
    _series("DR", 5),
    "LX01 LS01 BTMA",
    _series("ATO", 20),
    _series("SM", 2),
)
# DMI_SOUND_STATUS (4.2.4.22).
SOUNDS = _from_bit_1(SoundName.Sinfo, SoundName.S1, SoundName.S2)
# SYSTEM_STATUS_MESSAGE (4.2.4.23).
SYSTEM_STATUSES = _from_bit_1(
    SystemStatus.BALISE_READ_ERROR,
    SystemStatus.TRACKSIDE_MALFUNCTION,
    SystemStatus.COMMUNICATION_ERROR,
    SystemStatus.ENTERING_FS,
    SystemStatus.ENTERING_OS,
    SystemStatus.RUNAWAY_MOVEMENT,
    SystemStatus.SH_REFUSED,
    SystemStatus.SH_REQUEST_FAILED,
    SystemStatus.TRACKSIDE_NOT_COMPATIBLE,
    SystemStatus.TRAIN_DATA_CHANGED,
    SystemStatus.TRAIN_REJECTED,
    SystemStatus.UNAUTHORIZED_PASSING,
    SystemStatus.NO_MA_AT_LEVEL_TRANSITION,
    SystemStatus.SR_DISTANCE_EXCEEDED,
    SystemStatus.SH_STOP_ORDER,
    SystemStatus.SR_STOP_ORDER,
    SystemStatus.EMERGENCY_STOP,
    SystemStatus.RV_DISTANCE_EXCEEDED,
    SystemStatus.NO_TRACK_DESCRIPTION,
    SystemStatus.UNSUITABLE_AXLE_LOAD,
    SystemStatus.UNSUITABLE_LOADING_GAUGE,
    SystemStatus.UNSUITABLE_TRACTION_SYSTEM,
    SystemStatus.GSMR_REGISTRATION_FAILED,
    SystemStatus.FRMCS_REGISTRATION_FAILED,
    SystemStatus.PT_DISTANCE_EXCEEDED,
    SystemStatus.NL_NO_LONGER_PERMITTED,
    SystemStatus.ODOMETER_IMPAIRED,
    SystemStatus.SM_REFUSED,
    SystemStatus.SM_REQUEST_FAILED,
    SystemStatus.ENTERING_SM,
    SystemStatus.SAFE_CONSIST_LENGTH_LOST,
)
# STM_SYSTEM_STATUS_MESSAGE (4.2.4.14).
STM_STATUSES = _from_bit_1(
    SystemStatus.NTC_BRAKE_DEMAND,
    SystemStatus.NTC_NEEDS_DATA,
    SystemStatus.NTC_FAILED,
    SystemStatus.NTC_NOT_AVAILABLE,
)
