import pytest

from dmi.app.scenarios import scenario_named
from dmi.clock import ManualClock
from dmi.codec.evc import Profile, encode, general
from dmi.errors import InputError
from dmi.evc.player import ScenarioPlayer
from dmi.evc.scenario import Second
from support import thesis
from support.thesis import OK, START

SECONDS = [
    Second((Profile("SpeedProfile", ((900, 80.0),)), general(Vtrain=1.0)), ("ack",)),
    Second((general(Vtrain=2.0),)),
    Second((general(Vtrain=3.0),)),
]
PROFILE = thesis.planning(thesis.SPEEDS, {900: 80})
ONE, TWO, THREE = (thesis.general({thesis.VTRAIN: speed}) for speed in (1, 2, 3))
NO_FIELDS = thesis.general({})


class Bench:
    def __init__(self, seconds=SECONDS, **options):
        self.clock = ManualClock()
        self.sent = []
        self.player = ScenarioPlayer(seconds, self.clock, self.sent.append, **options)

    def after(self, data, seconds=0):
        """What is sent on these bytes from the display and in the time that follows."""
        self.sent.clear()
        self.player.receive(data)
        self.clock.advance(seconds)
        return self.sent


def test_it_waits_for_start_and_for_each_ok():
    bench = Bench()
    assert bench.after(OK, 5) == []
    assert bench.after(START, 5) == [PROFILE]
    assert bench.after(START, 5) == []
    assert bench.after(OK, 5) == [ONE]


def test_a_line_a_second_however_long_the_ok_takes_within_it():
    bench = Bench()
    bench.after(START)
    assert bench.after(OK, 0.4) == [ONE]
    assert bench.after(OK, 0.59) == []
    assert bench.after(b"", 0.01) == [TWO]


def test_a_late_ok_loses_no_line_and_causes_no_rush():
    bench = Bench()
    bench.after(START)
    bench.after(OK, 10)
    assert bench.after(OK) == [TWO]
    assert bench.after(OK, 0.99) == []
    assert bench.after(b"", 0.01) == [THREE]


def test_the_stand_in_driver_presses_once_the_display_has_the_line():
    bench, presses = Bench(), []
    bench.player.on_press = presses.append
    bench.after(START)
    bench.after(OK)
    assert presses == []
    bench.after(OK, 1)
    assert presses == ["ack"]


def test_after_the_end_the_link_is_kept_alive_until_it_is_stopped():
    bench, ends = Bench(speed=4), []
    bench.player.on_end = lambda: ends.append(bench.clock.now())
    bench.after(START)
    bench.after(OK)
    sent = [message for _ in range(4) for message in bench.after(OK, 0.25)]
    assert sent == [TWO, THREE, NO_FIELDS, NO_FIELDS]
    assert ends == [0.75]
    bench.after(OK)
    bench.player.stop()
    assert bench.after(b"", 5) == []


@pytest.mark.parametrize(
    ("request_made", "following"),
    [({"GenCommand": "Start"}, THREE), ({"DriverRequest": "ExitSM"}, NO_FIELDS)],
)
def test_only_the_awaited_request_skips_the_lines_that_await_it(tmp_path, request_made, following):
    path = tmp_path / "wait.txt"
    path.write_text("Vtrain 1 await start Seconds 9\nAwait Start Vtrain 2\nVtrain 3\n")
    bench = Bench(scenario_named(str(path)))
    assert bench.after(START) == [ONE]
    assert bench.after(OK + encode(general(**request_made)), 1) == [following]


def test_an_unknown_request_cannot_be_awaited(tmp_path):
    (tmp_path / "wait.txt").write_text("Await InitiateSN\n")
    with pytest.raises(InputError, match=r"line 1: Await: .*InitiateSM"):
        scenario_named(str(tmp_path / "wait.txt"))
