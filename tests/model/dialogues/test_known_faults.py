"""Faults that other DMIs have shown."""

from support.driver import (
    DATA_VIEW,
    DELAY,
    MAIN,
    OVERRIDE,
    RADIO_DATA,
    RUNNING_NUMBER,
    SPECIAL,
    START,
    TRAIN_DATA,
)


def test_start_is_disabled_until_train_data_is_validated(standby):
    standby.select(RUNNING_NUMBER)
    standby.fill("1")
    standby.select(TRAIN_DATA)
    standby.fill(1)
    standby.complete()
    standby.close()
    standby.select(START)
    start = next(
        found for found in standby.sees.texts(standby.sees.half) if found.text.endswith("Start")
    )
    assert (start.colour, standby.screen.answers()) == ("dark grey", [{"TrainNo": 1}])


def test_sr_speed_and_distance_are_not_swapped(running):
    running.open(SPECIAL)
    running.select(2)
    running.fill("35", "1200")
    assert running.sees.echoes() == {"SR speed (km/h)": "35", "SR distance (m)": "1200"}
    running.complete()
    assert running.screen.answers() == [{"VSR": 35, "DSR": 1200}]


def test_data_view_opens_with_nothing_entered(running):
    running.open(DATA_VIEW)
    assert running.sees.title == "Data view (1/2)"
    assert [value for _, value in running.sees.data_view()] == [""] * 10


def test_a_disabled_button_neither_acts_nor_clicks(running):
    running.screen.send(Vtrain=20)
    running.open(OVERRIDE)
    running.screen.sounds()
    running.select(1, DELAY)
    assert running.sees.title == "Override"
    assert (running.screen.answers(), running.screen.sounds()) == ([], [])


def test_a_button_under_a_window_does_nothing(running):
    evc = running.screen
    evc.send(TrackAheadFree=True, GeoPos=1000, TunnelSA=500)
    before = evc.picture().image
    running.open(SPECIAL)
    running.select(2)
    evc.sounds()
    if running.sees.is_touch:
        for place in ("B1", "C2-C4", "F3", "F4", "G12", (520, 140)):
            evc.tap(place)
    else:
        for key in ("speedInfo", "ack", "H4"):
            running.press(key)
    assert (running.sees.title, evc.answers(), evc.sounds()) == ("SR speed / distance", [], [])
    running.close()
    running.close()
    assert evc.picture().image == before


def test_the_tenth_key_works_like_the_other_nine(running):
    running.open(MAIN)
    running.select(RUNNING_NUMBER)
    running.fill("1000")
    assert running.screen.answers() == [{"TrainNo": 1000}]
    running.select(RADIO_DATA)
    assert running.sees.title == "Radio data"
