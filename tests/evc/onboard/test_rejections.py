"""The on-board notes what it rejects or ignores."""

import pytest

from dmi.evc.onboard.rejections import KEPT
from support import trackside as track
from support.onboard import Bench, running


def notes(bench):
    return [str(rejection) for rejection in bench.evc.rejections.latest]


@pytest.mark.parametrize(
    ("packet", "note"),
    [
        (
            track.level_order("0") | {"Q_DIR": 0},
            "packet 41 (level transition): it is for the other direction (3.6.3.1)",
        ),
        (
            track.packet(137, Q_SRSTOP=0),
            "packet 137 (stop if in SR): it is not accepted in mode FS (4.8.4)",
        ),
        (
            track.speeds((0, 80)),
            "packet 27 (static speed): it is not accepted from a balise in level 2 (4.8.3)",
        ),
        (
            track.packet(40, D_CURRENT=0, M_CURRENT=10),
            "packet 40 (current change): this on-board does not have the function (7.4.2)",
        ),
        (track.area("OS"), "packet 80 (mode profile): it came without its authority (4.8.3)"),
    ],
)
def test_a_packet_without_effect(packet, note):
    bench = running("2")
    bench.jump(250)
    assert notes(bench) == []
    bench.balise(packet)
    assert notes(bench) == [f"250 m: {note}"]


def test_radio_messages_without_effect():
    bench = running("2")
    bench.jump(250)
    bench.rbc(15, NID_EM=4, D_REF=0, Q_DIR=1, D_EMERGENCYSTOP=200)
    bench.rbc(3, track.authority(32000, radio=True))
    bench.evc.receive_radio(b"\x03\x00")
    bench.cycle()
    clauses = [rejection.clause for rejection in bench.evc.rejections.latest]
    assert clauses == ["3.10.2.2", "3.7.2.3", "3.16.3.1.1"]


def test_a_packet_that_its_version_does_not_have_is_not_used():
    bench = running()
    for telegram in bench.telegrams(track.crossing(100)):
        bench.evc.read_balise(bytes([0x90]) + telegram[1:], 0)
    bench.cycle()
    assert notes(bench) == ["0 m: packet 88: version 1.0 has no such packet (3.17.3.11)"]


def test_the_transition_buffer_holds_three_messages():
    bench = Bench().start("0")
    bench.balise(track.level_order("1", at=1000))
    for _ in range(4):
        bench.balise(track.speeds((0, 80)))
    assert [rejection.clause for rejection in bench.evc.rejections.latest] == ["4.8.5.1"]


def test_only_the_latest_are_kept_but_all_are_counted():
    bench = running()
    for _ in range(11):
        bench.balise(*[track.packet(137, Q_SRSTOP=0)] * 100)
    rejections = bench.evc.rejections
    assert (len(rejections.latest), rejections.count) == (KEPT, 1100)
    assert [len(rejections.since(count)) for count in (0, 1090, 1100)] == [KEPT, 10, 0]


def test_national_values_wait_for_the_level_that_their_own_message_announces():
    """4.8.1.3"""
    bench = Bench().start("0")
    bench.balise(track.session_order())
    bench.wait(0.5)
    packets = [*track.route(radio=True), track.area("OS"), track.national(V_NVONSIGHT=4)]
    bench.rbc(3, *packets, track.level_order("2", at=100))
    bench.jump(101)
    assert (bench.mode, bench.cab["Vperm"], notes(bench)) == ("OS", 20, [])
