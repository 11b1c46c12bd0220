"""3.11.7: the trackside's and the driver's speed prevail over the national one."""

import pytest

from dmi.codec import jru
from support import trackside as track
from support.onboard import Bench, running

ST01 = 1 << 37
NATIONAL = {"OS": 30, "SH": 30, "LS": 100, "SR": 40}


def check_supervision(bench, limit):
    def latest(nid):
        return [record for record in records if record["NID_MESSAGE"] == nid][-1]

    for speed, status, brake in ((limit - 1, 0, 0), (limit + 6.5, 4, 1), (limit - 1, 0, 0)):
        bench.set(speed)
        bench.cycle()
        records = list(jru.read(bytes(bench.recording)))
        assert (bench.cab["Vperm"], bench.brakes) == (limit, "service" * brake)
        monitoring = [latest(20)[name] for name in ("V_PERM", "M_SDMTYPE", "M_SDMSUPSTAT")]
        assert monitoring == [limit, 0, status]
        assert bool(latest(21)["DMI_SYMB_STATUS"] & ST01) == brake
    assert [record["M_BRAKE_COMMAND_STATE"] for record in bench.records(4)] == [1, 0]


@pytest.mark.parametrize("change", [-10, 15])
@pytest.mark.parametrize("mode", ["OS", "SH", "LS"])
@pytest.mark.parametrize("level", ["1", "2", "3"])
def test_the_mode_profile_s_speed(level, mode, change):
    bench = running(level, track.area(mode))
    bench.acknowledge()
    assert (bench.mode, bench.cab["Vperm"]) == (mode, NATIONAL[mode])
    bench.authorise(track.area(mode, speed=NATIONAL[mode] + change))
    assert (bench.mode, bench.cab.requests) == (mode, [])  # 5.9.2.7
    check_supervision(bench, NATIONAL[mode] + change)


@pytest.mark.parametrize("speed", [25, 60])
@pytest.mark.parametrize("level", ["1", "2", "3"])
def test_the_driver_s_speed_in_sr(level, speed):
    bench = Bench().start(level)
    bench.enter(VSR=float(speed), DSR=5000.0)
    assert [(record["V_SR"], record["D_SR"]) for record in bench.records(25)] == [(speed, 5000)]
    bench.cab.press_button("speedInfo")
    bench.cycle()
    action, shown = bench.records(11, 20)
    assert (action["M_DRIVERACTIONS"], shown["V_PERM"]) == (27, speed)
    check_supervision(bench, speed)


def test_sr_data_is_refused_on_the_move():
    bench = Bench().start()
    bench.set(10)
    bench.enter(VSR=80.0, DSR=100.0)
    assert bench.cab["Vperm"] == 40


def test_national_values_hold_from_their_place_and_in_their_country():
    bench = Bench().start()
    bench.balise(track.national(D_VALIDNV=100, V_NVSTFF=12, V_NVALLOWOVTRP=3, Q_NVDRIVER_ADHES=1))
    bench.jump(99)
    assert bench.cab["Vperm"] == 40
    bench.jump(100)
    assert [bench.cab[name] for name in ("Vperm", "VOverride", "AdhesionPermitted")] == [
        60,
        15,
        True,
    ]
    bench.balise(NID_C=514)
    assert bench.cab["Vperm"] == 40


def test_correction_factors_and_adhesion_move_the_indication():
    def marker(slippery=False, **values):
        bench = running("1", track.national(Q_NVDRIVER_ADHES=1, **values), length=4000)
        bench.enter(AdhesionSelected=slippery)
        bench.set(100)
        assert bench.cab["AdhFactor"] == slippery
        return bench.cab["IndicationMarker"]

    def factors(kv):
        step = {"V_NVKVINT": 0, "M_NVKVINT": kv, "above_a_nvp23": {"M_NVKVINT": kv}}
        sets = [{"Q_NVKVINTSET": 1, "A_NVP12": 20, "A_NVP23": 24, "steps": [step]}]
        lengths = [{"L_NVKRINT": 0, "M_NVKRINT": 18}, {"L_NVKRINT": 7, "M_NVKRINT": 5}]
        return {"Q_NVKINT": 1, "kv_sets": sets, "kr_steps": lengths, "M_NVKTINT": 22}

    assert marker(**factors(35)) == marker()  # 0.7, 0.9 up to 300 m, and 1.1 are the defaults.
    assert marker(**factors(25)) < marker() - 100
    assert marker(slippery=True, A_NVMAXREDADH2=8) < marker() - 100
