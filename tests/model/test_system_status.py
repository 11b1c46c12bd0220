"""The system status messages: tables 68 and 69."""

import pytest

TRIP_REASONS = {
    "BaliseReadError": "Balise read error",
    "CommunicationError": "Communication error",
    "SHRefused": "SH refused",
    "TracksideNotCompatible": "Trackside not compatible",
    "UnauthorizedPassing": "Unauthorized passing of EOA / LOA",
    "NoMAAtLevelTransition": "No MA received at level transition",
    "SRDistanceExceeded": "SR distance exceeded",
    "SHStopOrder": "SH stop order",
    "SRStopOrder": "SR stop order",
    "EmergencyStop": "Emergency stop",
    "NoTrackDescription": "No track description",
    "NTCBrakeDemand": "LS90 brake demand",
}
TEXTS = TRIP_REASONS | {
    "TracksideMalfunction": "Trackside malfunction",
    "EnteringFS": "Entering FS",
    "EnteringOS": "Entering OS",
    "EnteringSM": "Entering SM",
    "SMRefused": "SM refused",
    "SMRequestFailed": "SM request failed",
    "RunawayMovement": "Runaway movement",
    "SHRequestFailed": "SH request failed",
    "TrainDataChanged": "Train data changed",
    "SafeConsistLengthLost": "Safe consist length no longer available",
    "TrainRejected": "Train is rejected",
    "RVDistanceExceeded": "RV distance exceeded",
    "PTDistanceExceeded": "PT distance exceeded",
    "UnsuitableLoadingGauge": "Route unsuitable – loading gauge",
    "UnsuitableTractionSystem": "Route unsuitable – traction system",
    "UnsuitableAxleLoad": "Route unsuitable – axle load category",
    "FRMCSRegistrationFailed": "FRMCS network registration failed",
    "GSMRRegistrationFailed": "GSM-R network registration failed",
    "NLNoLongerPermitted": "NL no longer permitted",
    "OdometerImpaired": "Odometer impaired",
    "NTCNotAvailable": "LS90 is not available",
    "NTCNeedsData": "LS90 needs data",
    "NTCFailed": "LS90 failed",
}
ON, OFF = {"Brake": True}, {"Brake": False}
# Messages, and the steps (seconds, or items from the EVC) of which only the last ends them.
ENDINGS = [
    ("TracksideMalfunction TracksideNotCompatible", [29.9, 0.1]),
    ("TracksideMalfunction", [20, {"SysStatus": "TracksideMalfunction"}, 29.9, 0.1]),  # 15.1.1.7
    ("BaliseReadError", [ON, 60, OFF, 29.9, 0.1]),
    ("CommunicationError SafeConsistLengthLost", [ON, 10, OFF, 19.9, 0.1]),
    ("CommunicationError SafeConsistLengthLost", [ON, 60, OFF]),
    ("RunawayMovement RVDistanceExceeded PTDistanceExceeded", [ON, 60, OFF]),
    ("TrainDataChanged", [60, {"Vtrain": 5}, 29.9, 0.1]),
    ("TrainDataChanged", [ON, 60, OFF]),
    ("EnteringFS", [60, {"Mode": "SR"}]),
    ("EnteringOS", [{"Mode": "OS"}, 60, {"Mode": "FS"}]),
    ("EnteringSM", [{"Mode": "SM"}, 60, {"Mode": "SH"}]),
    ("EmergencyStop", [{"Mode": "TR"}, {"Mode": "PT"}, {"Mode": "SR"}]),
    # 15.1.1.6: the mode revokes this reason, while another one keeps the brakes on.
    ("BaliseReadError RunawayMovement RVDistanceExceeded", [ON, {"Mode": "OS"}, {"Mode": "SB"}]),
    ("PTDistanceExceeded", [{"Mode": "PT"}, ON, {"Mode": "SR"}]),
    ("PTDistanceExceeded", [{"Mode": "PT"}, ON, {"Mode": "SM"}]),
    ("CommunicationError", [ON, 10, {"Mode": "SR"}, 19.9, 0.1]),
    ("CommunicationError", [ON, 60, {"Mode": "OS"}, {"Mode": "SR"}]),
]
MODES = "SB PS SH FS LS SR OS NL UN TR PT SN RV"
# SUBSET-026 4.7.2, by the rows that tables 68 and 69 name: a mark for each of those modes.
SHOWN_IN = {
    "TracksideMalfunction": "A-AAAAA-AAAAA",
    "EnteringFS": "---A---------",
    "EnteringOS": "------A------",
    "SHRefused SHRequestFailed SMRefused SMRequestFailed": "A--AAAA---A--",
    "TracksideNotCompatible": "A-AAAAAAAAAAA",
    "TrainDataChanged": "A--AAAA-AAAA-",
    "TrainRejected": "A------------",
    "EmergencyStop SHStopOrder": "---------AA--",
    "UnsuitableLoadingGauge UnsuitableTractionSystem UnsuitableAxleLoad": "---AA-A------",
    "FRMCSRegistrationFailed GSMRRegistrationFailed": "A--AAAAA--A--",
    "CommunicationError": "A-AAAAA-AAAAA",
    "NLNoLongerPermitted": "-------A-----",
    "OdometerImpaired": "---AAAA------",
    "NTCNotAvailable": "-------A---A-",
    "NTCNeedsData": "---AAAA-AAAA-",
    "NTCFailed": "A-AAAAAAAAAA-",
}


@pytest.mark.parametrize("code", TEXTS)
def test_wording_group_sound_and_end_by_the_evc(rig, code):
    rig.send(Mode="FS", TextGroup=2, TextMsg="auxiliary")
    rig.send(SysStatusNTC="LS90", SysStatus=code)
    rig.send(SysStatusNTC="LS90", SysStatus=code)
    assert rig.messages() == [TEXTS[code], "auxiliary"]
    assert rig.sounds() == ["info"]
    rig.send(SysStatusEnd=code)
    assert rig.messages() == ["auxiliary"]


@pytest.mark.parametrize(
    ("code", "steps"), [(code, steps) for codes, steps in ENDINGS for code in codes.split()]
)
def test_end_condition(rig, code, steps):
    rig.send(Mode="FS", Vtrain=0, SysStatus=code)
    for step in steps:
        assert rig.messages() == [TEXTS[code]]
        if isinstance(step, dict):
            rig.send(**step)
        else:
            rig.advance(step)
    assert rig.messages() == []


@pytest.mark.parametrize("code", TRIP_REASONS)
def test_a_trip_reason_stays_until_post_trip_is_left(rig, code):
    rig.send(NTCName="LS90", SysStatus=code, Mode="TR", Brake=True)
    rig.send(Mode="PT", Brake=False)
    rig.advance(60)
    assert rig.messages() == [TEXTS[code]]
    rig.send(Mode="SR")
    assert rig.messages() == []


def test_only_two_messages_are_acknowledged_and_that_ends_them(rig):
    ended = set()
    for code in TEXTS:
        rig.start_afresh()
        rig.send(SysStatus=code)
        rig.acknowledge()
        assert bool(rig.answers()) == (rig.messages() == [])
        ended |= set() if rig.messages() else {code}
    assert ended == {"NLNoLongerPermitted", "NTCFailed"}  # 15.1.1.4.1


def test_an_evc_that_knows_only_text_messages_gets_the_same_rules(rig):
    rig.send(TextMsg="TRACKSIDE MALFUNCTION")
    assert rig.messages() == ["Trackside malfunction"]  # 15.1.1.3
    rig.advance(30)
    assert rig.messages() == []


@pytest.mark.parametrize(
    ("code", "marks"), [(code, row) for codes, row in SHOWN_IN.items() for code in codes.split()]
)
def test_a_change_to_a_mode_that_does_not_show_a_message_ends_it(rig, code, marks):
    """15.1.1.2"""
    seen = ""
    for mode in MODES.split():
        rig.start_afresh()
        rig.send(Mode=MODES.split()[marks.index("A")], SysStatus=code)
        rig.send(Mode=mode)
        seen += "A" if rig.messages() else "-"
    assert seen == marks


def test_the_messages_that_outlast_a_change_to_sm(rig):
    """15.1.1.2, by the column SM of SUBSET-026 4.7.2"""
    kept = set()
    for code in TEXTS:
        rig.start_afresh()
        rig.send(Mode="FS", SysStatus=code)
        rig.send(Mode="SM")
        kept |= {code} if rig.messages() else set()
    assert kept == {
        *("BaliseReadError", "CommunicationError", "RunawayMovement", "SafeConsistLengthLost"),
        *("RVDistanceExceeded", "TracksideMalfunction", "TracksideNotCompatible", "NTCFailed"),
        *("EnteringSM", "SMRefused", "SMRequestFailed", "SHRefused", "SHRequestFailed"),
        *("FRMCSRegistrationFailed", "GSMRRegistrationFailed", "OdometerImpaired"),
    }


def test_a_message_with_two_reasons_shows_until_both_have_ended(rig):
    """15.1.1.7"""
    rig.send(Mode="TR", SysStatus="TracksideNotCompatible")
    rig.send(Mode="PT", SysStatus="TracksideNotCompatible")
    rig.advance(60)
    assert rig.messages() == ["Trackside not compatible"]
    rig.send(SysStatus="TracksideNotCompatible")
    rig.send(Mode="SR")
    rig.advance(29.9)
    assert rig.messages() == ["Trackside not compatible"]
    rig.advance(0.1)
    assert rig.messages() == []
