"""The bodies of the FFFIS STM packets, by NID_PACKET (SUBSET-058 3.2.0, chapter 7)."""

from enum import IntEnum

from construct import BitsInteger, Default, If, Struct, this

from dmi.codec.bits import CountedText, iterations, variables

VERSION = 4, 0  # Of the FFFIS STM (SUBSET-035 16.3.1.1).


class Nid(IntEnum):
    VERSION = 1
    ETCS_STATUS = 5
    OVERRIDE_REQUEST = 6
    OVERRIDE_STATUS = 7
    STATE_REQUEST = 13
    STATE_ORDER = 14
    STATE_REPORT = 15
    LANGUAGE = 30
    ACTIVE_DMI_CHANNEL = 31
    BUTTONS = 32
    BUTTON_EVENTS = 34
    INDICATORS = 35
    TEXT = 38
    DELETE_TEXT = 39
    TEXT_ACKNOWLEDGED = 40
    SUPERVISION = 43
    SOUNDS = 46
    BRAKE_COMMAND = 128
    TRAIN_DATA = 175
    DATA_ENTRY_REQUEST = 179
    DATA_VALUES = 180
    DATA_NEED = 181
    DATA_VIEW_REQUEST = 182
    DATA_VIEW_VALUES = 183
    DATA_ENTRY_FLAG = 184


# What an STM sends about its Specific NTC Data (SUBSET-035 10.7, 10.8).
ABOUT_DATA = (Nid.DATA_ENTRY_REQUEST, Nid.DATA_NEED, Nid.DATA_VIEW_VALUES)


class State(IntEnum):
    PO = 1
    CO = 2
    DE = 3
    CS = 4
    CONDITIONAL_CS = 5  # Only in an order.
    HS = 6
    DA = 7
    FA = 8


_LEVEL_NTC = 1
_CAPTION = "X_CAPTION" / CountedText(6)
_BUTTON = variables(_CAPTION, NID_BUTTON=8, NID_BUTPOS=5, NID_ICON=8, M_BUT_ATTRIB=10)
_INDICATOR = variables(_CAPTION, NID_INDICATOR=8, NID_INDPOS=5, NID_ICON=8, M_IND_ATTRIB=10)
_EVENT = variables(NID_BUTTON=8, Q_BUTTON=1, T_BUTTONEVENT=32)
_SOUND = variables("segments" / iterations(variables(M_FREQ=8, T_SOUND=8)), NID_SOUND=8, Q_SOUND=2)
_VALUE = "X_VALUE" / CountedText(5)
_ASKED = variables(_CAPTION, _VALUE, "keys" / iterations(Struct(_VALUE)), NID_DATA=8)
_TRACTION = variables(
    "NID_CTRACTION" / Default(If(this.M_VOLTAGE != 0, BitsInteger(10)), None), M_VOLTAGE=4
)

BODIES = {
    Nid.VERSION: variables(N_VERMAJOR=8, N_VERMINOR=8),
    Nid.ETCS_STATUS: variables(
        "NID_NTC" / Default(If(this.M_LEVEL == _LEVEL_NTC, BitsInteger(8)), None),
        "M_MODESTM" / BitsInteger(4),
        M_LEVEL=3,
    ),
    Nid.OVERRIDE_REQUEST: Struct(),
    Nid.OVERRIDE_STATUS: variables(Q_OVR_STATUS=1),
    Nid.STATE_REQUEST: variables(NID_STMSTATEREQUEST=4),
    Nid.STATE_ORDER: variables(NID_STMSTATEORDER=4),
    Nid.STATE_REPORT: variables(NID_STMSTATE=4),
    Nid.LANGUAGE: variables(NID_DRV_LANGUAGE=16),  # The document has NID_DRV_LANG.
    Nid.ACTIVE_DMI_CHANNEL: variables(NID_DMICHANNEL=3),
    Nid.BUTTONS: Struct("buttons" / iterations(_BUTTON)),
    Nid.BUTTON_EVENTS: Struct("events" / iterations(_EVENT)),
    Nid.INDICATORS: Struct("indicators" / iterations(_INDICATOR)),
    Nid.TEXT: variables("X_TEXT" / CountedText(8), NID_XMESSAGE=8, M_XATTRIBUTE=10, Q_ACK=1),
    Nid.DELETE_TEXT: variables(NID_XMESSAGE=8),
    Nid.TEXT_ACKNOWLEDGED: variables(NID_XMESSAGE=8),
    Nid.SUPERVISION: variables(
        Q_SCALE=2,
        V_PERMIT=10,
        V_TARGET=7,
        V_RELEASE=10,
        V_INTERV=10,
        D_TARGET=15,
        M_COLOUR_SP=3,
        M_COLOUR_PS=3,
        Q_DISPLAY_PS=2,
        M_COLOUR_TS=3,
        Q_DISPLAY_TS=2,
        M_COLOUR_RS=3,
        Q_DISPLAY_RS=2,
        M_COLOUR_IS=3,
        Q_DISPLAY_IS=2,
        Q_DISPLAY_TD=2,
    ),
    Nid.SOUNDS: Struct("sounds" / iterations(_SOUND)),
    Nid.BRAKE_COMMAND: variables(M_BIEB_CMD=2, M_BISB_CMD=2),
    Nid.TRAIN_DATA: variables(
        "tractions" / iterations(_TRACTION),
        NC_CDTRAIN=4,
        NC_TRAIN=15,
        L_TRAIN=12,
        V_MAXTRAIN=7,
        M_LOADINGGAUGE=8,
        M_AXLELOADCAT=7,
        M_AIRTIGHT=2,
        M_TRAINTYPE=8,
    ),
    Nid.DATA_ENTRY_REQUEST: variables("data" / iterations(_ASKED), Q_FOLLOWING=1),
    Nid.DATA_VALUES: Struct("data" / iterations(variables(_VALUE, NID_DATA=8))),
    Nid.DATA_NEED: variables(Q_DATAENTRY=1),
    Nid.DATA_VIEW_REQUEST: Struct(),
    Nid.DATA_VIEW_VALUES: variables(
        "data" / iterations(variables(_CAPTION, _VALUE, NID_DATA=8)), Q_FOLLOWING=1
    ),
    Nid.DATA_ENTRY_FLAG: variables(M_DATAENTRYFLAG=1),
}
