"""How much goes over the wire, and when."""

import pytest

from dmi.codec import jru
from dmi.codec.evc import FramingError, General
from support import trackside as track
from support.onboard import Bench, running


def busy():
    extra = [track.condition(3, 0, 900), track.text("Wet rails", confirm=1), track.area("OS", 300)]
    bench = running("2", *extra, length=3000)
    bench.jump(150, 20)
    return bench


def picture(cab):
    items = ("Mode", "ETCSLevel", "Vtrain", "Vperm", "Vtarget", "Dtarget", "Dstart", "RadioConn")
    profiles = {name: points for name, points in cab.profiles.items() if points}
    requests = sorted(map(str, cab.requests))
    return [cab[name] for name in items], profiles, cab.symbols, sorted(cab.messages()), requests


def test_only_what_has_changed_is_sent():
    bench = Bench().start()
    bench.set(20)
    bench.cab.fields()
    bench.wait(1)
    assert [name for name, _ in bench.cab.fields()] == ["Dstart"] * 10


def test_at_rest_an_empty_message_keeps_the_link_alive():
    bench = running()
    bench.cab.fields()
    bench.wait(3.5)
    assert bench.cab.heard == [General(())] * 3


def test_nothing_is_sent_before_start():
    bench, sent = Bench(), []
    peer = bench.evc.attach_display(sent.append)
    bench.wait(2)
    assert sent == []
    peer.receive(b"\xff")
    bench.cycle()
    assert len(sent) == 1


def test_a_late_display_gets_the_whole_state():
    bench = busy()
    late = bench.add_cab()
    assert picture(late) == picture(bench.cab)
    assert (len(late.requests), late.symbols, len(late.messages())) == (2, ["TC01"], 2)


def test_a_slow_display_gets_the_present_and_no_backlog():
    bench = busy()
    slow = bench.add_cab()
    slow.fields()
    slow.is_stalled = True
    bench.acknowledge()
    bench.acknowledge()
    bench.wait(20)
    slow.is_stalled = False
    bench.wait(0.2)
    assert [name for name, _ in slow.fields()].count("Dstart") == 2
    assert picture(slow) == picture(bench.cab)
    assert (slow["Mode"], slow.requests) == ("OS", [])


def test_a_late_answer_does_not_acknowledge_the_next_request():
    bench = running("1", track.area("OS", 100))
    bench.cab.is_stalled = True
    bench.wait(1.5)
    bench.balise(track.authority(0, V_MAIN=0))
    bench.acknowledge()
    bench.cab.is_stalled = False
    bench.wait(0.3)
    assert (bench.mode, bench.cab.requests) == ("TR", ["TR"])


def test_a_stopped_display_hears_no_more():
    bench = busy()
    bench.cab.peer.stop()
    bench.cab.fields()
    bench.wait(2)
    assert bench.cab.heard == []


def test_an_unknown_speed_is_not_shown():
    bench = busy()
    bench.set(is_speed_known=False)
    assert bench.cab["Vtrain"] is None


def test_bytes_that_cannot_be_delimited_are_the_caller_s_to_handle():
    with pytest.raises(FramingError):
        Bench().cab.peer.receive(b"\x07")


def test_a_display_that_floods_is_heard_up_to_a_limit_in_each_cycle(caplog):
    bench = Bench().start()
    bench.wait(1)
    bench.records()
    for _ in range(2):
        for _ in range(1100):
            bench.cab.enter(DriverAction="ScrollUp")
        bench.cycle()
        assert len(bench.records(jru.Nid.DRIVER_ACTION)) == 1000
    assert set(caplog.messages) == {"a display sends more than 1000 messages a cycle"}


@pytest.mark.parametrize("request_made", ["InitiateSM", "ContinueSM", "ExitSM"])
def test_it_offers_no_supervised_manoeuvre_and_ignores_a_request_for_one(request_made):
    bench = running("2")
    bench.cab.press_button("main")
    assert [bench.cab.display.input.find(name) for name in ("key11", "key12")] == [None, None]
    bench.enter(DriverRequest=request_made)
    bench.wait(2)
    assert (bench.mode, bench.cab["Mode"]) == ("FS", "FS")
