"""Every situation of the gallery."""

from collections.abc import Iterator, Mapping

from dmi.design.situation import Situation
from dmi.design.stm_examples import stm_examples
from dmi.etcs.terms import Mode
from dmi.model.dial import RANGES
from dmi.model.preferences import LANGUAGES
from dmi.model.stm.service import Service
from dmi.model.symbols import MODE_REQUESTS

_RUNNING = (
    "SpeedProfile 900 140 2000 80 2900 120 3600 60",
    "GradientProfile 350 0 1500 -9 3600 12",
    "TrackCondProfile 300 PL24 620 PL06 1400 PL09",
    "Mode FS ETCSLevel 2 RadioConn Up Dstart 0 Supervision1 CSM Supervision2 NoS "
    "Vtrain 124 Vperm 140 VSBI 150",
)
_BRAKING = "Supervision1 TSM Dstart 340 Dtarget 560 Vtarget 80 Vperm 118 VSBI 132"
_RELEASE = "Supervision1 RSM Dstart 3510 Dtarget 90 Vtarget 0 Vrel 30 Vperm 22 VSBI 30"
_SUPERVISION = {
    "CSM, normal": "",
    "CSM, over-speed": "Supervision2 OvS Vtrain 142",
    "CSM, warning": "Supervision2 WaS Vtrain 147",
    "CSM, intervention": "Supervision2 IntS Vtrain 152",
    "CSM with a target": "Vtarget 80 Dtarget 900 IndicationMarker 210",
    "CSM, time to indication": "AdhFactor true TTI 6 IndicationMarker 210",
    "TSM, indication": f"{_BRAKING} Supervision2 IndS Vtrain 105",
    "TSM, over-speed": f"{_BRAKING} Supervision2 OvS Vtrain 121",
    "TSM, warning": f"{_BRAKING} Supervision2 WaS Vtrain 127",
    "TSM, intervention": f"{_BRAKING} Supervision2 IntS Vtrain 134",
    "TSM with a release speed": "Supervision1 TSM Supervision2 IndS Dstart 3380 Dtarget 220 "
    "Vtarget 0 Vrel 30 Vperm 56 VSBI 68 Vtrain 48",
    "RSM, indication": f"{_RELEASE} Supervision2 IndS Vtrain 18",
    "RSM, intervention": f"{_RELEASE} Supervision2 IntS Vtrain 33",
}

# A field is accepted by a touch on it or by a key; the button that a layout lacks is passed over.
_ACCEPT = "Press data1 Press enter"
_START_UP = 'Mode SB Vtrain 0 SysVer "2.1" VBCStored "65793"'
_DRIVER_KNOWN = f"{_START_UP} Press key4 Press key7 {_ACCEPT}"
_STAND_BY = f"{_DRIVER_KNOWN} Press key1 {_ACCEPT} ETCSLevel 1"
_SLOW = "Vtrain 24 Vperm 30 VSBI 35.5 Press speedInfo"
_MODES = {
    Mode.FS: ("full supervision", ""),
    Mode.LS: ("limited supervision", "VLSSMA 100 Vtrain 90"),
    Mode.OS: ("on sight", f"{_SLOW} Vtarget 0 Dtarget 3600"),
    Mode.SR: ("staff responsible", f"{_SLOW} Vtarget 0 Dtarget 400"),
    Mode.SH: ("shunting", _SLOW),
    Mode.PS: ("passive shunting", "Vtrain 12"),
    Mode.UN: ("unfitted", "ETCSLevel 0 RadioConn null Vtrain 92 Vperm 100"),
    Mode.SN: ("national system", 'ETCSLevel NTC NTCName "LS" RadioConn null'),
    Mode.SB: ("stand by", f"{_STAND_BY} Press close"),
    Mode.TR: ("trip", "Vtrain 37 Brake true SysStatus UnauthorizedPassing"),
    Mode.PT: ("post trip", "Vtrain 0"),
    Mode.RV: ("reversing", "Vtrain 18 Vperm 30 Dtarget 350"),
    Mode.NL: ("non-leading", ""),
    Mode.SL: ("sleeping", ""),
    Mode.SF: ("system failure", "Vtrain null Brake true"),
    Mode.IS: ("isolation", "Vtrain null"),
    Mode.NP: ("no power", "Vtrain null"),
}
_REQUESTS = {
    **{f"Mode {mode}": f"Mode {mode} Ack Mode" for mode in MODE_REQUESTS},
    "Level 0": "ETCSLevel 0 Ack ETCSLevel",
    "Level NTC": 'NTCNameAnnounced "LS" ETCSLevel NTC Ack ETCSLevel',
    "Text": 'TextMsg "Level crossing not protected" Ack TextMsg',
    "Brake": "Vtrain 0 Brake true Ack Brake",
    "Track ahead free": "Mode OS Vtrain 15 Vperm 30 TrackAheadFree true",
}
_INFORMATION = {
    "Symbols": "TrackCond TC35 TrackCond TC07 TrackCond TC11 AdhFactor true OverrideActive true "
    "ReversePerm true LevelAnnounced 1 Vset 130",
    "Tunnel and position": "TunnelSA 480 GeoPos 346200 Press tunnel Press position",
    "Text messages": 'TextID 1 TextMsg "Wet rails between Kolín and Záboří nad Labem" '
    "SysStatus TracksideMalfunction SysStatus BaliseReadError SysStatus CommunicationError "
    "RadioConn Lost",
}

_STANDING = 'Mode SR ETCSLevel 1 Vtrain 0 TrainNo 4711 SysVer "2.1"'
_TRAIN_DATA = f"{_STANDING} Press main Press key3"
_TRAIN_CHOSEN = f"{_TRAIN_DATA} Press key2 {_ACCEPT}"
_TRAIN_KNOWN = f"{_TRAIN_CHOSEN} Press yes {_ACCEPT}"
_RADIO = f"{_DRIVER_KNOWN} Press key2 {_ACCEPT}"
_SETTINGS = f"{_START_UP} Press startUpSettings"
_TOO_LONG = "Press key9 Press key9 Press key9 Press key9 Press data2 Press enter"
_WINDOWS = {
    "Main": f"{_TRAIN_KNOWN}",
    "Main, waiting": f"{_TRAIN_KNOWN} Busy true",
    "Driver ID": f"{_START_UP} Press key4 Press key7",
    "Train running number": f"{_STANDING} Press main Press key6",
    "Level": _DRIVER_KNOWN,
    "Train data, by type": _TRAIN_CHOSEN,
    "Train data, by value": f"{_TRAIN_KNOWN} Press key3 Press switchEntry",
    "Train data, refused": f"{_TRAIN_KNOWN} Press key3 Press switchEntry {_ACCEPT} {_TOO_LONG}",
    "Validate train data": f"{_TRAIN_CHOSEN} Press yes",
    "Radio data": _RADIO,
    "RBC data": f"{_RADIO} Press key3",
    "Radio network type": f"{_RADIO} Press key5",
    "GSM-R network ID": f"{_RADIO} Press key6",
    "Mission with one radio system": f"{_RADIO} FRMCSRegistered false Press key7",
    "Override": f"{_STANDING} Press override",
    "Data view": f"{_TRAIN_KNOWN} Press close Press dataView",
    "Special": f"{_STANDING} Press special",
    "Adhesion": f"{_STANDING} Press special Press key1",
    "SR speed / distance": f"{_STANDING} VSR 40 DSR 1500 Press special Press key2",
    "Settings": _SETTINGS,
    "Language": f"{_SETTINGS} Press key1",
    "Volume": f"{_SETTINGS} Press key2",
    "Brightness": f"{_SETTINGS} Press key3",
    "System version": f"{_SETTINGS} Press key4",
    "Set VBC": f"{_SETTINGS} Press key5 Press key3",
    "Validate set VBC": f"{_SETTINGS} Press key5 Press key3 {_ACCEPT} Press yes",
    "Remove VBC": f"{_SETTINGS} Press key6 Press key3",
    "Validate remove VBC": f"{_SETTINGS} Press key6 Press key3 {_ACCEPT} Press yes",
}


def gallery(services: Mapping[int, Service]) -> list[Situation]:
    return [*_etcs_situations(), *stm_examples(services), *_variants()]


def _etcs_situations() -> Iterator[Situation]:
    modes = {f"{mode}, {name}": f"Mode {mode} {line}" for mode, (name, line) in _MODES.items()}
    for group, table in (
        ("Supervision", _SUPERVISION),
        ("Mode", modes),
        ("To acknowledge", _REQUESTS),
        ("Information", _INFORMATION),
    ):
        for name, line in table.items():
            yield Situation(group, name, (*_RUNNING, line))
    yield Situation("Information", "No connection", ())
    for name, line in _WINDOWS.items():
        yield Situation("Window", name, (line,))


def _variants() -> Iterator[Situation]:
    wordy = (_TRAIN_KNOWN, "SysStatus TracksideMalfunction SysStatus GSMRRegistrationFailed")
    for code, name in LANGUAGES.items():
        yield Situation("Language", name, wordy, language=code)
    for top in RANGES:
        yield Situation(
            "Dial", f"{top} km/h", (*_RUNNING, _SUPERVISION["TSM, over-speed"]), dial=top
        )
