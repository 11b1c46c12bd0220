"""Train integrity (3.6.5.2) and the inhibition of the reaction to metal masses (5.22)."""

from dmi.codec import jru
from dmi.etcs import Command, Mode, items
from support.journey import Journey, make_layout


def confirmed_lengths(journey):
    records = jru.read(b"".join(journey.recorded))
    sent = (record["message"] for record in records if record["NID_MESSAGE"] == jru.Nid.TO_RBC)
    packets = (packet for message in sent for packet in message["packets"])
    return [
        (packet["Q_INTEGRITY"], packet["L_TRAININT"] - packet["L_DOUBTOVER"])
        for packet in packets
        if packet.get("Q_INTEGRITY")
    ]


def test_one_report_tells_the_rbc_of_integrity_confirmed_at_standstill():
    journey = Journey(make_layout(levels=[{"at": 0, "level": 2}]))
    journey.run_until(lambda: journey.view.mode == Mode.FS)
    journey.view.request(Command.TRAIN_INTEGRITY)
    journey.desk.set_lever(-1)
    journey.run_until(lambda: not journey.kmh)
    journey.clock.advance(1)
    assert confirmed_lengths(journey) == []
    journey.view.request(Command.TRAIN_INTEGRITY)
    journey.clock.advance(20)
    ((source, length),) = confirmed_lengths(journey)
    assert source == 2
    assert 119 <= length <= 121


def test_the_inhibition_ends_when_revoked_after_300_m_and_in_another_mode():
    journey = Journey(make_layout())
    view, desk = journey.view, journey.desk

    def is_inhibited_after(command):
        view.request(command)
        journey.clock.advance(0.3)
        return view[items.BMM_INHIBITED]

    journey.run_until(lambda: view.mode == Mode.SR)
    desk.set_lever(-1)
    journey.clock.advance(2)
    assert is_inhibited_after(Command.BMM_INHIBITION)
    assert not is_inhibited_after(Command.REVOKE_BMM_INHIBITION)
    assert is_inhibited_after(Command.BMM_INHIBITION)
    assert is_inhibited_after(Command.SHUNTING)
    desk.set_direction(-1)
    desk.set_lever(0.5)
    journey.run_until(lambda: journey.kmh < -20)
    desk.set_lever(0)
    journey.run_until(lambda: not view[items.BMM_INHIBITED])
    assert -303 < journey.front < -299

    journey = Journey(make_layout())
    view = journey.view
    journey.run_until(lambda: view.asks_for_mode)
    assert is_inhibited_after(Command.BMM_INHIBITION)
    journey.run_until(lambda: view.mode == Mode.FS)
    assert not view[items.BMM_INHIBITED]
