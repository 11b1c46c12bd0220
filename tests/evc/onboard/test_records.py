"""The juridical records (SUBSET-027 4.3)."""

from dmi.codec import balise
from support import trackside as track
from support.onboard import Bench, running


def test_a_general_message_every_5_s_and_at_each_change_of_mode_or_level():
    bench = Bench()
    bench.wait(10)
    assert [record["SECONDS"] for record in bench.records(1)] == [0, 5, 10]
    bench.start()
    assert [(record["M_LEVEL"], record["M_MODE"]) for record in bench.records(1)] == [
        (2, 6),
        (2, 2),
    ]


def test_the_header():
    bench = running()
    bench.jump(250, 80)
    bench.enter(DriverAction="ScrollUp")
    header = {"HOUR": 12, "NID_SOLR": track.COUNTRY << 14 | 1, "D_SOLR": 252, "Q_LRBG": 1}
    header |= {"V_TRAIN": 80, "DRIVER_ID": "1234", "M_VERSION": 35, "M_LEVEL": 2, "M_MODE": 0}
    first, *_, last = bench.records(1, 11)
    assert header.items() <= last.items()
    assert (first["V_TRAIN"], first["DRIVER_ID"], first["Q_LRBG"]) == (1023, "?" * 16, 0)


def test_telegrams_and_radio_messages_are_kept_as_they_came():
    bench = Bench().start("2")
    assert [record["message"]["NID_MESSAGE"] for record in bench.records(9)] == [32, 41, 8, 2]
    telegrams = bench.telegrams(track.national())
    for telegram in telegrams:
        bench.evc.read_balise(telegram, 0)
    bench.rbc(3, *track.route(radio=True))
    *read, received = bench.records(6, 9)
    assert [one["telegram"] for one in read] == [balise.decode(one) for one in telegrams]
    assert (received["NID_C"], received["NID_RBC"]) == (track.COUNTRY, 1)
    assert received["message"]["packets"][0]["L_ENDSECTION"] == 20000


def test_the_driver_s_actions():
    bench = Bench().start()
    bench.enter(GenCommand="Override")
    for name in ("speedInfo", "speedInfo", "main", "TrainData"):
        bench.cab.press_button(name)
    bench.enter(GenCommand="Shunting")
    bench.enter(GenCommand="ExitShunting")
    # Level 1, validation, Start, SR, Override, show, hide, train data, Shunting and its exit.
    actions = [35, 21, 19, 3, 14, 27, 25, 20, 11, 17]
    assert [record["M_DRIVERACTIONS"] for record in bench.records(11)] == actions


def test_an_approach_at_too_high_a_speed():
    bench = running(length=2500, danger=100, release=30)
    bench.add_cab()  # Its symbols and sounds are not recorded a second time.
    bench.jump(300, 100)
    bench.records()
    while not bench.outputs.emergency_brake:
        bench.cycle()
    bench.cycle()
    records = bench.records(3, 4, 20, 21, 22, 43)

    def of(nid):
        return [record for record in records if record["NID_MESSAGE"] == nid]

    statuses = dict.fromkeys((record["M_SDMTYPE"], record["M_SDMSUPSTAT"]) for record in of(20))
    assert list(statuses) == [(1, 1), (1, 2), (1, 3), (1, 4)]
    last = of(20)[-1]
    assert (last["V_TARGET"], last["V_RELEASE"]) == (0, 30)
    assert last["D_TARGET"] == round(2500 - bench.front)
    assert [record["DMI_SOUND_STATUS"] for record in of(22)] == [1, 2, 4]  # Sinfo, S1, S2
    assert [record["NID_MESSAGE"] for record in records if record["NID_MESSAGE"] in (3, 4, 43)] == [
        43,
        4,
        3,
    ]
    assert [record["DMI_SYMB_STATUS"] for record in of(21)] == [
        1 << 2 | 1 << 25 | 1 << 37
    ]  # LE03 MO11 ST01


def test_system_status_messages():
    bench = running(length=500)
    bench.jump(501)
    assert [record["SYSTEM_STATUS_MESSAGE"] for record in bench.records(23)] == [1 << 3, 1 << 11]
