"""Modes, levels, statuses and the like.

A member's value is its name in scenarios, reports and QML. The native protocol codes some members
by their place in the enum, so a new one goes at the end.
"""

from enum import IntEnum, StrEnum

from dmi.etcs.codes import Codes


class Mode(StrEnum):
    FS = "FS"  # Full supervision
    LS = "LS"  # Limited supervision
    OS = "OS"  # On sight
    SR = "SR"  # Staff responsible
    SH = "SH"  # Shunting
    UN = "UN"  # Unfitted
    PS = "PS"  # Passive shunting
    SL = "SL"  # Sleeping
    SB = "SB"  # Stand by
    TR = "TR"  # Trip
    PT = "PT"  # Post trip
    SF = "SF"  # System failure
    NP = "NP"  # No power
    NL = "NL"  # Non leading
    SN = "SN"  # National system
    RV = "RV"  # Reversing
    IS = "IS"  # Isolation
    AD = "AD"  # Automatic driving
    SM = "SM"  # Supervised manoeuvre


class Level(StrEnum):
    L0 = "0"
    L1 = "1"
    L2 = "2"
    L3 = "3"
    NTC = "NTC"


class Monitoring(StrEnum):
    CSM = "CSM"  # Ceiling speed monitoring
    PIM = "PIM"  # The name that version 3.4.0 has for CSM with target information
    TSM = "TSM"  # Target speed monitoring
    RSM = "RSM"  # Release speed monitoring


class SupervisionStatus(StrEnum):
    NORMAL = "NoS"
    INDICATION = "IndS"
    OVER_SPEED = "OvS"
    WARNING = "WaS"
    INTERVENTION = "IntS"


class Topic(IntEnum):
    """What the driver can be asked to acknowledge, in the order of 5.4.1.9.1."""

    LEVEL = 1
    MODE = 2
    FIXED_TEXT = 3  # Only for its place in the queue. An EVC knows it as TEXT.
    TEXT = 4
    SYSTEM_STATUS = 5
    BRAKE = 6
    NTC_TEXT = 7
    TRACK_AHEAD_FREE = 8  # It has an area of its own, and does not queue with the others.


class FixedText(StrEnum):
    """The texts that the trackside orders by number, in the order of Q_TEXT (SUBSET-026 7.5.1)."""

    LEVEL_CROSSING_NOT_PROTECTED = "LevelCrossingNotProtected"
    ACKNOWLEDGEMENT = "Acknowledgement"

    @property
    def english(self) -> str:
        return self.name.replace("_", " ").capitalize()


class SystemStatus(StrEnum):
    """The messages of tables 68 to 70."""

    BALISE_READ_ERROR = "BaliseReadError"
    TRACKSIDE_MALFUNCTION = "TracksideMalfunction"
    COMMUNICATION_ERROR = "CommunicationError"
    ENTERING_FS = "EnteringFS"
    ENTERING_OS = "EnteringOS"
    RUNAWAY_MOVEMENT = "RunawayMovement"
    SH_REFUSED = "SHRefused"
    SH_REQUEST_FAILED = "SHRequestFailed"
    TRACKSIDE_NOT_COMPATIBLE = "TracksideNotCompatible"
    TRAIN_DATA_CHANGED = "TrainDataChanged"
    SAFE_CONSIST_LENGTH_LOST = "SafeConsistLengthLost"
    TRAIN_REJECTED = "TrainRejected"
    UNAUTHORIZED_PASSING = "UnauthorizedPassing"
    NO_MA_AT_LEVEL_TRANSITION = "NoMAAtLevelTransition"
    SR_DISTANCE_EXCEEDED = "SRDistanceExceeded"
    SH_STOP_ORDER = "SHStopOrder"
    SR_STOP_ORDER = "SRStopOrder"
    EMERGENCY_STOP = "EmergencyStop"
    RV_DISTANCE_EXCEEDED = "RVDistanceExceeded"
    PT_DISTANCE_EXCEEDED = "PTDistanceExceeded"
    NO_TRACK_DESCRIPTION = "NoTrackDescription"
    NTC_BRAKE_DEMAND = "NTCBrakeDemand"
    UNSUITABLE_LOADING_GAUGE = "UnsuitableLoadingGauge"
    UNSUITABLE_TRACTION_SYSTEM = "UnsuitableTractionSystem"
    UNSUITABLE_AXLE_LOAD = "UnsuitableAxleLoad"
    FRMCS_REGISTRATION_FAILED = "FRMCSRegistrationFailed"
    GSMR_REGISTRATION_FAILED = "GSMRRegistrationFailed"
    NL_NO_LONGER_PERMITTED = "NLNoLongerPermitted"
    ODOMETER_IMPAIRED = "OdometerImpaired"
    NTC_NOT_AVAILABLE = "NTCNotAvailable"
    NTC_NEEDS_DATA = "NTCNeedsData"
    NTC_FAILED = "NTCFailed"
    ATO_NEEDS_DATA = "ATONeedsData"
    ENTERING_SM = "EnteringSM"
    SM_REFUSED = "SMRefused"
    SM_REQUEST_FAILED = "SMRequestFailed"


class MenuButton(StrEnum):
    """The buttons of tables 33 to 37."""

    START = "Start"
    DRIVER_ID = "DriverID"
    TRAIN_DATA = "TrainData"
    LEVEL = "Level"
    TRAIN_NO = "TrainNo"
    SHUNTING = "Shunting"
    EXIT_SHUNTING = "ExitShunting"
    NON_LEADING = "NonLeading"
    MAINTAIN_SHUNTING = "MaintainShunting"
    RADIO_DATA = "RadioData"
    OVERRIDE = "Override"
    ADHESION = "Adhesion"
    SR_DATA = "SRData"
    TRAIN_INTEGRITY = "TrainIntegrity"
    BMM_INHIBITION = "BMMInhibition"
    LANGUAGE = "Language"
    VOLUME = "Volume"
    BRIGHTNESS = "Brightness"
    SYSTEM_VERSION = "SystemVersion"
    SET_VBC = "SetVBC"
    REMOVE_VBC = "RemoveVBC"
    CONTACT_LAST_RBC = "ContactLastRBC"
    USE_SHORT_NUMBER = "UseShortNumber"
    RBC_DATA = "RBCData"
    RADIO_TYPE = "RadioType"
    RADIO_NETWORK = "RadioNetwork"
    ONE_RADIO_SYSTEM = "OneRadioSystem"
    ATO = "ATO"
    INITIATE_SM = "InitiateSM"
    CONTINUE_SM = "ContinueSM"
    EXIT_SM = "ExitSM"


class DisplayAction(StrEnum):
    """What the driver does that only the display sees (SUBSET-027 4.2.4.11)."""

    SHOW_SPEED_INFO = "ShowSpeedInfo"
    HIDE_SPEED_INFO = "HideSpeedInfo"
    SHOW_TUNNEL = "ShowTunnel"
    HIDE_TUNNEL = "HideTunnel"
    SHOW_POSITION = "ShowPosition"
    HIDE_POSITION = "HidePosition"
    SCROLL_UP = "ScrollUp"
    SCROLL_DOWN = "ScrollDown"
    ENTER_TRAIN_DATA = "EnterTrainData"
    SELECT_LANGUAGE = "SelectLanguage"


class SmDirection(StrEnum):
    """Where the direction controller must stand for an authorised manoeuvre (8.2.3.10)."""

    FORWARD = "Forward"
    BACKWARD = "Backward"


class RadioConnection(StrEnum):
    NONE = "NoConnection"
    UP = "Up"
    LOST = "Lost"


class Units(StrEnum):
    """In which the driver reads speeds. Every item stays metric."""

    KMH = "kmh"
    MPH = "mph"


class RadioType(StrEnum):
    FRMCS = "FRMCS"
    BOTH = "FRMCS+GSM-R"
    GSM_R = "GSM-R"


class AtoSelector(StrEnum):
    """The driver's switch for Automatic Train Operation (11.3.14)."""

    STAND_BY = "StandBy"
    ON = "On"


class AtoStatus(StrEnum):
    """In the order of the symbols ATO01 to ATO05 (8.5.2)."""

    SELECTED = "Selected"
    READY = "Ready"
    ENGAGED = "Engaged"
    DISENGAGING = "Disengaging"
    FAILURE = "Failure"


class StoppingAccuracy(StrEnum):
    """In the order of ATO06 to ATO08 (8.5.4)."""

    OVERSHOT = "Overshot"
    UNDERSHOT = "Undershot"
    ACCURATE = "Accurate"


class Doors(StrEnum):
    """In the order of ATO10 to ATO16 (8.5.6). The first three and CLOSE ask the driver to act."""

    OPEN_BOTH = "OpenBoth"
    OPEN_LEFT = "OpenLeft"
    OPEN_RIGHT = "OpenRight"
    ARE_OPEN = "AreOpen"
    CLOSE = "Close"
    CLOSING = "Closing"
    ARE_CLOSED = "AreClosed"


class SkipStop(StrEnum):
    """Who has asked to pass the next stopping point, in the order of ATO17 to ATO19 (8.5.8)."""

    INACTIVE = "Inactive"
    BY_TRACKSIDE = "ByTrackside"
    BY_DRIVER = "ByDriver"


SoundName = Codes("SoundName", "Sinfo S1 S2")  # The sounds of chapter 14 that are recorded.
TrainCategory = Codes(
    "TrainCategory",
    "PASS1 PASS2 PASS3 TILT1 TILT2 TILT3 TILT4 TILT5 TILT6 TILT7 FP1 FP2 FP3 FP4 FG1 FG2 FG3 FG4",
)
# These two are in the order of SUBSET-026's M_LOADINGGAUGE and M_AXLELOADCAT.
LoadingGauge = Codes("LoadingGauge", "OutOfGC G1 GA GB GC")
AxleLoad = Codes("AxleLoad", "A HS17 B1 B2 C2 C3 C4 D2 D3 D4 D4XL E4 E5")
