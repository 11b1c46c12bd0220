"""Snapshots to the default window. Speeds are in m/s there: 25 is 90 km/h."""

import pytest

from dmi.etcs import Level, Mode, Symbol, Topic, items
from support import cesarblg
from support.cesarblg import FS, LS, OS, PT, RV, SB, SN, TR, command, notice, snapshot

RUNNING = {"CurrentMode": FS, "CurrentLevel": 1, "SpeedMpS": 20, "ReleaseSpeedMpS": 5.55555534}
RUNNING |= {"AllowedSpeedMpS": 25, "InterventionSpeedMpS": 26.5, "TargetSpeedMpS": 25}
TO_A_STOP = RUNNING | {"CurrentMonitoringStatus": 1, "CurrentSupervisionStatus": 1}
TO_A_STOP |= {"TargetSpeedMpS": 0, "TargetDistanceM": 640.2}


def ahead(run, end=2000):
    return RUNNING | {
        "SpeedTargets": [
            {"DistanceToTrainM": 0, "TargetSpeedMpS": 25},
            {"DistanceToTrainM": 1200 - run - run / 500, "TargetSpeedMpS": 12.5},
            {"DistanceToTrainM": end - run, "TargetSpeedMpS": 0},
        ],
        "GradientProfile": [
            {"DistanceToTrainM": metres, "GradientPerMille": slope}
            for metres, slope in ((0, 5), (700 - run, -8), (end - run, 0))
        ],
        "PlanningTrackConditions": [
            {"DistanceToTrainM": at - run, "Type": kind, "YellowColour": True, "TractionSystem": 2}
            for at, kind in ((500, 1), (600, 14), (900, 13))
        ],
    }


def test_a_ceiling_has_no_target_and_no_release_speed(linked):
    linked.feed(snapshot(**RUNNING | {"SpeedMpS": 27.77777777777778}))
    now = linked.display.supervision
    assert (now.speed, now.gauge.permitted, now.gauge.colour) == (100, 90, "darkGrey")
    assert (now.digital_distance, now.release_digits, now.tti_step) == (None, None, None)


def test_the_number_that_is_reserved_for_ad_is_supervised(linked):
    linked.feed(snapshot(**TO_A_STOP | {"CurrentMode": 17}))
    assert (linked.display.state.mode, linked.display.supervision.gauge.colour) == ("AD", "white")


def test_a_stop_has_both(linked):
    linked.feed(snapshot(**TO_A_STOP))
    now = linked.display.supervision
    assert (now.pointer_colour, now.digital_distance, now.release_digits) == ("yellow", 640.2, 20)
    linked.feed(snapshot(**TO_A_STOP | {"TargetSpeedMpS": 10}))
    assert linked.display.supervision.release_digits is None


@pytest.mark.parametrize("mode", [SB, TR, PT, SN])
def test_what_is_left_over_from_another_mode_is_not_shown_or_heard(linked, mode):
    stale = ahead(0) | TO_A_STOP | {"CurrentSupervisionStatus": 3, "TimeToIndicationS": 3}
    linked.feed(snapshot(**stale))
    linked.sounds()
    linked.feed(snapshot(**stale | {"CurrentMode": mode}))
    state = linked.display.state
    known = {
        item.name for item in state.said if item.unit in ("km/h", "m") and state.is_known(item)
    }
    assert known == {"Vtrain"}
    assert (state[items.SUPERVISION_STATUS], state[items.MONITORING]) == (None, None)
    assert linked.sounds() == ["warning stopped"]


def test_the_brake_symbol_follows_the_command_and_not_the_status(linked):
    linked.feed(snapshot(CurrentMode=TR, CurrentSupervisionStatus=4, BrakeCommanded=True))
    assert linked.display.state.braking
    linked.feed(snapshot(CurrentMode=PT, CurrentSupervisionStatus=4))
    assert not linked.display.state.braking


@pytest.mark.parametrize(
    ("status", "item", "value"),
    [
        ({"CurrentMode": LS, "LSSMA": 10}, items.LOWEST_SUPERVISED_SPEED, 36),
        ({"CurrentMode": RV, "TargetDistanceM": 300}, items.TARGET_DISTANCE, 300),
        ({"TimeToIndicationS": 7.5}, items.EXACT_TIME_TO_INDICATION, 7.5),
        ({"GeographicalPositionKM": 123551.2}, items.GEOGRAPHICAL_POSITION, 123551),
        ({"GeographicalPositionKM": -0.5}, items.GEOGRAPHICAL_POSITION, None),
        ({}, items.TIME_OF_DAY, 23 * 3600 + 5 * 60 + 9),
        ({"CurrentLevel": 4, "CurrentNTC": 6}, items.NTC_NAME, "PZB 90"),
        ({"CurrentLevel": 5}, items.LEVEL, None),
        ({"CurrentMode": 40}, items.MODE, None),
        ({"SpeedMpS": -3}, items.TRAIN_SPEED, None),
        ({"RadioStatus": 2}, items.RADIO_CONNECTION, "Up"),
        ({"ReversingPermitted": True}, items.REVERSING_PERMITTED, True),
    ],
)
def test_single_values(linked, status, item, value):
    linked.feed(snapshot(**RUNNING | status))
    assert linked.display.state[item] == value


@pytest.mark.parametrize(
    ("said", "item", "value"),
    [
        ("setVset(80.000000)", items.SET_SPEED, 80),
        ("setVset(-1.000000)", items.SET_SPEED, None),
        ("language()", items.LANGUAGE_ORDERED, "en"),
        ("language(de)", items.LANGUAGE_ORDERED, "de"),
        ("imperial(1)", items.UNITS, "mph"),
    ],
)
def test_commands(linked, said, item, value):
    linked.feed(command("setVset(1)") + command("somethingNew(1)") + command(said))
    assert linked.display.state[item] == value


def test_the_planning_area_stands_still_while_the_train_moves_along_it(linked):
    linked.feed(snapshot(**ahead(0)))
    kinds = []
    linked.display.journal.listener = lambda kind, words: kinds.append(kind)
    for run in range(2, 300, 2):
        linked.feed(snapshot(**ahead(run)))
    planning = linked.display.planning
    outlook, front = planning.outlook(0, None, None), planning.position
    assert set(kinds) == {"motion"}
    assert [(one.position - front, one.symbol) for one in outlook.orders] == [
        (202, Symbol.PL02),
        (602, Symbol.PL30),
    ]
    assert [(one.end - front, one.permille) for one in outlook.gradients] == [(402, 5), (1702, -8)]
    changes = [(one.position - front, one.speed) for one in outlook.speed_changes]
    assert changes == [(pytest.approx(902, abs=2), 45), (1702, 0)]

    linked.feed(snapshot(**ahead(300, end=3500)))
    changes = planning.outlook(0, None, None).speed_changes
    assert [round(one.position - planning.position) for one in changes] == [899, 3200]


def test_track_conditions_keep_their_places(linked):
    for numbers in ([2, 6, 100], [6, 35, 100]):
        linked.feed(snapshot(**RUNNING, ActiveTrackConditions=numbers))
    assert linked.display.track_conditions.places == [Symbol.TC35, Symbol.TC06, Symbol.LX01]


def test_a_text_is_cut_by_its_bytes(linked):
    linked.feed(command("setMessage(1,26,Works ahead, km 124 (Süd),16,32,true,false,0)"))
    linked.feed(command("setMessage(2,99,Too short,16,32,true,false,0)"))
    assert linked.messages() == ["Works ahead, km 124 (Süd)"]
    linked.feed(command("setRevokeMessage(1)") + command("setRevokeMessage(77)"))
    assert linked.messages() == []


def test_requests_wait_until_they_are_allowed_and_are_answered_once(rig):
    evc = cesarblg.attach(rig, starts_up=False)
    evc.status |= RUNNING | {"AllowedAck": False, "ModeAcknowledgement": OS}
    evc.status |= {"BrakeAcknowledge": True, "LevelTransition": {"Level": 0, "Acknowledge": True}}
    evc.show_text(7, "Wet rails", asks=True)
    rig.advance(3)
    assert (rig.display.requests.shown, rig.messages()) == (None, ["Wet rails"])
    evc.status["AllowedAck"] = True
    offered = []
    for _ in range(100):
        rig.advance(0.1)
        offered += [rig.display.requests.shown.topic] if rig.display.requests.shown else []
        rig.acknowledge()
    assert offered == [Topic.LEVEL, Topic.MODE, Topic.TEXT, Topic.BRAKE]  # 5.4.1.9.1
    assert (len(evc.heard), evc.offences, rig.display.state.mode) == (4, [], Mode.OS)
    assert rig.display.driver.announced_level is Level.L0


def test_the_desks_lamp_flashes_until_the_driver_acknowledges(rig):
    evc = cesarblg.attach(rig, starts_up=False)
    evc.status |= RUNNING | {"ModeAcknowledgement": OS}
    rig.advance(1.35)
    assert evc.lamp == [1, 2, 1]
    rig.acknowledge()
    rig.advance(2)
    assert evc.lamp == [1, 2, 1, 0]


def test_track_ahead_free_is_not_asked_again_while_the_answer_is_on_its_way(rig):
    evc = cesarblg.attach(rig, starts_up=False)
    evc.status |= RUNNING | {"CurrentMode": OS, "DisplayTAF": True}
    for _ in range(10):
        rig.advance(0.1)
        rig.press_button("trackAheadFree")
    assert (evc.heard, evc.offences) == (['json({"DriverSelection":"TrackAheadFree"})'], [])


def test_a_closed_desk_leaves_nothing_and_another_display_changes_nothing(linked):
    running = snapshot(**ahead(0), ActiveTrackConditions=[2], ModeAcknowledgement=OS)
    linked.feed(running + command("setMessage(1,3,Old,1,2,true,false,0)") + command("imperial(1)"))
    linked.feed(notice(False, 9, b"_IMD") + command("imperial(0)", 9, b"_IMD"))
    display = linked.display
    assert (display.state[items.SCREEN_OFF], display.state[items.UNITS]) == (False, "mph")
    linked.feed(notice(False))
    assert display.state[items.SCREEN_OFF] and linked.session.expects_silence
    assert (display.supervision.speed, display.state.mode, linked.messages()) == (None, None, [])
    assert (display.requests.waiting, display.track_conditions.places) == ([], [None] * 3)
    linked.feed(notice(True, 3))
    assert display.state[items.SCREEN_OFF] and not linked.session.expects_silence
    linked.feed(running)
    assert (display.state[items.SCREEN_OFF], display.state.mode) == (False, Mode.FS)
    assert display.planning.outlook(0, None, None).orders


@pytest.mark.parametrize(
    "data",
    [
        command("json({)"),
        command('json({"Status":{"CurrentMode":0}})'),
        command(f"json({'[' * 600}{']' * 600})"),
        snapshot(SpeedMpS="fast"),
        snapshot({"active": 5}),
        b"\x03\0\0\0_CVE\2\0\0\0\xff\xff\xff\x7f",
        cesarblg.HELLO,
        b"HTTP/1.1 400",
    ],
    ids=range(8),
)
def test_what_cannot_be_read_ends_the_link_and_all_its_values(linked, data):
    linked.feed(snapshot(**RUNNING))
    linked.feed(data)
    assert len(linked.failures) == 1 and linked.display.supervision.speed is None
