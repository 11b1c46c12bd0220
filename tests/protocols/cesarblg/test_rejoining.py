"""To a display that joins, the EVC repeats its texts as it first sent them."""

from support.cesarblg import command, snapshot


def test_an_old_text_keeps_its_time(linked):
    linked.feed(command("setMessage(1,3,Old,7,8,true,false,0)") + snapshot())
    linked.feed(command("setMessage(2,3,Ask,9,10,true,true,0)") + snapshot())
    assert [one.time for one in linked.display.texts.messages()] == ["09:10", "07:08"]
