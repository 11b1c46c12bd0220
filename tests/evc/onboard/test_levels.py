"""Level transitions (5.10) and the transition buffer (4.8.5)."""

import pytest

from support import trackside as track
from support.onboard import NTC, Bench, running


def where(bench):
    return bench.cab["ETCSLevel"], bench.mode


@pytest.mark.parametrize(("order", "level", "mode"), [("0", "0", "UN"), (NTC, "NTC", "SN")])
def test_leaving_etcs_is_announced_and_acknowledged(order, level, mode):
    bench = running("1", track.level_order(order, at=1000))
    bench.jump(799)
    assert (bench.cab["LevelAnnounced"], bench.cab.requests) == (level, [])
    assert bench.cab["NTCNameAnnounced"] == ("LS" if order == NTC else None)
    bench.jump(800)
    assert bench.cab.requests == [level]
    bench.acknowledge()
    bench.jump(999)
    assert (where(bench), bench.cab["LevelAnnounced"]) == (("1", "FS"), level)
    bench.balise(track.level_order(order))  # 5.10.4.1.4
    bench.wait(6)
    assert (where(bench), bench.cab["LevelAnnounced"]) == ((level, mode), None)
    assert (bench.cab.requests, bench.brakes, bench.cab.profiles["SpeedProfile"]) == ([], "", ())


def test_an_unacknowledged_level_brakes_5_s_after_the_border():
    bench = running("1", track.level_order("0", at=1000))
    bench.jump(900)
    bench.wait(6)
    bench.jump(1000)  # 5.10.1.5: there is no group at the border.
    bench.wait(4.8)
    assert (where(bench), bench.cab.requests, bench.brakes) == (("0", "UN"), ["0"], "")
    bench.wait(0.3)
    assert bench.brakes == "service"
    bench.acknowledge()
    assert (bench.brakes, bench.records(11)[-1]["M_DRIVERACTIONS"]) == ("", 6)


def test_the_first_level_that_the_train_has_is_taken():
    bench = running("1", track.level_order(20, "0", "1"))
    assert (where(bench), bench.cab["LevelsSupported"]) == (("0", "UN"), "PZB,0,1")


@pytest.mark.parametrize("start", ["0", "NTC"])
def test_an_authority_waits_in_the_buffer_for_level_1(start):
    bench = Bench().start(start)
    mode = bench.mode
    bench.balise(track.level_order("1", at=500), *track.route(3000))
    bench.jump(499)
    assert (where(bench), bench.cab.requests) == ((start, mode), [])
    bench.jump(500)
    assert (where(bench), bench.cab.profiles["SpeedProfile"]) == (("1", "FS"), ((3000, 120),))


@pytest.mark.parametrize("spoiler", ["no announcement", "another level between"])
def test_without_an_authority_the_border_trips(spoiler):
    bench = Bench().start("0")
    if spoiler == "no announcement":
        bench.balise(*track.route())
    else:
        bench.balise(track.level_order("1", at=500), *track.route())
        bench.balise(track.level_order("2", at=500))
    bench.balise(track.level_order("1"))
    assert where(bench) == ("1", "TR")
    assert bench.cab.messages() == ["No MA received at level transition"]


def test_a_border_group_is_read_to_its_end_before_the_level_changes():
    bench = Bench().start("0")
    bench.balise(track.level_order("1", at=500))
    first, second = bench.telegrams(track.level_order("1"), *track.route())
    for telegram, place in ((first, 500), (second, 503)):
        bench.evc.read_balise(telegram, place)
        bench.jump(place + 1, 20)
    assert where(bench) == ("1", "FS")


def test_override_carries_over_the_border_into_sr():
    bench = Bench().start("0")
    bench.enter(GenCommand="Override")
    assert (bench.mode, bench.cab["Vperm"]) == ("UN", 30)
    bench.balise(track.level_order("1"), track.authority(0, V_MAIN=0))
    assert where(bench) == ("1", "SR")


def test_from_level_1_to_2_the_rbc_s_authority_takes_over_at_the_border():
    bench = running("1", track.level_order("2", at=700), track.session_order(), length=2000)
    bench.wait(0.5)
    assert (bench.air.numbers(), bench.cab["RadioConn"]) == ([155, 159, 129], "Up")
    bench.rbc(3, *track.route(5000, (0, 140), radio=True))
    assert bench.cab.profiles["SpeedProfile"] == ((2000, 120),)
    bench.jump(700)
    assert (where(bench), bench.cab.requests) == (("2", "FS"), [])
    assert bench.cab.profiles["SpeedProfile"] == ((5000, 140),)
    assert bench.air.heard[-1]["packets"][0]["M_LEVEL"] == 3
    bench.balise(*track.route(100))
    assert bench.cab.profiles["SpeedProfile"] == ((5000, 140),)  # 5.10.1.8


def test_an_order_waits_for_the_end_of_shunting():
    bench = Bench().start()
    bench.enter(GenCommand="Shunting")
    bench.balise(track.level_order("0"))
    assert where(bench) == ("1", "SH")
    bench.enter(GenCommand="ExitShunting")
    bench.cycle()
    assert where(bench) == ("0", "SB")


def test_the_driver_changes_the_level_only_at_standstill():
    bench = running("1", track.level_order("2", at=5000))
    bench.set(5)
    bench.enter(LevelSelected="0")
    assert where(bench) == ("1", "FS")
    bench.set(0)
    bench.enter(LevelSelected="0")
    assert (where(bench), bench.cab["LevelAnnounced"], bench.cab.requests) == (
        ("0", "UN"),
        None,
        [],
    )


def test_a_trip_that_ends_in_level_0_leads_to_un():
    bench = running("1", track.level_order("0", at=150), length=100)
    bench.jump(101, 10)
    bench.jump(160, 0)
    while bench.cab.requests:
        bench.acknowledge()
    assert (where(bench), bench.brakes) == (("0", "UN"), "")


def conditional(*levels):
    return track.packet(46, levels=track.level_order(*levels)["levels"])


@pytest.mark.parametrize(("listed", "level"), [(("0", "1"), "1"), (("0", "2"), "0")])
def test_a_conditional_order_changes_only_a_level_that_it_does_not_list(listed, level):
    bench = running("1")
    bench.balise(conditional(*listed))
    assert bench.cab["ETCSLevel"] == level


def test_a_conditional_order_gives_way_to_an_announcement():
    bench = running("1", track.level_order("2", at=2000))
    bench.balise(conditional("0"))
    assert (bench.cab["ETCSLevel"], bench.evc.rejections.latest[-1].clause) == ("1", "4.8.3")
