import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dmi.codec.evc import Field, General, Profile, Reader, encode, general
from dmi.errors import InputError
from dmi.evc.scenario import Second, find_scenario, load_scenario


@pytest.fixture
def load(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def save(name, content):
        (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
        return find_scenario(name)

    def load(scenario, planning=None):
        line = None if planning is None else save("line.txt", planning)
        return load_scenario(save("run.txt", scenario), line, ["ack", "zoomIn"])

    return load


def second(**values):
    return Second((general(**values),))


CLEAN = 'Mode FS Vtrain 120.5 Vrel null TextMsg "Mokré kolejnice, Přerov a Děčín"\nVtrain 118\n'
FORMS = {
    "clean": CLEAN,
    "UTF-16": CLEAN.encode("utf-16"),
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "Windows": CLEAN.replace("\n", "\r\n").encode("cp1250"),
    "tabs": CLEAN.replace(" V", "\t\tV").replace("Mode ", "\tMode\t"),
    "letter case": CLEAN.replace("Mode FS", "MODE fs").replace("Vrel null", "vrel NULL"),
    "decimal comma": CLEAN.replace("120.5", "120,5"),
    "word processor": CLEAN.replace(' "', "\N{NO-BREAK SPACE}„").replace('"', "“"),
    "comments and blank lines": "# A run\nFormat 1\n\n" + CLEAN.replace("\n", " # Vperm 5\n \n"),
    "no last line end": CLEAN.rstrip(),
}


@pytest.mark.parametrize("form", FORMS)
def test_a_line_is_a_second_however_it_was_saved(load, form):
    assert load(FORMS[form]) == [
        second(Mode="FS", Vtrain=120.5, Vrel=None, TextMsg="Mokré kolejnice, Přerov a Děčín"),
        second(Vtrain=118),
    ]


@pytest.mark.parametrize(
    ("line", "name", "value"),
    [
        (r'TextMsg "Track #2 is \"closed\""', "TextMsg", 'Track #2 is "closed"'),
        ('TextMsg "null"', "TextMsg", "null"),
        ("TextMsg null", "TextMsg", None),
        ("TextMsg Slow", "TextMsg", "Slow"),
        ("VSBI -1", "VSBI", -1),
        ("AdhFactor yes", "AdhFactor", True),
        ("ETCSLevel 3", "ETCSLevel", "3"),
        ("Ack 0x09", "Ack", "Mode"),
        ("TrackCondDe tc03,LX01", "TrackCondDe", ("TC03", "LX01")),
    ],
)
def test_values(load, line, name, value):
    assert load(line) == [Second((General((Field(name, value),)),))]


def test_a_range_runs_over_its_seconds_and_all_else_comes_once(load):
    assert load("Seconds 3 Mode FS Vtrain 100..90 GeoPos 10..14 Press ZOOMIN") == [
        Second((general(Mode="FS", Vtrain=100, GeoPos=10),), ("zoomIn",)),
        second(Vtrain=95, GeoPos=12),
        second(Vtrain=90, GeoPos=14),
    ]


def test_a_profile_takes_no_time_and_comes_before_the_next_second(load):
    planning = "speedprofile 1000 120 2500 80,5 # Ends\r\nTrackCondProfile 5000 pl24".encode(
        "utf-16"
    )
    first, then = load("Mode FS\nSpeedProfile null\nMode SR", planning)
    assert first.messages == (
        Profile("SpeedProfile", ((1000, 120), (2500, 80.5))),
        Profile("TrackCondProfile", ((5000, "PL24"),)),
        general(Mode="FS"),
    )
    assert then.messages == (Profile("SpeedProfile", ()), general(Mode="SR"))


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("Vtrain 5 Vprem 80", "unknown name 'Vprem'; did you mean Vperm?"),
        ("Supervision1 TMS", "Supervision1: unknown value 'TMS'; did you mean TSM?"),
        ("Press akc", "Press: unknown button 'akc'; did you mean ack?"),
        ("Vtrain 12O", "Vtrain: '12O' is not a number"),
        ("Vtrain 1e99", "Vtrain: '1e99' does not fit"),
        ("Dtarget 1,500", "Dtarget: 1,500 is ambiguous; write 1500 or 1.500"),
        ("Mode FS Vtrain", "Vtrain: the value is missing"),
        ('TextMsg "Wet rails', "a quotation mark is not closed"),
        ("TextMsg Wet rails", "unknown name 'rails'; a text with spaces needs quotation marks"),
        ("Vtrain 0..40", "Vtrain: a range needs Seconds"),
        ("Seconds 9 Vtrain 0..4 Vtrain 4..8", "Vtrain: two ranges"),
        ("SpeedProfile 1000 120 2500", "SpeedProfile: every position needs a value"),
        ("Mode FS SpeedProfile 1000", "SpeedProfile: a profile needs a line of its own"),
        ("Format 2", "this release reads Format 1 only"),
        ("Seconds 86400", "longer than the limit of 86400 seconds"),
        ("Seconds 1e9", "Seconds: 1e+09 is outside 1 to 86400"),
        ("TextMsg " + "x" * 1001, "TextMsg: the text is longer than 1000 characters"),
        ("Vtrain 1 " * 1200, "more than the 8191 bytes"),
        ("SpeedProfile" + " 1 1" * 1024, "SpeedProfile: more than the 8191 bytes"),
        ("Vtrain 1 " * 4000, "longer than 32768 characters"),
    ],
    ids=lambda text: text[:30],
)
def test_a_refusal_names_file_line_and_cause(load, line, cause):
    with pytest.raises(InputError, match=re.escape(f"run.txt, line 3: {cause}")):
        load(f"# A run\nMode FS\n{line}\nMode OS\n")


@pytest.mark.parametrize(
    ("scenario", "planning", "complaint"),
    [
        ("# Nothing\n", None, "run.txt: the scenario is empty"),
        ("Mode FS", "", "line.txt: the planning file is empty"),
        ("Mode FS", "\nSpeedProfil 9 9", "line.txt, line 2: .* did you mean SpeedProfile"),
        ("Mode FS", "TrackCondProfile 9 PL024", "line.txt, line 1: .* did you mean PL"),
    ],
)
def test_refusals_of_whole_files_and_planning_files(load, scenario, planning, complaint):
    with pytest.raises(InputError, match=complaint):
        load(scenario, planning)


def test_a_file_past_the_size_limit(load):
    with pytest.raises(InputError, match="larger than the limit of 16 MiB"):
        load(b"Vtrain 1\n" * 2**21)


def test_a_file_wins_over_the_shipped_scenario_of_its_name(tmp_path, load):
    assert len(load_scenario(find_scenario("ceiling"))) > 1
    (tmp_path / "ceiling").write_text("Mode SH")
    assert load_scenario(find_scenario("ceiling")) == [second(Mode="SH")]


NAMES = "Mode Vtrain GeoPos TextMsg TextGroup Ack TrackCondDe Seconds SpeedProfile Press"
VALUES = 'FS null 0 2 -1 2,5 1e38 1e999 1..9 .. 0x09 TC01, "" " # \n'
PAIR = st.tuples(st.sampled_from(NAMES.split()), st.sampled_from(VALUES.split(" ")) | st.text())


@given(pairs=st.lists(PAIR, max_size=3))
def test_whatever_is_accepted_can_be_sent(load, pairs):
    try:
        seconds = load(" ".join(word for pair in pairs for word in pair))
    except InputError as error:
        assert str(error).startswith("run.txt")
    else:
        messages = [message for second in seconds for message in second.messages]
        assert len(list(Reader().feed(b"".join(map(encode, messages))))) == len(messages)


def test_a_time_to_indication_goes_with_its_fraction_and_in_whole_seconds(load):
    expected = [(12, 12.9), (12, 12.0), (3, 3.0), (1, 1.5), (0, 0.0), (None, None)]
    assert load("TTI 12.9\nTTI 12\nSeconds 3 TTI 3..0\nTTI null") == [
        second(TTI=whole, TTIExact=exact) for whole, exact in expected
    ]
    with pytest.raises(InputError, match="line 1: TTI: -1 is outside 0 to"):
        load("TTI -1")
