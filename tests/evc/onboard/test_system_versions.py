"""The operated system version (3.17), and what each version's RBC is told (6.6.3.4, 6.6.5)."""

import pytest

from support import trackside as track
from support.onboard import Bench, running

V1_0, V1_1, V2_0, V2_1, V2_2, V2_3, V3_0 = 16, 17, 32, 33, 34, 35, 48


def with_rbc(version, **train):
    bench = Bench()
    bench.air.version = version
    return bench.start("2", **train)


def last(bench, nid):
    return [message for message in bench.air.heard if message["NID_MESSAGE"] == nid][-1]


@pytest.mark.parametrize(
    ("sent", "shown", "coded"), [(V1_0, "1.1", V1_1), (V2_1, "2.3", V2_3), (V3_0 + 1, "3.0", V3_0)]
)
def test_the_highest_y_of_the_track_s_x_is_shown_and_recorded(sent, shown, coded):
    bench = Bench().start()
    bench.version = sent
    bench.balise()
    bench.balise()
    assert (bench.cab["SysVer"], bench.records(6)[-1]["M_VERSION"]) == (shown, coded)


def test_a_lower_version_needs_an_order_or_another_country():
    bench = running("1", track.national())
    bench.balise(M_VERSION=V1_0)
    assert bench.cab["SysVer"] == "2.3"
    bench.balise(track.packet(2, M_VERSION=V1_0))
    assert bench.cab["SysVer"] == "1.1"
    bench.balise(M_VERSION=V3_0)
    bench.balise(track.packet(2, M_VERSION=64))  # 3.17.2.7
    assert bench.cab["SysVer"] == "3.0"
    bench.balise(track.national() | {"countries": [{"NID_C": 7}]}, NID_C=7)  # 3.17.2.6
    assert bench.cab["SysVer"] == "3.0"
    bench.balise(M_VERSION=V1_0)
    assert (bench.cab["SysVer"], bench.mode) == ("1.1", "FS")


def test_the_rbc_s_version_counts_in_level_2_only():
    bench = running()
    bench.air.version = V1_0
    bench.balise(track.session_order(), track.level_order("2", at=100))
    bench.wait(0.5)
    bench.rbc(3, *track.route(radio=True))
    assert bench.cab["SysVer"] == "2.3"
    bench.jump(101)
    bench.balise(track.packet(2, M_VERSION=V3_0))
    assert (bench.cab["SysVer"], bench.cab["ETCSLevel"], bench.mode) == ("1.1", "2", "FS")
    bench.balise(track.level_order("1"), *track.route())  # 3.17.2.8.2
    assert (bench.cab["SysVer"], bench.cab["ETCSLevel"]) == ("2.3", "1")


def test_a_telegram_of_version_0_is_ignored():
    bench = running()
    for telegram in bench.telegrams(track.authority(0, V_MAIN=0)):
        bench.evc.read_balise(bytes([0x81]) + telegram[1:], 0)
    bench.wait(0.2)
    assert (bench.mode, bench.brakes) == ("FS", "")
    assert bench.evc.rejections.latest[-1].clause == "3.17.3.5"


def test_an_rbc_of_version_4_is_told_that_no_version_fits():
    bench = Bench()
    bench.air.version = 64
    bench.enter_data("2")
    assert bench.air.numbers()[:2] == [155, 154]
    assert bench.cab.messages() == ["Trackside not compatible"]


@pytest.mark.parametrize("version", [V1_0, V1_1, V2_0, V2_1, V2_2, V2_3, V3_0])
def test_a_mission_with_an_rbc_of_each_version(version):
    bench = with_rbc(version)
    [introduction] = last(bench, 159)["packets"]
    if version < V2_1:
        assert introduction["NID_PACKET"] == 3
    else:
        assert [entry["M_VERSION"] for entry in introduction["versions"]][::6] == [V3_0, V1_0]
    bench.authorise(length=3000, V_EMA=0, T_EMA=1023)
    bench.wait(0.2)
    assert bench.cab.profiles["SpeedProfile"] == ((3000, 120),)
    assert last(bench, 136)["packets"][0]["V_TRAIN"] == (127 if version >= V2_3 else 0)
    bench.set(cab_active=False)
    assert last(bench, 150).get("Q_DESK") == (0 if version >= V2_3 else None)


@pytest.mark.parametrize(
    ("category", "load", "bits", "half_tonnes"),
    [
        ("PASS3", "C2", 0b000_1000_0001_0000, 40),
        ("TILT3", "HS17", 0b010_1000_0000_0000, 34),
        ("FG1", "E5", 0b000_0100_0000_0010, 50),
    ],
)
def test_train_data_for_version_1(category, load, bits, half_tonnes):
    data = last(with_rbc(V1_0, TrainCat=category, ALC=load), 129)["packets"][1]
    names = ("NID_OPERATIONAL", "NC_TRAIN", "M_AXLELOAD", "M_LOADINGGAUGE")
    assert [data[name] for name in names] == [0x571FFFFF, bits, half_tonnes, 0]


@pytest.mark.parametrize(
    ("stop", "answer", "end"), [(1000, 0, 1000), (3050, 0, 3000), (9, 1, 3000)]
)
def test_a_conditional_emergency_stop_in_version_1(stop, answer, end):
    bench = with_rbc(V1_0).authorise(length=3000, danger=100)
    bench.jump(250)
    bench.rbc(15, NID_EM=4, Q_DIR=1, D_EMERGENCYSTOP=stop)
    assert last(bench, 147)["Q_EMERGENCYSTOP"] == answer
    assert bench.cab.profiles["SpeedProfile"][-1][0] == end


def test_version_1_s_level_3_is_level_2_but_is_reported_as_ordered():
    bench = with_rbc(V1_0).authorise()
    bench.rbc(24, track.level_order("3", "2"))
    bench.wait(6)
    assert (bench.cab["ETCSLevel"], last(bench, 136)["packets"][0]["M_LEVEL"]) == ("2", 4)


@pytest.mark.parametrize(("version", "any_level"), [(V2_2, 5), (V3_0, 4)])
def test_the_texts_of_later_versions(version, any_level):
    bench = running()
    text = track.text("Works ahead") | {"NID_PACKET": 73}
    text["start"]["M_LEVELTEXTDISPLAY"] = text["end"]["M_LEVELTEXTDISPLAY"] = any_level
    bench.balise(text, M_VERSION=version)
    assert "Works ahead" in bench.cab.messages()
