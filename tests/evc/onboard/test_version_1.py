"""Packets of system version 1, translated as 6.6.3.2.3 says."""

import pytest

from support import trackside as track
from support.onboard import Bench, running


@pytest.fixture
def bench():
    bench = Bench()
    bench.version = 17
    return bench.start()


def national(**changes):
    return track.national(**{"D_VALIDNV": 0} | changes)


def test_national_values_and_a_distance_that_does_not_mean_now(bench):
    bench.balise(national(V_NVSTFF=5))
    bench.balise(national(V_NVSTFF=3, D_VALIDNV=32767))
    assert bench.cab["Vperm"] == 25


@pytest.mark.parametrize(("operated", "speed"), [(16, 100), (32, 60)])
def test_the_speed_in_ls_is_reset_only_while_version_1_is_operated(operated, speed):
    """[1a], [1b]"""
    bench = Bench().start()
    bench.balise(track.national(V_NVLIMSUPERV=12))
    bench.balise(track.packet(2, M_VERSION=operated), national(), M_VERSION=17)
    bench.authorise(track.area("LS"))
    assert (bench.mode, bench.cab["Vperm"]) == ("LS", speed)


def test_packet_203_s_values_outlive_packet_3_but_only_in_their_country(bench):
    """[2], [16]"""

    def permitted(*packets, **header):
        bench.balise(*track.route(500), *packets, **header)
        return bench.cab["Vperm"]

    bench.set(80)
    slippery = track.packet(71, D_ADHESION=0, L_ADHESION=900, M_ADHESION=0)
    braking = national(A_NVMAXREDADH1=4, A_NVMAXREDADH2=4) | {"NID_PACKET": 203}
    by_default = permitted(slippery)
    assert permitted(braking) == by_default
    assert (weak := permitted(national(), braking)) < by_default
    both = national() | {"countries": [{"NID_C": track.COUNTRY}, {"NID_C": 7}]}
    assert permitted(both) == weak
    assert permitted(NID_C=7) == by_default


@pytest.mark.parametrize(
    ("categories", "speed"),
    [  # A passenger train with 150 mm of cant deficiency, where the basic speed is 100 km/h.
        ({2: 110, 3: 120, 0: 160}, 120),
        ({11: 140}, 140),
        ({11: 140, 4: 130}, 130),
        ({11: 140, 13: 150}, 140),
        ({9: 60, 10: 60}, 100),
    ],
)
def test_the_categories_of_the_speed_profile(bench, categories, speed):
    packets = track.route(3000, (0, 100))
    coded = [{"NC_DIFF": number, "V_DIFF": kmh // 5} for number, kmh in categories.items()]
    packets[1]["speeds"][0]["categories"] = coded
    bench.balise(*packets)
    assert bench.cab["Vperm"] == speed


@pytest.mark.parametrize(("half_tonnes", "speed"), [(32, 60), (40, 60), (41, 120), (126, 120)])
def test_axle_loads_become_categories(bench, half_tonnes, speed):
    loads = [{"M_AXLELOAD": half_tonnes, "V_AXLELOAD": 12}]  # The train's category is C2.
    section = {"D_AXLELOAD": 0, "L_AXLELOAD": 500, "Q_FRONT": 1, "loads": loads}
    bench.authorise(track.packet(51, Q_TRACKINIT=0, speeds=[section]))
    assert bench.cab["Vperm"] == speed
    bench.balise(track.packet(51, Q_TRACKINIT=1, D_TRACKINIT=0))
    bench.jump(1)
    assert bench.cab["Vperm"] == 120


def shown(version, *packets):
    bench = running()
    bench.balise(*packets, M_VERSION=version)
    bench.jump(90, 72)
    return bench.cab.symbols


def test_track_conditions():
    """[8], [9], [17]"""
    horn, stretch = track.condition(2, 100, 900), {"D_TRACKCOND": 100, "L_TRACKCOND": 900}
    newer = track.packet(206, Q_TRACKINIT=0, conditions=[stretch | {"M_TRACKCONDBC": 2}])
    assert shown(16, horn) == ["TC11"]
    assert shown(17, newer, track.condition(3, 100, 900)) == ["TC35"]


@pytest.mark.parametrize(
    ("traction", "voltage", "symbols"),
    [(6, None, ["TC31"]), (41, None, ["TC27"]), (4, None, []), (6, 1, ["TC25"])],
)
def test_a_change_of_traction(traction, voltage, symbols):
    """[13], [19]"""
    newer = track.packet(239, D_TRACTION=100, M_VOLTAGE=voltage, NID_CTRACTION=2)
    older = track.packet(39, D_TRACTION=100, M_TRACTION=traction)
    assert shown(17, *[newer] * bool(voltage), older) == symbols


def test_the_start_of_a_mode_s_area_is_a_supervised_location():
    """[7]"""

    def permitted(version, is_supervised):
        bench, area = Bench().start(), track.area("OS", 400, ask=0)
        area["modes"][0]["Q_MAMODE"] = is_supervised
        bench.balise(*track.route(), area, M_VERSION=version)
        bench.set(80)
        return bench.cab["Vperm"]

    assert permitted(16, 0) == permitted(32, 1) < permitted(32, 0)


@pytest.mark.parametrize("version", [16, 32])
def test_an_acknowledgement_ends_any_text(bench, version):
    """[6], 6.6.2.1.1"""
    bench.balise(track.text("Works", confirm=1, Q_CONFTEXTDISPLAY=1), M_VERSION=version)
    bench.balise(track.packet(2, M_VERSION=16))
    assert "Works" in bench.cab.messages()
    bench.acknowledge()
    bench.cycle()
    assert "Works" not in bench.cab.messages()


@pytest.mark.parametrize(("coded", "position"), [(2**20 - 2, 2**20 - 2), (2**20 - 1, None)])
def test_the_geographical_position(bench, coded, position):
    reference = {"Q_NEWCOUNTRY": 0, "NID_BG": 1, "D_POSOFF": 0, "Q_MPOSITION": 1}
    bench.balise(track.packet(79, references=[reference | {"M_POSITION": coded}]))
    assert bench.cab["GeoPos"] == position


def test_the_rbc_s_running_number_may_have_gaps():
    bench = Bench()
    bench.air.version = 16
    bench.start("2").rbc(24, track.packet(140, NID_OPERATIONAL=0xFFF12F34))
    assert bench.cab["TrainNo"] == 1234
