"""Axle load speeds, adhesion, the default gradient, and the lists of groups for SH and SR."""

import pytest

from support import trackside as track
from support.onboard import Bench, running


def groups(nid, *numbers):
    return track.packet(nid, groups=[{"Q_NEWCOUNTRY": 0, "NID_BG": number} for number in numbers])


@pytest.mark.parametrize(("version", "speed"), [(32, 60), (48, 80)])
def test_version_3_takes_only_the_speed_of_the_train_s_own_axle_load(version, speed):
    loads = [{"M_AXLELOADCAT": kind, "V_AXLELOAD": v} for kind, v in ((2, 12), (4, 16), (7, 8))]
    section = {"D_AXLELOAD": 1000, "L_AXLELOAD": 500, "Q_FRONT": 0, "loads": loads}
    bench = running(length=3000)
    bench.balise(track.packet(51, Q_TRACKINIT=0, speeds=[section]), M_VERSION=version)
    assert bench.cab.profiles["SpeedProfile"] == ((1000, 120), (1700, speed), (3000, 120))


def test_slippery_rail_from_the_track_shows_and_flattens_the_curve():
    bench = running("1", track.national(A_NVMAXREDADH1=6, A_NVMAXREDADH2=6), length=600)
    bench.jump(0, 90)
    dry = bench.cab["Vperm"]
    bench.balise(track.packet(71, D_ADHESION=0, L_ADHESION=900, M_ADHESION=0))
    assert bench.cab["AdhFactor"] and bench.cab["Vperm"] < dry - 10
    bench.balise(track.packet(71, D_ADHESION=0, L_ADHESION=900, M_ADHESION=1), at=0)
    assert (bench.cab["AdhFactor"], bench.cab["Vperm"]) == (False, pytest.approx(dry, abs=2))


def test_the_default_gradient_counts_for_a_restriction_without_a_profile():
    def permitted(*packets):
        bench = Bench().start("0")
        bench.balise(track.restriction(1, 650, 100, 20), *packets)
        bench.set(80)
        return bench.cab["Vperm"]

    assert permitted(track.packet(141, Q_GDIR=0, G_TSR=30)) < permitted()


def test_in_sh_a_group_that_is_not_listed_trips():
    bench = running("1", track.area("SH"), groups(49, 2))
    bench.balise()
    assert bench.mode == "SH"
    bench.balise()
    assert (bench.mode, bench.cab.messages()[0]) == ("TR", "SH stop order")


def test_shunting_by_the_driver_has_no_list():
    bench = running("1", track.area("SH", 5000), groups(49))
    bench.enter(GenCommand="Shunting")
    bench.balise()
    assert bench.mode == "SH"


def in_sr(version):
    bench = Bench()
    bench.air.version = version
    bench.start("2").balise()
    bench.rbc(2, groups(63, 2), D_SR=track.ENDLESS)
    return bench


def test_in_sr_a_group_that_is_not_listed_trips():
    bench = in_sr(32)
    bench.balise()
    assert bench.mode == "SR"
    bench.balise()
    assert (bench.mode, bench.cab.messages()[0]) == ("TR", "SR stop order")


@pytest.mark.parametrize(("version", "mode"), [(32, "SR"), (16, "TR")])
def test_a_listed_group_s_stop_is_void_but_not_in_version_1(version, mode):
    bench = in_sr(version)
    bench.balise(track.packet(137, Q_SRSTOP=0))
    assert bench.mode == mode
