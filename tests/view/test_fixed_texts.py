"""Fixed texts (Q_TEXT) beside plain ones: their language (5.5.1.3) and their turn (5.4.1.9.1)."""

import pytest
from pytest import approx

from dmi.codec.evc import encode
from dmi.evc.scenario import parse_line
from dmi.recording.file import Recording
from dmi.report.analysis import analyse
from support import trackside
from support.onboard import Bench
from support.reading import text_width
from support.recordings import recording_to, replaying
from support.rig import Rig
from support.wire import field, message

CROSSING = "Level crossing not protected"
GERMAN = {CROSSING: "BÜ ungesichert", "Acknowledgement": "Quittung"}


def catalogues(language):
    return GERMAN if language == "de" else {}


def play(rig, line):
    rig.feed(b"".join(map(encode, parse_line(line).messages)))


def line_width(screen, line):
    place = screen.areas[f"E{5 + line}"].part(46, 0, 188, 20)
    return screen.picture().extent(place, "white", 100).width


@pytest.mark.parametrize("layout", ["touch", "softkey"])
def test_a_fixed_text_follows_the_language_at_once_and_a_plain_one_stays(open_screen, layout):
    screen = open_screen(layout, (1280, 960), catalogues=catalogues)
    play(screen, "TextMsg Acknowledgement FixedText Acknowledgement")
    for language, fixed in (("en", "Acknowledgement"), ("de", "Quittung")):
        screen.advance(2)
        screen.display.preferences.change(language=language)
        widths = [text_width(text, bold=True) for text in (fixed, "Acknowledgement")]
        assert [line_width(screen, 0), line_width(screen, 1)] == approx(widths, rel=0.06)
    assert screen.sounds() == ["info"]  # The change is no new message.


def test_a_fixed_text_is_asked_after_a_mode_and_before_a_plain_one(large):
    play(
        large,
        "TextID 1 TextMsg 11 Ack TextMsg TextID 2 FixedText Acknowledgement Ack TextMsg "
        "Mode OS Ack Mode",
    )
    large.operate("C1", "H7")
    for wording in ("Acknowledgement", "11"):
        large.advance(1)
        assert line_width(large, 0) == approx(text_width(wording, bold=True), abs=4)
        large.operate("E8", "H7")
    texts = [{"TextID": id, "Ack": "TextMsg"} for id in (2, 1)]
    assert large.answers() == [{"Ack": "Mode"}, *texts]


@pytest.mark.parametrize(
    "ending", ["TextRemove 7", "TextRemove null", "AckWithdraw TextMsg", "Ack null"]
)
def test_it_goes_as_a_plain_text_does(ending):
    rig = Rig()
    play(rig, "TextID 7 FixedText LevelCrossingNotProtected Ack TextMsg")
    assert rig.messages() == [CROSSING]
    play(rig, ending)
    assert (rig.messages(), rig.display.requests.waiting) == ([], [])


def test_on_the_wire_the_code_wins_and_an_unknown_one_leaves_the_wording():
    rig = Rig(catalogues=catalogues, language="de")
    for code in (0, 1, 2):
        rig.feed(message(field(0x85, bytes([code])), field(0x0F, b"Other")))
    assert rig.messages() == ["Other", "Quittung", "BÜ ungesichert"]


def test_without_its_wording_it_is_logged(caplog):
    rig = Rig()
    rig.send(FixedText="Acknowledgement")
    assert (rig.messages(), caplog.messages) == ([], ["EVC: FixedText needs a TextMsg after it"])


def test_it_replaces_a_plain_text_of_the_same_id_and_wording():
    rig = Rig(catalogues=catalogues, language="de")
    play(rig, "TextID 1 TextMsg Acknowledgement")
    play(rig, "TextID 1 FixedText Acknowledgement")
    assert rig.messages() == ["Quittung"]


def test_the_onboard_sends_it_first_and_with_a_wording_for_older_displays():
    bench = Bench().start()
    german = bench.add_cab(catalogues=catalogues, language="de")
    bench.cab.fields()
    bench.balise(*(trackside.text(text, length=100, confirm=1) for text in (CROSSING, 0)))
    texts = [pair for pair in bench.cab.fields() if pair[0] in ("FixedText", "TextMsg")]
    assert texts == [("FixedText", "LevelCrossingNotProtected"), *[("TextMsg", CROSSING)] * 2]
    assert german.messages() == [CROSSING, "BÜ ungesichert"]
    bench.acknowledge(german)
    assert german.messages() == [CROSSING]


def test_a_replay_and_a_report_know_it(tmp_path):
    rig, path = Rig(), tmp_path / "run.rec"
    with recording_to(path, rig):
        play(rig, "FixedText LevelCrossingNotProtected Ack TextMsg")
        rig.advance(2)
        rig.acknowledge()
        rig.advance(1)
    with replaying(path) as replayer:
        replayer.seek(1)
        assert [text.is_phrase for text in replayer.display.texts.messages()] == [True]
    (reaction,) = analyse(Recording(path)).reactions
    assert (reaction.subject, reaction.seconds) == (f"Fixed text: {CROSSING}", approx(2, abs=0.2))
