"""Whole runs: through the windows, and through a recording."""

import random
from contextlib import closing

import pytest

from dmi.recording import replayer as replayer_module
from dmi.recording.recorder import Recorder, open_new
from support import zusi
from support.driver import DELAY, START, TRAIN_DATA, Finger, Keys
from support.recordings import replaying
from support.zusi import KEY_DOWN, KEY_UP, cab, etcs, heard, point


@pytest.mark.parametrize("level", [1, 2])
@pytest.mark.parametrize("layout", ["touch", "softkey"])
def test_a_start_of_mission(open_screen, open_panel, layout, level):
    screen = zusi.shake_hands(open_screen(layout, protocol="zusi"))
    driver = Finger(screen) if layout == "touch" else Keys(screen, open_panel(screen))

    def say(*parts, mode="SB"):
        radio = zusi.radio(2 if level == 2 else 0)
        screen.feed(cab(etcs(radio, *parts, level=str(level), mode=mode)))

    screen.feed(cab(zusi.settings(state=1), etcs(level="", mode="SB"), speed=0))
    driver.fill("7", level)
    assert heard(screen) == [{"3/7": b"7"}, {"B": bytes([level + 2, 0])}]
    if level == 2:
        driver.select(3)
        driver.fill("1", "420")
        driver.complete()
        assert heard(screen) == [{"3/9": b"420"}]
    say()
    driver.select(TRAIN_DATA)
    driver.fill(1)  # The Intercity: 150 %, 200 m and 160 km/h.
    driver.complete()
    driver.enter()
    driver.fill("571")
    train = {"3/1": bytes([150, 0]), "3/3": bytes([200, 0]), "3/4": bytes([160, 0])}
    assert heard(screen) == [train, {"3/6": b"571"}]
    driver.select(START)
    assert heard(screen) == [{"A": b"\1"}, {"A": b"\2"}]
    say(zusi.announced_mode("SR"))
    screen.advance(1.5)
    driver.acknowledge(DELAY)
    screen.advance(0.5)
    assert heard(screen) == [KEY_DOWN, KEY_UP]
    say(mode="SR")
    assert (screen.picture().shows("MO09", "B7"), driver.sees.title) == (True, "")


def approach(step):
    """Zusi sends only what has changed: the speed rises, stays, and meets the braking curve."""
    run, permitted = step * 12, min(160, 250 - step * 1.1)
    places = ((500, 140), (900, 160), (2600, 0))
    points = [point(at - run, speed) for at, speed in places if at > run]
    texts = [zusi.text(1, "Hello", asks=step < 45)] * (40 <= step < 90)
    limits = {"permitted": permitted, "distance": 2600 - run, "curve": permitted < 160}
    state = etcs(*points, *texts, target=0, **limits)
    return cab(state, speed=60 + step * 1.3 if step < 30 else None, km=run / 1000, second=step // 9)


def test_a_seek_shows_what_the_display_showed(open_screen, tmp_path, monkeypatch):
    monkeypatch.setattr(replayer_module, "_WORK_BETWEEN_CHECKPOINTS", 0.004)
    screen, path, album = open_screen("touch", protocol="zusi"), tmp_path / "run.rec", {}
    with closing(Recorder(screen.display, open_new(path), "zusi")):
        zusi.shake_hands(screen)
        for step in range(160):
            screen.feed(approach(step))
            if step == 42:
                screen.acknowledge()
            screen.advance(0.21)
            if step % 9 == 4:
                album[screen.clock.now()] = screen.view.picture()
            screen.advance(0.2)
    assert path.read_text("utf-8").count(" motion ") > 80
    with replaying(path, "touch") as (replayer, window):
        for time in random.Random(1).sample(list(album), len(album)):
            replayer.seek(time)
            assert window.picture() == album[time], time
