"""To a display that joins, the EVC repeats its texts as it first sent them."""

import pytest

from dmi.etcs import Topic
from support.cesarblg import NUMBER, command, snapshot


def test_an_old_text_keeps_its_time(linked):
    linked.feed(command("setMessage(1,3,Old,7,8,true,false,0)") + snapshot())
    linked.feed(command("setMessage(2,3,Ask,9,10,true,true,0)") + snapshot())
    assert [one.time for one in linked.display.texts.messages()] == ["09:10", "07:08"]


@pytest.mark.parametrize(
    ("window", "snapshots", "is_asked"),
    [(None, 30, False), (None, 12, True), (NUMBER, 30, True)],
    ids=["acknowledged before", "after a window was closed for it", "during start-up"],
)
def test_a_text_is_not_asked_a_second_time(linked, window, snapshots, is_asked):
    linked.feed(command("setMessage(1,3,Old,7,8,true,true,0)"))
    for _ in range(snapshots):
        linked.feed(snapshot(window, AllowedAck=False))
    linked.feed(snapshot(BrakeAcknowledge=True))
    topics = {request.topic for request in linked.display.requests.waiting}
    assert topics == ({Topic.BRAKE, Topic.TEXT} if is_asked else {Topic.BRAKE})
    assert linked.messages() == ["Old"]
