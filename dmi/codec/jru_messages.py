"""What follows the common header in a juridical message (SUBSET-027 4.2.4), by NID_MESSAGE."""

from enum import IntEnum
from typing import Any

from construct import (
    BitsInteger,
    Construct,
    ExprAdapter,
    PrefixedArray,
    Struct,
    stream_read,
    stream_write,
)

from dmi.codec import stm_packets
from dmi.codec.bits import MalformedError, Values, variables
from dmi.codec.train_packets import FITTED_SYSTEMS
from dmi.codec.variables import Text, flagged, rows, when


class Nid(IntEnum):
    GENERAL = 1
    TRAIN_DATA = 2
    EMERGENCY_BRAKE = 3
    SERVICE_BRAKE = 4
    TELEGRAM = 6
    FROM_RBC = 9
    TO_RBC = 10
    DRIVER_ACTION = 11
    BALISE_ERROR = 12
    RADIO_ERROR = 13
    STM = 14
    FIXED_TEXT_SHOWN = 16
    FIXED_TEXT_REMOVED = 17
    PLAIN_TEXT_SHOWN = 18
    PLAIN_TEXT_REMOVED = 19
    MONITORING = 20
    SYMBOLS = 21
    SOUNDS = 22
    SYSTEM_STATUS = 23
    RBC_CONTACT = 24
    SR_DATA = 25
    NTC_SELECTED = 26
    VBC_SET = 28
    VBC_REMOVED = 29
    CAB = 38
    DIRECTION_CONTROLLER = 39
    TRACTION_CUT_OFF = 43
    LSSMA = 44


_RBC = {"NID_C": 10, "NID_RBC": 14}
# The messages that are a fixed run of numbers, with the width of each.
RUNS: dict[int, dict[str, int]] = {
    Nid.GENERAL: {},
    Nid.EMERGENCY_BRAKE: {"M_BRAKE_COMMAND_STATE": 1},
    Nid.SERVICE_BRAKE: {"M_BRAKE_COMMAND_STATE": 1},
    Nid.TELEGRAM: {},
    Nid.FROM_RBC: _RBC,
    Nid.TO_RBC: _RBC,
    Nid.DRIVER_ACTION: {"M_DRIVERACTIONS": 8},
    Nid.BALISE_ERROR: {"NID_C": 10, "NID_ERRORBG": 14, "M_ERROR": 8},
    Nid.RADIO_ERROR: _RBC | {"M_ERROR": 8},
    Nid.FIXED_TEXT_SHOWN: {"Q_TEXT": 8},
    Nid.FIXED_TEXT_REMOVED: {"Q_TEXT": 8},
    Nid.MONITORING: {
        "M_SDMTYPE": 2,
        "M_SDMSUPSTAT": 3,
        "V_PERM": 10,
        "V_SBI": 10,
        "V_TARGET": 10,
        "D_TARGET": 15,
        "V_RELEASE": 10,
        "M_TTI": 4,
    },
    Nid.SYMBOLS: {"DMI_SYMB_STATUS": 110},
    Nid.SOUNDS: {"DMI_SOUND_STATUS": 3},
    # 4.2.4.23 gives 29 bits in the message's table, but defines 31.
    Nid.SYSTEM_STATUS: {"SYSTEM_STATUS_MESSAGE": 31},
    Nid.SR_DATA: {"D_SR": 17, "V_SR": 10},
    Nid.NTC_SELECTED: {"NID_NTC": 8},
    Nid.VBC_SET: {"NID_VBCMK": 6, "NID_C": 10, "T_VBC": 8},
    Nid.VBC_REMOVED: {"NID_C": 10, "NID_VBCMK": 6},
    Nid.DIRECTION_CONTROLLER: {"M_DIRECTION_CONTROLLER": 2},
    Nid.TRACTION_CUT_OFF: {"M_TCO_COMMAND_STATE": 1},
    Nid.LSSMA: {"V_LSSMA": 10},
}


class _StmPacket(Construct):  # type: ignore[misc]
    """An STM packet without its number. An unknown one has no values."""

    _LENGTH, _HEADER_BITS = BitsInteger(13), 21

    def _parse(self, stream: Any, context: Any, path: str) -> Any:
        bits = stream_read(stream, self._LENGTH.parse_stream(stream) - self._HEADER_BITS, path)
        return stm_packets.BODIES.get(context.NID_STMPACKET, Struct()).parse(bits)

    def _build(self, obj: Values, stream: Any, context: Any, path: str) -> Values:
        if context.NID_STMPACKET not in stm_packets.BODIES:
            raise MalformedError(f"the variables of STM-{context.NID_STMPACKET} are not known")
        body = stm_packets.BODIES[context.NID_STMPACKET].build(obj)
        bits = self._LENGTH.build(self._HEADER_BITS + len(body)) + body
        stream_write(stream, bits, len(bits), path)
        return obj


# N_BRAKE_CONF counts from 1 to 16 in four bits. A choice: 16 is coded as 0.
_CONFIGURATIONS = ExprAdapter(
    BitsInteger(4), lambda code, _: code or 16, lambda count, _: count % 16
)
_SECTIONS = BitsInteger(3)
_LAMBDA = Struct(
    *rows(M_BRAKE_LAMBDA_CONF=3, T_BRAKE_SERVICE_REACT=12),
    "to_stop" / Struct(*rows(T_BRAKE_SERVICE=12)),
    "to_speed" / Struct(*rows(T_BRAKE_SERVICE=12)),
)
_EMERGENCY_SECTION = Struct(
    *rows(V_BRAKE_EMERGENCY_COMP=10, A_BRAKE_EMERGENCY_COMP=8),
    "confidence_levels" / variables(M_KDRY_RST=5)[10],
    *rows(M_KWET_RST=5),
)
_GAMMA = Struct(
    *rows(M_BRAKE_GAMMA_CONF=4, T_BRAKE_EMERGENCY_REACT=12, T_BRAKE_EMERGENCY=12),
    "emergency" / PrefixedArray(_SECTIONS, _EMERGENCY_SECTION),
    *rows(T_BRAKE_SERVICE_REACT=12, T_BRAKE_SERVICE=12),
    "service"
    / PrefixedArray(_SECTIONS, variables(V_BRAKE_SERVICE_COMP=10, A_BRAKE_SERVICE_COMP=8)),
)
_TRAIN_DATA = Struct(
    *rows(V_MAXTRAIN=7, NC_CDTRAIN=4, NC_TRAIN=15, L_TRAIN=12, T_TRACTION_CUT_OFF=12),
    *rows(M_BRAKE_POSITION=2, M_NOM_ROT_MASS=5),
    *flagged("Q_BRAKE_CAPT_TYPE", "gamma_brakes" / PrefixedArray(_CONFIGURATIONS, _GAMMA)),
    *when(
        "Q_BRAKE_CAPT_TYPE",
        (0,),
        "lambda_brakes" / PrefixedArray(_CONFIGURATIONS, _LAMBDA),
        M_BRAKE_PERCENTAGE=8,
    ),
    *rows(M_LOADINGGAUGE=8, N_AXLE=10, M_AXLELOADCAT=7),
    *FITTED_SYSTEMS,
    *rows(M_AIRTIGHT=2),
)

BODIES: dict[int, Struct] = {
    **{nid: variables(**widths) for nid, widths in RUNS.items()},
    Nid.TRAIN_DATA: _TRAIN_DATA,
    Nid.STM: Struct(
        *rows(NID_STMX=8, NID_STMEVENT=2),
        # A choice: the width of M_DISCREASON stands in the safety layers' texts, not at hand.
        *when("NID_STMEVENT", (0,), M_DISCSENDER=1, M_DISCTYPE=1, M_DISCREASON=8),
        *when("NID_STMEVENT", (1,), STM_SYSTEM_STATUS_MESSAGE=4),
        *when("NID_STMEVENT", (2,), "packet" / _StmPacket(), NID_STMPACKET=8),
    ),
    Nid.PLAIN_TEXT_SHOWN: Struct(Text()),
    Nid.PLAIN_TEXT_REMOVED: Struct(Text()),
    Nid.RBC_CONTACT: Struct(
        *rows(Q_RBCENTRY=2),
        *when("Q_RBCENTRY", (2, 3), NID_C=10, NID_RBC=14),
        *when("Q_RBCENTRY", (3,), NID_RADIO=64),
    ),
    Nid.CAB: Struct(*rows(M_CAB_A_STATUS=1), *flagged("Q_CAB_B", M_CAB_B_STATUS=1)),
}
