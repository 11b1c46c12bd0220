"""Draw the pictures of docs/driver/ by working the real display."""

import argparse
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

from PIL import Image

from dmi import resources
from dmi.app.assembly import build_display
from dmi.app.scenarios import TOUR, scenario_named
from dmi.clock import ManualClock
from dmi.etcs import items
from dmi.etcs.specific_data import Datum, SpecificData, SpecificState
from dmi.etcs.terms import Level, Mode
from dmi.links.local.evc import play_locally
from dmi.model.display import Display
from dmi.view.application import start_qt
from dmi.view.window import DisplayWindow

IMAGES = Path(__file__).resolve().parent.parent / "docs" / "images"
# A word is a button or a soft key to press; "=name" takes a picture.
TOUCH = """
    key4 key7 key1 key1 =driver-id data1 key1 =level data1 =main
    key3 key1 data1 =train-type switchEntry key3 data1 key9 key11 key11 data2 =train-data
    key10 key10 key10 key2 key11 key11 data2 key1 key5 key11 data3 key1 key6 key11 data4
    key5 data1 key8 data2 key3 data3 yes =validation data1 key5 key7 key1 data1
    close dataView =data-view close settings =settings
"""
SOFT_KEYS = """
    F4 F7 F1 F1 H7 F1 H7 =main-softkey
    F3 H5 F9 F3 H7 F2 F10 F10 H7 F1 F5 F10 H7 F1 F6 F10 H7 H3 =train-data-softkey
"""


def tour(display: Display, clock: ManualClock) -> Iterator[str]:
    play_locally(clock, display, scenario_named(TOUR))
    clock.advance(22)
    yield "default"


def ato(display: Display, clock: ManualClock) -> Iterator[str]:
    play_locally(clock, display, scenario_named("ato"))
    for seconds, name in ((2, "advice"), (30, "driving"), (53, "stop")):
        clock.advance(seconds)
        yield f"ato-{name}"


def dialogues(display: Display, clock: ManualClock) -> Iterator[str]:
    display.evc.receive([items.MODE.of(Mode.SB), items.LEVEL.of(Level.L1), items.TRAIN_SPEED.of(0)])
    for word in (SOFT_KEYS if display.technology.soft_keys else TOUCH).split():
        clock.advance(2.5)  # Past the pause of multi-tap, and to the cursor's visible phase.
        if word.startswith("="):
            yield word[1:]
        elif display.input.find(word) is None:
            raise SystemExit(f"the script presses {word}, which is not enabled")
        else:
            display.input.press(word, "script")
            display.input.release("script")


def specific_data(display: Display, clock: ManualClock) -> Iterator[str]:
    standing = items.MODE.of(Mode.SR), items.LEVEL.of(Level.L1), items.TRAIN_SPEED.of(0)
    interval = Datum(1, "Vigilance (s)", "12", ("12", "16", "20"))
    display.evc.receive([*standing, SpecificData("LS", state=SpecificState.IDLE)])
    for button in ("main", "key3", "key1", "data1", "yes", "data1"):
        display.input.activate(button)
    display.evc.receive([SpecificData("LS", (interval,), SpecificState.ASKS)])
    clock.advance(1)
    yield "specific-selection"
    display.input.activate("key3")
    clock.advance(1)
    yield "specific-data"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=IMAGES)
    folder = parser.parse_args().folder
    start_qt(off_screen=True)
    by_touch = [("Touchscreen", play) for play in (tour, ato, dialogues, specific_data)]
    for name, play in (*by_touch, ("SoftKey", dialogues)):
        clock = ManualClock()
        display = build_display(clock)
        layout = resources.LAYOUTS / f"{name}.qml"
        with closing(DisplayWindow(display, layout, (640, 480), glide=False)) as window:
            for picture in play(display, clock):
                path = folder / f"guide-{picture}.png"
                window.save_picture(path)
                Image.open(path).convert("RGB").quantize(128).save(path, optimize=True)


if __name__ == "__main__":
    main()
