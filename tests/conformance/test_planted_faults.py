"""The judge can fail: a fault is planted in the display, and a case that passes then does not."""

import shutil

import pytest
from attrs import evolve

from dmi import resources
from dmi.conformance.bench import recorder
from dmi.conformance.cases import built_in_cases
from dmi.conformance.runner import play
from dmi.model import buttons
from dmi.model.flashing import Flashing
from dmi.model.sounds import NationalSound
from dmi.model.stm import attributes, function, gauge, objects, sounds, texts, window
from dmi.model.stm.module import Stm
from dmi.model.stm.service import Service

FAULTS = {}


def fault(group, title, complaint):
    """The case by its group and some words of its title, and what the judge must then say."""

    def register(plant):
        FAULTS[plant.__name__] = plant, group, title, complaint
        return plant

    return register


def around(patch, owner, name, wrapper):
    """`wrapper` gets the original first."""
    original = getattr(owner, name)
    patch.setattr(owner, name, lambda *args, **options: wrapper(original, *args, **options))


def change_objects(patch, **changes):
    def make(original, *args):
        made = original(*args)
        return evolve(made, **{name: change(made) for name, change in changes.items()})

    around(patch, objects, "NationalObject", make)


@fault("7b", "64 pairs", "does not show ('HMB',) in light red")
def wrong_text_colour(patch):
    patch.setattr(attributes, "_INKS", [ink.replace("lightRed", "red") for ink in attributes._INKS])


@fault("7c", "64 pairs", "centre on dark blue")
def black_for_dark_blue(patch):
    patch.setattr(attributes, "_BACKGROUNDS", attributes._INKS)


@fault("7b", "Captions", "does not show ('Žluťou',)")
def caption_broken_by_bytes(patch):
    def by_bytes(made):
        data = made.caption.replace("\n", "").encode()
        return "\n".join(filter(None, (x.decode(errors="ignore") for x in (data[:6], data[6:]))))

    change_objects(patch, caption=by_bytes)


@fault("7c", "All 255 ids", "button 8 at position")
def one_digit_for_a_similar_one(patch):
    change_objects(patch, caption=lambda made: made.caption.replace("8", "6"))


@fault("7c", "Captions", "does not show ('ěščřžý', 'áíéůúň')")
def an_accent_lost(patch):
    change_objects(patch, caption=lambda made: made.caption.replace("ň", "n"))


@fault("7a", "Font sizes", "12 cells")
def font_one_cell_too_large(patch):
    change_objects(
        patch, font=lambda made: evolve(made.font, font_size=made.font.font_size + (made.id == 2))
    )


@fault("7a", "Font sizes", "left upper")
def alignment_ignored(patch):
    change_objects(patch, font=lambda made: evolve(made.font, vertical="centre"))


@fault("7b", "All 255 icons", "does not show icon 200")
def another_icon_of_the_same_size(patch):
    around(
        patch, objects.Objects, "_icon", lambda old, store, id: old(store, 232 if id == 200 else id)
    )


@fault("7b", "upon an icon", "does not show icon")
def caption_upon_every_icon(patch):
    around(patch, objects.Objects, "_icon", lambda old, *a: evolve(old(*a), text_upon=True))


@fault("7b", "replaced, moved", "position 1 is not empty")
def object_not_removed(patch):
    def request(original, store, id, position, icon, bits, *rest, **options):
        if bits >> 9:
            original(store, id, position, icon, bits, *rest, **options)

    around(patch, objects.Objects, "request", request)


@fault("7c", "Every position", "but got [button 232 released at 0 ms, button 232 pressed")
def inverted_q_button(patch):
    patch.setattr(window, "_PRESSED", 1)
    patch.setattr(window, "_RELEASED", 0)


@fault("7c", "Every position", "but got [button 232 pressed at 1 ms")
def time_stamp_off(patch):
    around(
        patch, window, "national_buttons", lambda old, stm, clock, at: old(stm, clock, at - 1e-3)
    )


@fault("7c", "Every position", "pressed, does not show")
def no_pressed_look(patch):
    patch.setattr(buttons.ButtonInput, "looks_pressed", lambda *_: False)


@fault("7c", "while it is held", "000 ms], but got []")
def held_button_never_released(patch):
    patch.setattr(buttons.ButtonInput, "review", lambda _: None)


@fault("7b", "counterphase", "should toggle every")
def wrong_flash_rate(patch):
    def is_on(flashing, rate=2.0):
        return int(flashing._clock.now() * 2 * rate * 0.75) % 2 == 0

    patch.setattr(Flashing, "is_on", is_on)


@fault("7b", "counterphase", "not in the phases requested")
def counterphase_ignored(patch):
    change_objects(patch, style=lambda made: evolve(made.style, counterphase=False))


@fault("7d", "groups order", "expected silence")
def every_text_in_the_first_group(patch):
    around(patch, texts, "TextMessage", lambda old, *a, **k: evolve(old(*a, **k), important=True))


@fault("7d", "64 pairs", "text line 1 does not show")
def text_colours_ignored(patch):
    around(patch, texts, "TextMessage", lambda original, *args, style: original(*args))


@fault("7d", "acknowledgement", "packets after the acknowledgement")
def another_text_acknowledged(patch):
    around(patch, Stm, "_acknowledge", lambda original, stm, id: original(stm, id + 1))


@fault("7d", "Ten texts", "text line")
def only_nine_texts_stored(patch):
    patch.setattr(texts, "MAX_TEXTS", 9)


def change_tones(patch, change):
    def samples(original, sound, gain):
        if isinstance(sound, NationalSound):
            sound = evolve(sound, tones=tuple(change(*tone) for tone in sound.tones))
        return original(sound, gain)

    around(patch, recorder, "samples_of", samples)


@fault("7e", "Segments", "expected 992 Hz, but heard 1024 Hz")
def wrong_tone(patch):
    change_tones(patch, lambda hz, seconds: (hz + 32, seconds))


@fault("7e", "Segments", "expected 992 Hz, but heard silence")
def tone_too_short(patch):
    change_tones(patch, lambda hz, seconds: (hz, 0.9 * seconds))


@fault("7e", "repeats", "expected silence")
def sound_never_stops(patch):
    patch.setattr(sounds.Sounds, "_stop", lambda *_: None)


@fault("7e", "same time", "expected 448 Hz and 1504 Hz, but heard 1504 Hz")
def one_sound_at_a_time(patch):
    patch.setattr(sounds, "_AT_ONCE", 1)


@fault("7f", "seven colours", "is grey, not medium grey")
def wrong_gauge_colour(patch):
    patch.setattr(
        gauge, "_COLOURS", [colour.replace("mediumGrey", "grey") for colour in gauge._COLOURS]
    )


@fault("7f", "normal and wide", "is dark blue, not orange")
def wide_bar_drawn_narrow(patch):
    patch.setattr(gauge, "_WIDE", 3)


@fault("7f", "in their order", "the gauge at")
def bars_in_the_wrong_order(patch):
    around(patch, gauge, "_marks", lambda original, *args: reversed(list(original(*args))))


@fault("7f", "target distance", "A2 does not show ('40',)")
def distance_scale_ignored(patch):
    patch.setattr(gauge, "_METRES", (1, 1, 1))


@fault("7f", "unknown or spare", "A2")
def unknown_distance_drawn(patch):
    patch.delitem(gauge._UNKNOWN, "D_TARGET")


@fault("7f", "unknown or spare", "the gauge at")
def spare_speed_drawn(patch):
    patch.delitem(gauge._SPARE_SPEEDS, "V_PERMIT")


@fault("7e", "spare frequency", "expected silence")
def spare_frequency_played(patch):
    patch.setattr(sounds, "_SPARE_FREQUENCIES", ())


@fault("7h", "in their order", "line")
def state_report_taken_first(patch):
    def receive(original, stms, message):
        packets = sorted(message.packets, key=lambda packet: packet.nid != 15)
        original(stms, evolve(message, packets=tuple(packets)))

    around(patch, function.StmFunction, "receive", receive)


@fault("7g", "all 13", "C7 at 481, ")
def area_moved_elsewhere(patch):
    def places(original, service, **options):
        found = original(service, **options)
        moved = [evolve(one, x=one.x + 3 * (one.area == "C7")) for one in found.moved_areas]
        return evolve(found, moved_areas=tuple(moved))

    around(patch, Service, "places", places)


@fault("7h", "2 s after", "is not empty")
def objects_stay_too_long(patch):
    patch.setattr(function, "_GRACE_SECONDS", 2.1)


@fault("7i", "level transition", "a tick at 0 km/h")
def speed_hidden_before_da(patch):
    def may_be_active(stms, stm):
        return stms._state.mode == "SN" and stms._named_ntc() == stm.nid and stm.channel

    patch.setattr(function.StmFunction, "_may_be_active", may_be_active)


@fault("7h", "2 s after", "ZeroDivisionError")
def a_crash(patch):
    patch.setattr(function.StmFunction, "forget", lambda *_: 1 / 0)


def failures(installed, group, title):
    (case,) = (case for case in built_in_cases() if case.group == group and title in case.title)
    return [outcome.failure for outcome in play(case, installed).outcomes]


@pytest.mark.parametrize("name", FAULTS)
def test_the_judge_sees_the_fault_in_both_technologies(name, installed, monkeypatch):
    """That every case passes without it is shown by the test of the command."""
    plant, group, title, complaint = FAULTS[name]
    plant(monkeypatch)
    touch, softkey = failures(installed, group, title)
    assert complaint in touch
    assert complaint in softkey


def test_the_judge_sees_a_fault_that_is_only_in_the_drawing(installed, monkeypatch, tmp_path):
    for name in ("qml", "icons"):
        shutil.copytree(resources.ROOT / name, tmp_path / name)
    theme = tmp_path / "qml/Dmi/Theme.qml"
    theme.write_text(theme.read_text().replace("#00ea00", "#00d000"))
    monkeypatch.setattr(resources, "QML", tmp_path / "qml")
    assert all("centre on green" in failure for failure in failures(installed, "7b", "64 pairs"))
