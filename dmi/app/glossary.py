"""Plain words for the standard's codes."""

from dmi.etcs import Mode, Monitoring, RadioConnection, SupervisionStatus, Symbol, items

MODES: dict[Mode | None, str] = {
    Mode.FS: "full supervision",
    Mode.LS: "limited supervision",
    Mode.OS: "on sight",
    Mode.SR: "staff responsible",
    Mode.SH: "shunting",
    Mode.UN: "unfitted",
    Mode.PS: "passive shunting",
    Mode.SL: "sleeping",
    Mode.SB: "stand by",
    Mode.TR: "trip",
    Mode.PT: "post trip",
    Mode.SF: "system failure",
    Mode.NP: "no power",
    Mode.NL: "non leading",
    Mode.SN: "national system",
    Mode.RV: "reversing",
    Mode.IS: "isolation",
    Mode.AD: "automatic driving",
    Mode.SM: "supervised manoeuvre",
}
MONITORING: dict[Monitoring | None, str] = {
    Monitoring.CSM: "ceiling speed monitoring",
    Monitoring.PIM: "pre-indication monitoring",
    Monitoring.TSM: "target speed monitoring",
    Monitoring.RSM: "release speed monitoring",
}
STATUSES: dict[SupervisionStatus | None, str] = {
    SupervisionStatus.OVER_SPEED: "over-speed",
    SupervisionStatus.WARNING: "warning",
    SupervisionStatus.INTERVENTION: "intervention",
}
RADIO: dict[RadioConnection | None, str] = {
    RadioConnection.UP: "radio connected",
    RadioConnection.LOST: "radio lost",
}
FLAGS = {
    items.SLIPPERY_RAIL: "slippery rail",
    items.OVERRIDE_ACTIVE: "override active",
    items.REVERSING_PERMITTED: "reversing permitted",
    items.TRACK_AHEAD_FREE: "is the track ahead free?",
}
ATO: dict[Symbol | None, str] = {
    Symbol.ATO01: "ATO selected",
    Symbol.ATO02: "ATO ready",
    Symbol.ATO03: "ATO engaged",
    Symbol.ATO04: "ATO disengaging",
    Symbol.ATO05: "ATO has failed",
    Symbol.ATO06: "stopped too far",
    Symbol.ATO07: "stopped short",
    Symbol.ATO08: "accurate stop",
    Symbol.ATO09: "the train is held",
    Symbol.ATO10: "open the doors on both sides",
    Symbol.ATO11: "open the left doors",
    Symbol.ATO12: "open the right doors",
    Symbol.ATO13: "doors open",
    Symbol.ATO14: "close the doors",
    Symbol.ATO15: "doors closing",
    Symbol.ATO16: "doors closed",
    Symbol.ATO18: "the trackside skips the stop",
    Symbol.ATO19: "the driver skips the stop",
    Symbol.ATO20: "advice to coast",
}

# Table 62: the words, then the numbers of the grey symbol and of the yellow one.
_ORDERS = (
    ("lower the pantograph", 2, 3),
    ("raise the pantograph", 4, 5),
    ("end of the neutral section", 8, 9),
    ("close the air intake", 19, 21),
    ("open the air intake", 20, 22),
)
_AREAS = (
    ("neutral section", 6, 7),
    ("non-stopping area", 10, 11),
    ("no magnetic shoe brake", 13, 14),
    ("no eddy current brake", 15, 16),
    ("no regenerative brake", 17, 18),
    ("no traction supply", 23, 24),
    ("AC 25 kV", 25, 26),
    ("AC 15 kV", 27, 28),
    ("DC 3 kV", 29, 30),
    ("DC 1.5 kV", 31, 32),
    ("DC 600/750 V", 33, 34),
)
TRACK_CONDITIONS: dict[Symbol | None, str] = {
    Symbol.TC01: "pantograph lowered",
    Symbol.TC12: "radio hole",
    Symbol.TC35: "sound the horn",
    Symbol.LX01: "level crossing not protected",
    **{Symbol[f"TC{number:02}"]: words for words, *numbers in _ORDERS for number in numbers},
    **{Symbol[f"TC{grey:02}"]: words for words, grey, _ in _AREAS},
    **{Symbol[f"TC{yellow:02}"]: f"{words} ahead" for words, _, yellow in _AREAS},
}
