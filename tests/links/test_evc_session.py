"""Whatever an EVC sends, the display neither raises nor grows."""

import gc
import logging
import tracemalloc

from hypothesis import example, given, settings
from hypothesis import strategies as st

from dmi.codec.evc import Reader, Signal
from dmi.etcs import items
from dmi.links.evc_session import LinkTiming
from dmi.model.acknowledgements import TEXT_TOPICS
from support.rig import Rig
from support.wire import field, framed_messages, message, profile, real, streams, whole

TEXT_REQUEST = field(0x0F, b"Stop") + field(0x0D, b"\x0f")


@given(st.one_of(streams, st.binary()))
def test_any_bytes_are_applied_or_end_the_link(data):
    rig = Rig()
    rig.send(Mode="FS", Vtrain=50)
    rig.feed(data)
    assert rig.display.evc.is_linked == (not rig.failures)
    assert rig.display.evc.is_linked or rig.display.supervision.speed is None


@given(st.lists(st.tuples(framed_messages, st.sampled_from([0, 0.1, 1, 31])), max_size=12))
@example([(message(TEXT_REQUEST, field(0x4B)), 0)])
@example([(bytes.fromhex("0120006f080001"), 0)])  # ReportsWanted, which brings reports too.
def test_well_framed_nonsense_is_answered_and_never_asks_about_an_unseen_text(script):
    rig, asks_for_reports = Rig(), False
    for data, pause in script:
        rig.feed(data)
        asks_for_reports |= bool(rig.display.state[items.REPORTS_WANTED])
        rig.advance(pause)
        if rig.display.requests.shown_subject(*TEXT_TOPICS):
            assert rig.texts()
    sent = list(Reader(signals=True).feed(bytes(rig.sent)))
    signals = [message for message in sent if isinstance(message, Signal)]
    assert signals == [Signal.START] + [Signal.OK] * len(script)
    names = {field.name for report in sent if report not in signals for field in report.fields}
    assert names <= ({"Language", "SymbolsShown", "SoundPlayed"} if asks_for_reports else set())


def test_nonsense_reaches_the_window_without_a_warning_and_leaves_no_trace(screen):
    def picture_of_a_new_connection():
        screen.disconnect()
        screen.connect()
        screen.send(Mode="FS", Vtrain=50, Vperm=80)
        return screen.picture().crop((0, 0, 517, 480))  # Left of the clock.

    clean = picture_of_a_new_connection()

    @settings(max_examples=40)
    @given(st.lists(framed_messages, min_size=3, max_size=10))
    def check(messages):
        for data in messages:
            screen.feed(data)
            screen.advance(0.5)
        screen.picture()
        assert picture_of_a_new_connection() == clean

    check()


def test_memory_stops_growing_under_ever_new_texts_requests_and_profiles(rig, caplog):
    caplog.set_level(logging.ERROR)

    def flood(numbers):
        for number in numbers:
            name = str(number).encode()
            rig.feed(
                message(
                    *(field(0x0F, b"Text " + name), field(0x0F, name), field(0x0D, b"\x0f")),
                    *(field(0x4E, name), field(0x4C, b"\x1d"), field(0x14, bytes([number % 36]))),
                    *(field(0x0B, real(number)), field(0xF0, name)),
                )
                + profile(0x1A, whole(number) + b"\x14")
            )
        rig.sent.clear()
        rig.sounds()
        gc.collect()
        return tracemalloc.get_traced_memory()[0]

    tracemalloc.start()
    try:
        full = flood(range(100))
        later = flood(range(100, 300))
    finally:
        tracemalloc.stop()
    assert later - full < 20_000  # Keeping one text of each message would take more.


def test_an_impossible_value_is_logged_and_unknown_while_the_rest_applies(rig, caplog):
    rig.send(Mode="FS", Vtrain=50, Vperm=80)
    rig.send(Vtrain=float("nan"), Vperm=90)
    assert rig.display.supervision.speed is None
    assert rig.display.supervision.gauge.permitted == 90
    assert ["Vtrain" in line for line in caplog.messages] == [True]


def test_an_item_keeps_its_value_until_it_is_sent_again(rig):
    rig.send(Mode="FS", Vtrain=50)
    rig.send(Vperm=80)
    assert rig.display.supervision.speed == 50
    rig.send(Vtrain=None)
    assert rig.display.supervision.speed is None


def test_what_comes_at_once_is_shown_in_one_frame(rig):
    rig.send(Mode="FS")
    frames = []
    rig.display.observers.append(lambda change: frames.append(rig.display.supervision.speed))
    rig.feed(message(field(0x01, real(1)), field(0x09, b"OS")) + message(field(0x01, real(2))))
    assert frames == [2]


def test_oks_are_spaced_by_the_ack_interval_and_none_is_lost():
    rig = Rig(timing=LinkTiming(ack_interval=0.5))
    rig.feed(message() * 3)
    counts = []
    for _ in range(6):
        counts.append(rig.sent.count(0xFE))
        rig.advance(0.25)
    assert counts == [1, 1, 2, 2, 3, 3]


def test_oks_that_are_still_owed_do_not_keep_a_dead_evc_alive():
    rig = Rig(timing=LinkTiming(ack_interval=1))
    rig.feed(message(field(0x01, real(50))) * 100)
    rig.advance(4)
    assert rig.display.supervision.speed is None
