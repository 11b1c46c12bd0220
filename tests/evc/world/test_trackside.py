"""What the balises say, read back through the codec."""

from itertools import accumulate

import pytest

from dmi.codec import balise
from dmi.evc.world.antenna import Antenna
from dmi.evc.world.signals import Signals
from support.journey import make_layout

HALT = [{"at": 1000, "name": "Halt", "wait": 3, "release_speed": 20, "overlap": 80}]
END = [{"at": 3000, "name": "End"}]


def read(layout, start, end, signals=None):
    """The place of the first balise that is passed, and the telegrams."""
    passed = list(Antenna(layout, signals or Signals(layout.route)).read(start, end))
    return passed[0][1], [balise.decode(telegram) for telegram, _ in passed]


def packets(telegrams, nid):
    return [packet for one in telegrams for packet in one["packets"] if packet["NID_PACKET"] == nid]


def test_a_signal_s_group_describes_the_track_up_to_the_next_signal_at_stop():
    layout = make_layout(
        speeds=[{"at": 0, "speed": 100}, {"at": 600, "speed": 45}, {"at": 2000, "speed": 160}],
        gradients=[{"at": 0, "permille": 0}, {"at": 300, "permille": -12}],
        signals=[{"at": 100}],
        stops=HALT + END,
    )
    origin, telegrams = read(layout, 60, 100)
    (authority,) = packets(telegrams, 12)
    assert origin + authority["L_ENDSECTION"] == 1000
    assert (authority["D_DP"], authority["V_RELEASEDP"]) == (80, 4)
    speeds = packets(telegrams, 27)[0]["speeds"]
    assert [step["V_STATIC"] for step in speeds] == [20, 9, 127]
    *places, end = (origin + step for step in accumulate(step["D_STATIC"] for step in speeds))
    assert places == [origin, 600] and end >= 1080
    slope = packets(telegrams, 21)[0]["gradients"][1]
    assert slope == {"D_GRADIENT": 300 - origin, "Q_GDIR": 0, "G_A": 12}


def test_a_stop_s_signal_trips_a_train_until_it_has_stood_there_long_enough():
    layout = make_layout(stops=HALT + END)
    signals = Signals(layout.route)

    def main_speed_after(seconds, front):
        for _ in range(round(seconds * 10)):
            signals.follow(front, is_standing=True)
        return packets(read(layout, 970, 1000, signals)[1], 12)[0]["V_MAIN"]

    assert main_speed_after(10, front=500) == 0
    assert main_speed_after(2.5, front=960) == 0
    assert main_speed_after(1, front=960) == 20


@pytest.mark.parametrize(("count", "size"), [(0, 2), (10, 2), (20, 3), (40, 5)])
def test_a_group_has_as_many_balises_as_its_packets_need(count, size):
    """A restriction takes 71 of a telegram's 772 bits, so ten fit; the authority takes some 300."""
    slow = [{"at": 1100 + 20 * n, "length": 10, "speed": 50} for n in range(count)]
    layout = make_layout(signals=[{"at": 1000}], restrictions=slow, blocks=2, stops=END)
    _, telegrams = read(layout, 970, 1000)
    assert len(packets(telegrams, 65)) == count
    assert [(telegram["N_PIG"], telegram["N_TOTAL"]) for telegram in telegrams] == [
        (place, len(telegrams) - 1) for place in range(len(telegrams))
    ]
    assert len(telegrams) == size


def test_a_reversing_train_reads_a_group_from_its_other_end():
    _, telegrams = read(make_layout(signals=[{"at": 1000}]), 1010, 970)
    assert [telegram["N_PIG"] for telegram in telegrams] == [1, 0]
