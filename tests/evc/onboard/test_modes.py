"""Mode transitions (4.6) and their procedures (5.6 to 5.13)."""

import pytest

from support import trackside as track
from support.onboard import Bench, running

STOP_IF_IN_SR = track.packet(137, Q_SRSTOP=0)
DANGER_FOR_SHUNTING = track.packet(132, Q_ASPECT=0)
SIGNAL_AT_STOP = track.authority(0, V_MAIN=0)


def shunting():
    bench = Bench().start()
    bench.enter(GenCommand="Shunting")
    return bench


def post_trip(level="1"):
    bench = running(level, length=100)
    bench.jump(101)
    bench.acknowledge()
    return bench


def test_entering_fs_shows_until_the_whole_train_is_on_known_track():
    bench = running()
    bench.jump(199)
    assert (bench.mode, bench.cab.messages()) == ("FS", ["Entering FS"])
    bench.jump(201)
    assert bench.cab.messages() == []


@pytest.mark.parametrize(("mode", "limit"), [("OS", 30), ("LS", 100), ("SH", 30)])
def test_an_area_ahead_is_an_end_until_it_is_acknowledged(mode, limit):
    bench = running("1", track.area(mode, 1000, 500))
    assert bench.cab.profiles["SpeedProfile"] == ((1000, 120),)
    bench.jump(799, 5)
    bench.jump(801, limit + 1)
    assert bench.cab.requests == []
    bench.set(limit)
    bench.set(limit + 1)  # 5.9.3.4
    assert (bench.mode, bench.cab.requests) == ("FS", [mode])
    bench.set(0)
    bench.acknowledge()
    bench.wait(6)
    assert (bench.mode, bench.cab["Vperm"], bench.cab.requests, bench.brakes) == (
        mode,
        limit,
        [],
        "",
    )
    bench.jump(1499)
    assert bench.mode == mode
    bench.jump(1501)
    assert bench.mode == ("SH" if mode == "SH" else "FS")


@pytest.mark.parametrize("mode", ["OS", "LS", "SH"])
def test_an_imposed_mode_brakes_after_5_s_until_it_is_acknowledged(mode):
    bench = running("1", track.area(mode))
    bench.wait(4.8)
    assert (bench.mode, bench.cab.requests, bench.brakes) == (mode, [mode], "")
    bench.wait(0.3)
    assert bench.brakes == "service"
    bench.acknowledge()
    assert bench.brakes == ""


def test_a_new_authority_takes_back_the_area_and_its_request():
    bench = running("1", track.area("OS", 100))
    assert bench.cab.requests == ["OS"]
    bench.authorise()
    assert (bench.mode, bench.cab.requests) == ("FS", [])


def limited_sr():
    bench = Bench().start()
    bench.enter(VSR=40.0, DSR=300.0)
    return bench


@pytest.mark.parametrize(
    ("prepare", "provoke", "reason"),
    [
        (running, lambda bench: bench.balise(SIGNAL_AT_STOP), "Unauthorized passing of EOA / LOA"),
        (running, lambda bench: bench.jump(-13), "No track description"),
        (limited_sr, lambda bench: bench.balise(STOP_IF_IN_SR), "SR stop order"),
        (limited_sr, lambda bench: bench.jump(301), "SR distance exceeded"),
        (shunting, lambda bench: bench.balise(DANGER_FOR_SHUNTING), "SH stop order"),
        (lambda: running("2"), lambda bench: bench.rbc(16, NID_EM=1), "Emergency stop"),
    ],
)
def test_trips_and_their_reasons(prepare, provoke, reason):
    bench = prepare()
    provoke(bench)
    assert (bench.mode, bench.brakes, bench.cab.messages()) == ("TR", "emergency", [reason])


def test_stop_orders_for_other_modes_do_nothing():
    bench = running()
    bench.balise(STOP_IF_IN_SR, DANGER_FOR_SHUNTING)
    assert bench.mode == "FS"


def test_after_a_trip_the_train_may_only_back_up_200_m():
    bench = post_trip()
    bench.authorise()
    bench.set(-10, direction=-1)
    bench.jump(-98)
    assert (bench.mode, bench.brakes) == ("PT", "")
    bench.jump(-100)
    assert (bench.brakes, bench.cab.messages()[0]) == ("service", "PT distance exceeded")
    bench.set(0)
    bench.acknowledge()
    assert bench.brakes == ""
    bench.set(-1)
    assert bench.brakes == "service"  # 4.4.14.1.3.2


def test_start_after_a_trip_in_level_1():
    bench = post_trip()
    bench.enter(GenCommand="Start")
    bench.acknowledge()
    assert (bench.mode, bench.cab.messages()) == ("SR", [])


def test_after_a_trip_in_level_2_the_rbc_must_first_recognise_its_end():
    bench = post_trip("2")
    assert bench.air.heard[-1]["packets"][0]["M_MODE"] == 8
    assert bench.authorise().mode == "PT"
    bench.rbc(6)
    assert bench.authorise().mode == "FS"


def test_override_passes_a_signal_at_stop_once():
    bench = running(length=100)
    bench.jump(90)
    bench.enter(GenCommand="Override")
    assert (bench.mode, bench.cab["OverrideActive"], bench.cab["Vperm"]) == ("SR", True, 30)
    bench.jump(100, 20)
    bench.balise(SIGNAL_AT_STOP, STOP_IF_IN_SR)
    assert (bench.mode, bench.cab["OverrideActive"], bench.cab["Vperm"]) == ("SR", False, 40)
    bench.jump(200)
    assert bench.mode == "SR"
    bench.balise(SIGNAL_AT_STOP)
    assert bench.mode == "TR"


@pytest.mark.parametrize("run_out", [lambda bench: bench.wait(60), lambda bench: bench.jump(201)])
def test_when_override_has_run_out_the_former_end_trips(run_out):
    bench = running(length=300)
    bench.enter(GenCommand="Override")
    bench.jump(199)
    assert bench.cab["OverrideActive"]
    run_out(bench)
    assert (bench.mode, bench.cab["OverrideActive"]) == ("SR", False)
    bench.jump(320)
    assert bench.mode == "TR"


def test_override_is_refused_on_the_move():
    bench = running()
    bench.set(1)
    bench.enter(GenCommand="Override")
    assert (bench.mode, bench.cab["OverrideActive"]) == ("FS", False)


def test_shunting_goes_both_ways_and_ends_in_stand_by():
    bench = shunting()
    bench.set(direction=-1)
    bench.drive(-10, -25)
    assert (bench.mode, bench.cab["Vperm"], bench.cab["Vtrain"], bench.brakes) == ("SH", 30, 25, "")
    bench.enter(GenCommand="ExitShunting")
    assert bench.mode == "SH"
    bench.set(0)
    bench.enter(GenCommand="ExitShunting")
    assert (bench.mode, bench.evc.train_data) == ("SB", None)


@pytest.mark.parametrize(("is_maintained", "mode"), [(True, "SH"), (False, "SB")])
def test_shunting_outlasts_a_closed_cab_only_if_maintained(is_maintained, mode):
    bench = shunting()
    bench.set(passive_shunting=True)
    if is_maintained:
        bench.enter(GenCommand="MaintainShunting")
    bench.set(cab_active=False)
    bench.set(cab_active=True)
    assert bench.mode == mode


def test_non_leading_needs_its_input_and_supervises_nothing():
    bench = running()
    bench.enter(DriverRequest="NonLeading")
    assert bench.mode == "FS"
    bench.set(non_leading=True)
    bench.enter(DriverRequest="NonLeading")
    bench.drive(-30, -200)
    bench.set(non_leading=False)
    assert (bench.mode, bench.brakes, bench.cab.messages()) == (
        "NL",
        "",
        ["NL no longer permitted"],
    )
    bench.acknowledge()
    assert (bench.cab.messages(), bench.records(11)[-1]["M_DRIVERACTIONS"]) == ([], 7)
    bench.set(0)
    assert bench.mode == "SB"


def test_reversing():
    place = track.packet(138, D_STARTREVERSE=100, L_REVERSEAREA=400)
    bench = running("1", place, track.packet(139, D_REVERSE=1000, V_REVERSE=6))
    assert not bench.cab["ReversePerm"]
    bench.jump(300)
    assert (bench.cab["ReversePerm"], bench.cab.requests) == (True, [])
    bench.set(direction=-1)
    bench.acknowledge()
    assert (bench.mode, bench.cab["Vperm"], bench.cab["Dtarget"]) == ("RV", 30, 800)
    bench.set(-36)
    assert bench.brakes == "emergency"  # 4.4.18.1.6
    bench.jump(-499, -20)
    assert bench.brakes == ""
    bench.jump(-501)
    assert (bench.brakes, bench.cab.messages()) == ("emergency", ["RV distance exceeded"])
    bench.set(0)
    bench.acknowledge()
    assert (bench.brakes, bench.cab.messages()) == ("", [])


@pytest.mark.parametrize(
    ("prepare", "direction", "speed"),
    [
        *((Bench, 1, speed) for speed in (3.6, -3.6)),  # Standstill supervision.
        *((shunting, *case) for case in ((0, 3.6), (0, -3.6), (1, -3.6), (-1, 3.6))),  # Roll-away.
        (running, -1, -3.6),  # Against the authority.
        (post_trip, 1, 3.6),
    ],
)
def test_a_wrong_movement_is_braked_after_2_m(prepare, direction, speed):
    bench = prepare()
    if bench.mode == "SB":
        bench.enter_data()
    bench.set(direction=direction)
    for _ in range(2):  # 3.14.2.7
        bench.set(speed)
        bench.wait(1.8)
        assert bench.brakes == ""
        bench.wait(0.3)
        assert (bench.brakes, bench.cab.requests) == ("service", [])
        assert "Runaway movement" in bench.cab.messages()
        bench.set(0)
        assert bench.brakes == "service"
        bench.acknowledge()
        assert bench.brakes == ""
        assert "Runaway movement" not in bench.cab.messages()


@pytest.mark.parametrize("level", ["1", "2"])
def test_isolation_frees_the_brakes_until_the_cab_is_closed(level):
    bench = running(level, length=500)
    bench.jump(600, 40)
    assert (bench.mode, bench.brakes) == ("TR", "emergency")
    bench.enter(DriverRequest="Isolation")
    assert [record["M_DRIVERACTIONS"] for record in bench.records(11)][-1] == 18
    bench.balise(*track.route())
    bench.wait(6)
    assert (bench.mode, bench.brakes, bench.cab["Vperm"]) == ("IS", "", None)
    assert (bench.cab.requests, bench.cab.messages(), bench.air.is_connected) == ([], [], False)
    assert bench.records(1)[-1]["M_MODE"] == 10
    bench.set(0, cab_active=False)
    bench.set(cab_active=True)
    assert bench.mode == "SB"
