"""Every value that an EVC and a display exchange. An item keeps its value until it comes again.

A line here is all that a new item needs: the native protocol, scenarios and `dmi decode` then know
it. Its number must be free in dmi/codec/evc_items.py too, which says so if it is not.
"""

from dmi.etcs import item, terms
from dmi.etcs.item import BOTH, OUT, Item, distance, flag, one_of, real, speed, text, texts, whole
from dmi.etcs.specific_data import SpecificRequest

# Speed and distance monitoring.
TRAIN_SPEED = speed(0x01, "Vtrain")
PERMITTED_SPEED = speed(0x02, "Vperm")
TARGET_SPEED = speed(0x03, "Vtarget")
WARNING_SPEED = speed(0x80, "Vwarning")  # For reports; the display does not draw it.
INTERVENTION_SPEED = speed(0x04, "VSBI")
RELEASE_SPEED = speed(0x05, "Vrel")
LOWEST_SUPERVISED_SPEED = speed(0x06, "VLSSMA")
SET_SPEED = speed(0x4F, "Vset")
MONITORING = one_of(0x07, "Supervision1", terms.Monitoring)
SUPERVISION_STATUS = one_of(0x08, "Supervision2", terms.SupervisionStatus)
TARGET_DISTANCE = distance(0x0A, "Dtarget")
TIME_TO_INDICATION = whole(0x2D, "TTI", unit="s")
EXACT_TIME_TO_INDICATION = real(0x75, "TTIExact", "s", 0, 2**31)  # If known, it wins over TTI.
BRAKE = flag(0x44, "Brake")

# The planning area. The indication marker and its target are distances ahead of the train.
TRAIN_POSITION = real(0x0B, "Dstart", "m", -1e9, 1e9)
INDICATION_MARKER = distance(0x13, "IndicationMarker")
INDICATION_TARGET = distance(0x51, "IndicationTarget")
END_SPEED = speed(0x50, "VLOA")  # At the limit of authority.

# Mode, level and symbols.
MODE = one_of(0x09, "Mode", terms.Mode)
LEVEL = one_of(0x0C, "ETCSLevel", terms.Level)
LEVEL_ANNOUNCED = one_of(0x45, "LevelAnnounced", terms.Level)
NTC_ID = whole(0x6C, "NTCID", high=255)
NTC_NAME = text(0x46, "NTCName")
NTC_NAME_ANNOUNCED = text(0x47, "NTCNameAnnounced")
TRACK_AHEAD_FREE = flag(0x0E, "TrackAheadFree")
OVERRIDE_ACTIVE = flag(0x10, "OverrideActive")
SLIPPERY_RAIL = flag(0x11, "AdhFactor")
TUNNEL_DISTANCE = distance(0x12, "TunnelSA")
RADIO_CONNECTION = one_of(0x15, "RadioConn", terms.RadioConnection)
REVERSING_PERMITTED = flag(0x16, "ReversePerm")
GEOGRAPHICAL_POSITION = whole(0x17, "GeoPos", unit="m")
BMM_INHIBITED = flag(0x52, "BMMInhibited")

# Automatic Train Operation (8.5). Its stopping points are the symbols ATO21 of an OrderProfile.
ATO_SELECTOR = one_of(0xA0, "ATOSelector", terms.AtoSelector, BOTH)
ATO_STATUS = one_of(0xA1, "ATOStatus", terms.AtoStatus)
ATO_WARNING = flag(0xA2, "ATOWarning")
STOPPING_ACCURACY = one_of(0xA3, "StopAccuracy", terms.StoppingAccuracy)
DWELL_TIME = whole(0xA4, "DwellTime", unit="s")
TRAIN_HOLD = flag(0xA5, "TrainHold")
DOORS = one_of(0xA6, "Doors", terms.Doors)
NEXT_STOP = text(0xA7, "NextStop")
ARRIVAL_TIME = whole(0xA8, "ArrivalTime", unit="s", high=86399)  # Since midnight.
SKIP_STOP = one_of(0xA9, "SkipStop", terms.SkipStop)
ADVICE_SPEED = speed(0xAA, "Vadvice")
COASTING = flag(0xAB, "Coasting")
ADVICE_CHANGE = distance(0xAC, "AdviceChange")  # Ahead of the train.

# What the EVC decides in place of the display's own clock and settings, for as long as it is known.
TIME_OF_DAY = whole(0x81, "TimeOfDay", unit="s", high=86399)
LANGUAGE_ORDERED = text(0x82, "LanguageOrdered")
UNITS = one_of(0x83, "Units", terms.Units)
SCREEN_OFF = flag(0x84, "ScreenOff")

# Redundant DMI channels (SUBSET-035 13.3). 0 is none.
DMI_CHANNEL = whole(0x86, "DMIChannel", BOTH, high=4)
ACTIVE_CHANNEL = whole(0x87, "ActiveChannel", high=4)

# What the driver enters. An EVC may say what it holds of those that go both ways.
DRIVER_ID = text(0x53, "DriverIDText", BOTH)
RUNNING_NUMBER = whole(0x1D, "TrainNo", BOTH)
LEVEL_SELECTED = one_of(0x54, "LevelSelected", terms.Level, OUT)
NTC_SELECTED = whole(0x55, "NTCSelected", OUT, high=255)
TRAIN_TYPE = text(0x25, "TrainType", BOTH)
TRAIN_CATEGORY = one_of(0x41, "TrainCat", terms.TrainCategory, BOTH)
TRAIN_LENGTH = whole(0x26, "TrainLength", BOTH, unit="m")
BRAKE_PERCENTAGE = real(0x28, "BrakePrcnt", "%", 0, 1000, BOTH)
MAX_SPEED = speed(0x29, "Vmax", BOTH)
AXLE_LOAD = one_of(0x42, "ALC", terms.AxleLoad, BOTH)
AIRTIGHT = flag(0x2A, "Airtight", BOTH)
LOADING_GAUGE = one_of(0x40, "LoadG", terms.LoadingGauge, BOTH)
SR_SPEED = speed(0x1F, "VSR", BOTH)
SR_DISTANCE = distance(0x20, "DSR", BOTH)
SLIPPERY_RAIL_SELECTED = flag(0x56, "AdhesionSelected", OUT)
SET_VBC = whole(0x21, "SetVBC", OUT)
REMOVE_VBC = whole(0x22, "RemoveVBC", OUT)
RADIO_TYPE = one_of(0x58, "RadioType", terms.RadioType, BOTH)
RADIO_NETWORK = text(0x23, "RadioID", BOTH)
ONE_RADIO_SYSTEM = flag(0x59, "OneRadioSystem", OUT)
RBC_ID = whole(0x24, "RBCID", BOTH)
RBC_PHONE = text(0x43, "RBCPhone", BOTH)
LANGUAGE = text(0x5A, "Language", OUT)
VOLUME = whole(0x5B, "Volume", OUT, unit="%", high=100)
BRIGHTNESS = whole(0x5C, "Brightness", OUT, unit="%", high=100)

# What only the EVC knows of the dialogues. Each default suits an EVC that never sends the item.
BUSY = flag(0x5D, "Busy")
BUTTONS_DISABLED = item.some_of(0x5E, "ButtonsDisabled", terms.MenuButton)
CAB_ACTIVE = flag(0x74, "CabActive", default=True)
DATA_VALID = flag(0x73, "DataValid")
POSITION_VALID = flag(0x5F, "PositionValid")
LEVELS_SUPPORTED = texts(0x60, "LevelsSupported")
TRAIN_DATA_ACKNOWLEDGED = flag(0x61, "TrainDataAcked", default=True)
EMERGENCY_STOP = flag(0x62, "EmergencyStop")
NON_LEADING_INPUT = flag(0x63, "NonLeadingInput")
PASSIVE_SHUNTING_INPUT = flag(0x64, "PassiveShuntingInput", default=True)
OVERRIDE_SPEED_LIMIT = speed(0x65, "VOverride")
ADHESION_PERMITTED = flag(0x66, "AdhesionPermitted", default=True)
DRIVER_ID_WHILE_RUNNING = flag(0x67, "DriverIDWhileRunning", default=True)
RADIO_NETWORKS = texts(0x68, "RadioNetworks")
GSMR_REGISTERED = flag(0x69, "GSMRRegistered", default=True)
FRMCS_REGISTERED = flag(0x6A, "FRMCSRegistered", default=True)
VBCS_STORED = texts(0x6B, "VBCStored")
SYSTEM_VERSION = text(0x2B, "SysVer")

# Supervised Manoeuvre. Without a safe consist length the driver cannot ask for it.
SM_DIRECTION = one_of(0xC0, "SMDirection", terms.SmDirection)
SAFE_CONSIST_LENGTH = whole(0xC1, "SafeConsistLength", unit="m")
SAFE_CONSIST_FRONT = whole(0xC2, "SafeConsistFront", unit="m")  # The part in front of the engine.
SAFE_CONSIST_ACKNOWLEDGED = flag(0xC3, "SafeConsistAcked", default=True)
RBC_SUPPORTS_SM = flag(0xC4, "RBCSupportsSM", default=True)  # Its system version is above 2.2.
RBC_TRANSITION = flag(0xC5, "RBCTransition")

# The data of national systems and the ATO (chapter 12). The rest of it is in `specific_data`.
STM_DATA_WANTED = flag(0xC8, "STMDataWanted")
SPECIFIC_REQUEST = one_of(0xCF, "SpecificRequest", SpecificRequest, OUT)

# What the display reports. It tells of an STM always, and of the rest only if that is wanted.
STM_LOST = whole(0x6E, "STMLost", OUT, high=255)
REPORTS_WANTED = flag(0x6F, "ReportsWanted")
DISPLAY_ACTION = one_of(0x70, "DriverAction", terms.DisplayAction, OUT)
SYMBOLS_SHOWN = texts(0x71, "SymbolsShown", OUT)
SOUND_PLAYED = one_of(0x72, "SoundPlayed", terms.SoundName, OUT)
EXTRAS_WANTED = flag(0x91, "ExtrasWanted", OUT)  # The layout reads a designer's own values.

BY_NAME = {found.name: found for found in tuple(globals().values()) if isinstance(found, Item)}
