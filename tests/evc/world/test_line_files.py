import re

import pytest

from dmi import resources
from dmi.errors import InputError
from dmi.evc.world.line import Line
from dmi.evc.world.line_file import load_line
from dmi.files.structure import structure
from dmi.files.toml import read_toml
from support.journey import SHORT_LINE

DEMO = (resources.LINES / "demo.toml").read_text("utf-8")
LEVEL_2 = "levels = [{ at = 0, level = 2 }]\n"


def slopes(count):
    entries = (f"{{ at = {20 * n}, permille = {n % 2} }}" for n in range(count))
    return f"gradients = [{', '.join(entries)}]"


@pytest.fixture
def load(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def load(content):
        data = content if isinstance(content, bytes) else content.encode()
        (tmp_path / "my.toml").write_bytes(data)
        return load_line("my.toml").line

    return load


@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [
        ("100", "102", "speeds[0]: speed: 102 is not a multiple of 5 km/h"),
        ("100", "0", "speeds[0]: speed: 0 is outside 5 to 600"),
        ("100", '"fast"', "speeds[0].speed: 'fast' is not a number"),
        ("at = 0", "at = 10", "speeds[0]: at: the first must be at 0"),
        ("speeds", "# speeds", "speeds: it is missing"),
        ("signals", "signls", "unknown key 'signls'; did you mean signals?"),
        ("50", "880", "stops[0]: at: 900 is within 50 m of signals[0]"),
        ("50", "950", "signals[0]: at: 950 is past the last stop, at 900"),
        ("50 }", "500 }, { at = 100 }", "signals[1]: at: 100 must be 501 or more"),
        ("50", "50, overlap = 0, clears_within = 200", "signals[0]: overlap: in level 1, less"),
        ("900", "2000000", "stops[0]: at: 2e+06 is outside 0 to 1e+06"),
        ("900", "40000", "signals: too much is to be said at 50 m (an authority of more than"),
        ('[{ at = 900, name = "End", wait = 2 }]', "[]", "stops: 0 entries; 1 to 1000"),
        ("", "format = 2\n", "format: this release reads 1, not '2'"),
        ("", "levels = [{ at = 0, level = 4 }]\n", "levels[0].level: '4' is not one of 0, 1, 2"),
        ("", 'texts = [{ at = 5, text = "Pozor, vlak ř" }]\n', "texts[0]: text: ETCS has no 'ř'"),
        ("", "national_values.v_nvstff = 42\n", "national_values: v_nvstff: 42 is not a multiple"),
        ("", slopes(33) + "\n", "signals: too much is to be said at 50 m (packet 21"),
        ("", LEVEL_2 + slopes(40) + "\n", "signals: too much is to be said at 50 m"),
        ("", slopes(1001) + "\n", "gradients: 1001 entries; 1 to 1000 are allowed"),
        ("", "speeds = \n", "Invalid value (at column 10)"),
    ],
)
def test_a_wrong_line_is_refused_with_file_key_and_reason(load, old, new, reason):
    with pytest.raises(InputError) as refusal:
        load(SHORT_LINE.replace(old, new, 1))
    assert re.match(rf"my\.toml, line \d: {re.escape(reason)}", str(refusal.value))


@pytest.mark.parametrize(
    "saved",
    [
        DEMO.replace("\n", "\r\n").encode("utf-16"),
        DEMO.replace("km = 41.3", "KM = 41,3").replace('"NTC"', '"ntc"').encode("utf-8-sig"),
        DEMO.replace("release_speed", "Release-Speed").encode("cp1250"),
    ],
    ids=["utf-16", "comma and case", "code page"],
)
def test_a_file_as_people_save_it(load, saved):
    assert load(saved) == load_line("demo").line


def test_a_mistyped_name():
    with pytest.raises(InputError, match=r"dmeo: no such file or shipped line; did you mean demo"):
        load_line("dmeo")


def line_with(tmp_path, second_speed, more=""):
    text = f'stops = [{{ at = 5000, name = "End" }}]\n{more}\n'
    text += f"speeds = [{{ at = 0, speed = 80 }}, {{ {second_speed} }}]\n"
    (path := tmp_path / "grouped.toml").write_text(text, encoding="utf-8")
    return structure(path, read_toml(path), Line)


@pytest.mark.parametrize("at", ["2 000", "2\xa0000", "2\u202f000", "2'000", "2_000", "2.000,0"])
def test_thousands_that_are_set_apart_are_read(tmp_path, at):
    assert line_with(tmp_path, f"at = {at}, speed = 40").speeds[1].at == 2000


@pytest.mark.parametrize("at", ["2.000", "2,000"])
def test_a_place_that_may_be_two_or_two_thousand_is_refused(tmp_path, at):
    with pytest.raises(
        InputError, match=rf"grouped.toml, line 3: .* {at} is ambiguous; write 2000"
    ):
        line_with(tmp_path, f"at = {at}, speed = 40")


def test_three_decimals_that_cannot_be_thousands_are_a_fraction(tmp_path):
    line = line_with(tmp_path, "at = 900, speed = 40.000", "kilometre_posts = [{at=9, km=1.500}]")
    assert (line.speeds[1].speed, line.kilometre_posts[0].km) == (40, 1.5)
    line = line_with(tmp_path, "at = 900.000, speed = 40", "balises = [{ at = 1500.000 }]")
    assert line.speeds[1].at == 900
