"""Mode AD (SUBSET-026 4.4.16, 4.6, 4.7.2), with the test in the place of the ATO."""

import pytest

from dmi.etcs import items
from dmi.etcs.terms import AtoStatus
from dmi.evc.ports import FromAto
from support import trackside
from support.onboard import running

SHOWN = {
    items.ATO_STATUS: AtoStatus.READY,
    items.ATO_WARNING: True,
    items.ADVICE_SPEED: 60.0,
    items.NEXT_STOP: "A",
}
ASKING = FromAto(True, SHOWN, (900.0,))


def fitted(level="1", *extra, **options):
    """In FS, with the whole train on described track."""
    bench = running(level, *extra, **options)
    bench.set(ato=ASKING)
    bench.jump(250, kmh=40)
    return bench


def automatic(level="1", *extra, **options):
    bench = fitted(level, *extra, **options)
    bench.enter(DriverRequest="ATOEngage")
    assert bench.mode == "AD"
    return bench


def test_it_needs_the_request_the_described_track_the_selector_and_the_driver():
    bench = running()
    bench.set(ato=ASKING)
    bench.enter(DriverRequest="ATOEngage")
    assert bench.mode == "FS"  # The rear is not on described track.
    bench.jump(250)
    assert bench.mode == "FS"
    bench.set(ato=FromAto())
    bench.enter(DriverRequest="ATOEngage")
    assert bench.mode == "FS"
    bench.set(ato=ASKING)
    bench.enter(ATOSelector="StandBy")
    bench.enter(DriverRequest="ATOEngage")
    assert (bench.mode, bench.cab["ATOSelector"], bench.cab["ATOStatus"]) == ("FS", "StandBy", None)
    bench.enter(ATOSelector="On")
    bench.enter(DriverRequest="ATOEngage")
    assert (bench.mode, bench.outputs.automatic_driving) == ("AD", True)


def test_a_train_without_an_ato_has_no_selector():
    bench = running()
    bench.jump(250)
    bench.enter(DriverRequest="ATOEngage")
    assert (bench.mode, bench.cab["ATOSelector"]) == ("FS", None)


def test_advice_shows_in_fs_alone_and_the_warning_in_ad_alone():
    bench, names = fitted(), ("Vadvice", "ATOWarning", "NextStop")
    assert [bench.cab[name] for name in names] == [60, None, "A"]
    bench.enter(DriverRequest="ATOEngage")
    assert [bench.cab[name] for name in names] == [None, True, "A"]
    assert ((900, "ATO21"),) in bench.cab.profiles.values()
    bench.set(0)
    bench.enter(GenCommand="Shunting")
    assert [bench.cab[name] for name in (*names, "ATOStatus")] == [None, None, None, "Ready"]


@pytest.mark.parametrize(
    ("cause", "mode"),
    [
        (lambda bench: bench.set(ato=FromAto()), "FS"),  # [33]
        (lambda bench: bench.enter(DriverRequest="ATODisengage"), "FS"),  # [53]
        (lambda bench: bench.enter(ATOSelector="StandBy"), "FS"),  # [53]
        (lambda bench: bench.rbc(16, NID_EM=1), "TR"),  # [20]
        (lambda bench: bench.jump(20010), "TR"),  # [16]
        (lambda bench: bench.enter(DriverRequest="Isolation"), "IS"),  # [1]
    ],
)
def test_ways_out(cause, mode):
    bench = automatic("2")
    cause(bench)
    assert bench.mode == mode


def test_a_brake_command_ends_it_at_once_and_keeps_it_from_being_entered():
    bench = automatic()
    bench.set(127)  # Over the line's 120 km/h by more than dV_sbi, and less than dV_ebi.
    assert (bench.mode, bench.brakes) == ("FS", "service")  # [24]
    bench.enter(DriverRequest="ATOEngage")
    assert bench.mode == "FS"


@pytest.mark.parametrize(("start", "first"), [(fitted, "service"), (automatic, "emergency")])
def test_towards_a_target_only_the_emergency_brake_intervenes(start, first):
    """4.4.16.1.4"""
    bench, statuses = start(length=2000), set()
    bench.set(120)
    while not bench.brakes:
        statuses.add(bench.cab["Supervision2"])
        bench.cycle()
    assert (bench.mode, bench.brakes.split()[-1]) == ("FS", first)
    assert "WaS" in statuses
    assert "IntS" not in statuses


def test_a_crossing_that_is_not_protected_ends_it_when_it_is_first_shown():
    """[9]"""
    bench = automatic("1", trackside.crossing(1000))
    while not bench.cab.symbols:
        assert bench.mode == "AD"
        bench.cycle()
    assert (bench.mode, bench.cab.symbols, bench.brakes) == ("FS", ["LX01"], "")


def test_the_recorder_has_ad_and_an_rbc_of_version_2_0_hears_fs():
    """SUBSET-026 7.5.1.72 and 6.6.5.3.7; SUBSET-027 4.2.4.11."""
    bench = automatic("2")
    bench.air.heard.clear()
    bench.wait(6)
    records = bench.records(1, 11)
    assert records[-1]["M_MODE"] == 16
    assert 45 in [record.get("M_DRIVERACTIONS") for record in records]
    assert {message["packets"][0]["M_MODE"] for message in bench.air.heard} == {0}
