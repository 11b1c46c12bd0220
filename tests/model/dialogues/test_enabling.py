"""Tables 33 to 37, button by button, over every mode."""

import pytest

from dmi.model.onboard import Onboard
from support.rig import Rig

MODES = "SB FS AD LS SR OS UN SN NL TR PT RV SL PS SF NP IS SH"
RUN = "FS AD LS SR OS UN SN"
ANY = f"SH NL TR PT RV {RUN}"
WINDOWS = {
    "Main": ("main",),
    "Override": ("override",),
    "Special": ("special",),
    "Settings": ("settings",),
    "Radio data": ("main", "key10"),
}
L2, SESSION = {"ETCSLevel": "2"}, {"ETCSLevel": "2", "RadioConn": "Up"}
# Window, button, what the EVC says besides level 1; its modes at standstill, and on the move.
# All data is valid, except the train data in SH (SUBSET-026 4.10).
TABLES = [
    ("Main", 1, {}, "SB PT", ""),
    ("Main", 1, {"ETCSLevel": "0"}, "SB", ""),
    ("Main", 1, L2, "SB", ""),
    ("Main", 1, SESSION, "SB PT SR", "SR"),
    ("Main", 1, SESSION | {"TrainDataAcked": False}, "PT SR", "SR"),
    ("Main", 1, SESSION | {"EmergencyStop": True}, "SB SR", "SR"),
    ("Main", 2, {}, f"SB SH NL {RUN}", f"SH NL {RUN}"),
    ("Main", 2, {"DriverIDWhileRunning": False}, f"SB SH NL {RUN}", ""),
    ("Main", 3, {}, f"SB {RUN}", ""),
    ("Main", 3, {"ButtonsDisabled": ("Level", "TrainData")}, "", ""),
    ("Main", 4, {}, "", ""),
    ("Main", 5, {}, f"SB NL {RUN}", ""),
    ("Main", 6, {}, f"SB NL {RUN}", f"NL {RUN}"),
    ("Main", 7, {}, f"SB PT SH {RUN}", ""),
    ("Main", 7, {"ETCSLevel": "NTC"}, f"SB SH {RUN}", ""),
    ("Main", 7, L2, "SH", ""),
    ("Main", 7, SESSION, f"SB PT SH {RUN}", ""),
    ("Main", 7, SESSION | {"EmergencyStop": True}, f"SB SH {RUN}", ""),
    ("Main", 8, {}, "", ""),
    ("Main", 8, {"NonLeadingInput": True}, "SB SH FS AD LS SR OS", ""),
    ("Main", 9, {}, "SH", "SH"),
    ("Main", 9, {"PassiveShuntingInput": False}, "", ""),
    ("Main", 10, {}, f"SB NL PT {RUN}", ""),
    ("Override", 1, {}, f"SH PT {RUN}", ""),
    ("Override", 1, L2 | {"VOverride": 10}, f"SB SH PT {RUN}", f"SB SH PT {RUN}"),
    ("Override", 1, L2 | {"VOverride": 5}, f"SB SH PT {RUN}", ""),
    ("Special", 1, {}, f"SB {RUN}", RUN),
    ("Special", 1, {"AdhesionPermitted": False}, "", ""),
    ("Special", 2, {}, "SR", ""),
    ("Special", 3, L2, "", ""),
    ("Special", 3, SESSION, f"SB PT {RUN}", ""),
    ("Special", 3, SESSION | {"PositionValid": False}, "", ""),
    ("Special", 3, SESSION | {"TrainDataAcked": False}, "", ""),
    ("Special", 4, {}, "SB SR SH", ""),
    ("Special", 4, {"ETCSLevel": "0"}, "", ""),
    *(("Settings", number, {}, f"SB {ANY}", ANY) for number in (1, 2, 3, 4, 7)),
    ("Settings", 5, {}, "SB", ""),
    ("Settings", 5, {"VBCStored": ",".join(map(str, range(20)))}, "", ""),
    ("Settings", 6, {}, "", ""),
    ("Settings", 6, {"VBCStored": "7"}, "SB", ""),
    ("Radio data", 1, L2, "", ""),
    ("Radio data", 1, L2 | {"RBCID": 1}, "SB FS AD LS SR OS NL PT", ""),
    *(("Radio data", number, L2, "SB FS AD LS SR OS NL PT", "") for number in (2, 3)),
    *(("Radio data", number, {"RBCID": 1}, "", "") for number in (1, 2, 3)),
    ("Radio data", 5, {}, "SB FS LS SR OS NL PT UN SN", ""),
    ("Radio data", 6, {}, f"SB NL PT {RUN}", ""),
    ("Radio data", 7, L2, "", ""),
]
FITTED = SESSION | {"SafeConsistLength": 180}
# Window, button, what the EVC says; whether it is enabled in SM at standstill, and on the move.
IN_SM = [
    *(("Main", number, FITTED, False, False) for number in (1, 3, 5, 8, 9)),
    *(("Main", number, FITTED, True, True) for number in (2, 6)),
    *(("Main", number, FITTED, True, False) for number in (7, 10, 11, 12)),
    ("Main", 8, FITTED | {"NonLeadingInput": True}, True, False),
    ("Main", 11, FITTED | {"RBCTransition": True, "PositionValid": False}, True, False),
    ("Main", 11, FITTED | {"RBCSupportsSM": False}, False, False),
    ("Main", 11, FITTED | {"RadioConn": "Lost"}, False, False),
    ("Main", 11, FITTED | {"ButtonsDisabled": ("ContinueSM",)}, False, False),
    ("Main", 11, SESSION, False, False),
    ("Main", 12, L2, True, False),
    ("Override", 1, FITTED, False, False),
    ("Special", 1, FITTED, True, True),
    *(("Special", number, FITTED, False, False) for number in (2, 4)),
    ("Special", 3, FITTED, True, False),
    ("Special", 3, FITTED | {"SafeConsistAcked": False}, False, False),
    ("Special", 3, L2, False, False),
    *(("Settings", number, FITTED, True, True) for number in (1, 2, 3, 4, 7)),
    ("Settings", 5, FITTED, False, False),
    *(("Radio data", number, FITTED | {"RBCID": 1}, True, False) for number in (1, 2, 3, 6)),
    ("Radio data", 5, FITTED, False, False),
]
TABLES += [
    ("Main", 3, FITTED | {"SafeConsistFront": 0}, f"SB {RUN}", ""),
    ("Main", 3, FITTED | {"SafeConsistFront": 20}, "", ""),
    ("Main", 3, {"SafeConsistFront": 20}, f"SB {RUN}", ""),
    ("Main", 11, SESSION, "", ""),
    ("Main", 11, FITTED, "SB PT FS AD LS SR OS", ""),
    ("Main", 11, FITTED | {"PositionValid": False}, "FS AD LS SR OS", ""),
    ("Main", 11, FITTED | {"EmergencyStop": True}, "SB FS AD LS SR OS", ""),
    ("Main", 11, FITTED | {"RBCTransition": True}, "", ""),
    ("Main", 11, FITTED | {"RBCSupportsSM": False}, "", ""),
    ("Main", 11, FITTED | {"RadioConn": "Lost"}, "", ""),
    ("Main", 11, FITTED | {"ETCSLevel": "1"}, "", ""),
    ("Main", 12, FITTED, "", ""),
]


def press(rig, *names):
    for name in names:
        assert rig.display.input.find(name), name
        rig.display.input.press(name, "test")
        rig.display.input.release("test")


def in_main(**options):
    """In SB, with driver ID and level entered."""
    rig = Rig(**options)
    rig.send(Mode="SB", Vtrain=0, ETCSLevel="1")
    press(rig, "key1", "data1", "data1")
    return rig


def enter_train_data(rig):
    press(rig, "key3", "key1", "data1", "yes", "data1")


def ready(window, **options):
    """In SB with all data valid, and that window open."""
    rig = in_main(**options)
    enter_train_data(rig)
    press(rig, "key1", "data1", "close", *WINDOWS[window])
    return rig


def enabled(rig):
    return {number for number in range(1, 13) if rig.display.input.find(f"key{number}")}


@pytest.mark.parametrize(("window", "number", "items", "standing", "moving"), TABLES)
def test_a_button_is_enabled_in_its_modes(window, number, items, standing, moving):
    rig, found = ready(window), {0: set(), 10: set()}
    for mode in MODES.split():
        for speed, modes in found.items():
            rig.send(Mode=mode, Vtrain=speed, **items)
            if number in enabled(rig):
                modes.add(mode)
    assert found == {0: set(standing.split()), 10: set(moving.split())}


@pytest.mark.parametrize(("window", "number", "items", "standing", "moving"), IN_SM)
def test_a_button_in_supervised_manoeuvre(window, number, items, standing, moving):
    rig = ready(window)
    for speed, expected in ((0, standing), (10, moving)):
        rig.send(Mode="SM", Vtrain=speed, **items)
        assert (number in enabled(rig)) == expected


@pytest.mark.parametrize("window", WINDOWS)
def test_a_request_disables_every_button(window):
    rig = ready(window)
    rig.send(Mode="SR")
    assert enabled(rig)
    rig.send(TextMsg="Stop", Ack="TextMsg")
    assert enabled(rig) == set()


@pytest.mark.parametrize("missing", ["train data", "running number"])
def test_start_and_override_need_train_data_and_running_number(missing):
    rig = in_main()
    if missing == "train data":
        press(rig, "key6", "key1", "data1")
    else:
        enter_train_data(rig)
        press(rig, "close")
    rig.send(ETCSLevel="2")
    assert enabled(rig) == {2, 3, 5, 6, 10}
    press(rig, "close", "override")
    assert enabled(rig) == set()
    press(rig, "close", "special")
    assert enabled(rig) == ({4} if missing == "train data" else {1, 4})


def test_a_trip_in_shunting_leaves_no_train_data_to_start_with():
    rig = ready("Main")
    for mode in ("SH", "TR", "PT"):
        rig.send(Mode=mode)
    assert enabled(rig) == {7, 10}


@pytest.mark.parametrize(
    ("installed", "kind", "registered", "one_will_do", "buttons"),
    [
        ("GSM-R", "GSM-R", "", False, {5, 6}),
        ("GSM-R", "FRMCS", "GSM-R", False, {5}),
        ("GSM-R", "FRMCS+GSM-R", "GSM-R", False, {1, 2, 3, 5, 6}),
        ("FRMCS", "FRMCS+GSM-R", "FRMCS", False, {1, 3, 5, 6}),
        ("FRMCS GSM-R", "FRMCS", "FRMCS", False, {1, 3, 5}),
        ("FRMCS GSM-R", "FRMCS+GSM-R", "FRMCS GSM-R", False, {1, 2, 3, 5, 6}),
        ("FRMCS GSM-R", "FRMCS+GSM-R", "", False, {5, 6}),
        ("FRMCS GSM-R", "FRMCS+GSM-R", "GSM-R", False, {5, 6, 7}),
        ("FRMCS GSM-R", "FRMCS+GSM-R", "GSM-R", True, {1, 2, 3, 5, 6, 7}),
        ("FRMCS GSM-R", "FRMCS+GSM-R", "FRMCS", True, {1, 3, 5, 6, 7}),
    ],
)
def test_radio_data_follows_the_radio_systems(installed, kind, registered, one_will_do, buttons):
    rig = ready("Radio data", onboard=Onboard(radio_systems=tuple(installed.split())))
    rig.send(ETCSLevel="2", RBCID=1, RadioType=kind)
    rig.send(GSMRRegistered="GSM-R" in registered, FRMCSRegistered="FRMCS" in registered)
    if one_will_do:
        press(rig, "key7", "key8", "data1")
    assert enabled(rig) == buttons
