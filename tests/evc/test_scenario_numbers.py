import re

import pytest

from dmi.codec.evc import general
from dmi.errors import InputError
from dmi.evc.scenario import load_scenario, parse_line


@pytest.fixture
def load(tmp_path):
    def load(text):
        (tmp_path / "run.txt").write_text(text, encoding="utf-8")
        return load_scenario(tmp_path / "run.txt")[0].messages[0]

    return load


@pytest.mark.parametrize("gap", "\N{NO-BREAK SPACE}\N{NARROW NO-BREAK SPACE}\N{THIN SPACE}'’")
def test_a_separator_that_can_be_nothing_else_is_read(load, gap):
    profile = load(f"SpeedProfile\t1{gap}000\t120\t2{gap}500\t80")
    assert profile.points == ((1000, 120), (2500, 80))
    assert load(f"Dtarget 12{gap}345,5") == general(Dtarget=12345.5)


@pytest.mark.parametrize(
    ("line", "values"),
    [
        ("Vtrain 120.500", {"Vtrain": 120.5}),
        ("Vtrain 1.500", {"Vtrain": 1.5}),
        ("Dtarget 0.125", {"Dtarget": 0.125}),
        ("Dtarget 120.500", {"Dtarget": 120.5}),
        ("Dtarget 1.500\nDtarget 0.750", {"Dtarget": 1.5}),
        ("Vtrain 80.000 Dstart 28.000", {"Vtrain": 80, "Dstart": 28}),
        ("Dtarget 1.500,5", {"Dtarget": 1500.5}),
        ("Dtarget 1,500.5", {"Dtarget": 1500.5}),
        ("GeoPos 1.200.000", {"GeoPos": 1_200_000}),
        ("TextMsg 1.000", {"TextMsg": "1.000"}),
    ],
)
def test_numbers_that_are_not_in_doubt(load, caplog, line, values):
    assert load(line) == general(**values)
    assert caplog.messages == []


@pytest.mark.parametrize(
    ("line", "points"),
    [
        ("SpeedProfile 50 120 200 80 900 40", ((50, 120), (200, 80), (900, 40))),
        ("SpeedProfile 0 100 5 120 800 80", ((0, 100), (5, 120), (800, 80))),
        ("SpeedProfile 10.0 120 40 20 100 80", ((10, 120), (40, 20), (100, 80))),
        ("SpeedProfile 800.000 120.000", ((800, 120),)),
        ("SpeedProfile 800 120 900 100".replace(" ", "\xa0"), ((800, 120), (900, 100))),
        ("SpeedProfile 800\xa0120 900 100", ((800, 120), (900, 100))),
        ("GradientProfile 100 0 300 5 500 2", ((100, 0), (300, 5), (500, 2))),
    ],
)
def test_profiles_that_are_not_in_doubt(load, line, points):
    assert load(line).points == points


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("SpeedProfile 1 000 120 2 500 80", "1 000 looks like one position; write 1000"),
        ("SpeedProfile 1 200 120 2 400 80", "1 200 looks like one position; write 1200"),
        ("SpeedProfile 25 500 120 30 500 80", "25 500 looks like one position; write 25500"),
        ("SpeedProfile 50 120 1 000 80 2 000 40", "1 000 looks like one position"),
        ("GradientProfile 1 200 5 2 100 -3", "1 200 looks like one position"),
        ("TrackCondProfile 1 800 PL24", "1 800 looks like one position"),
        ("SpeedProfile 1.000 120 3.000 80", "1.000 is ambiguous; write 1000 or 1"),
        ("Dtarget 1.500", "1.500 is ambiguous; write 1500 or 1.5"),
        ("Dtarget 2.000..0 Seconds 5", "2.000 is ambiguous"),
        ("Dtarget 1 500", "1 500 looks like one number; write 1500"),
        ("Seconds 1.200", "1.200 is ambiguous"),
    ],
)
def test_a_number_in_doubt_is_refused_with_its_fix(load, line, cause):
    with pytest.raises(InputError, match=re.escape(f"run.txt, line 2: {line.split()[0]}: {cause}")):
        load(f"Mode FS\n{line}")


def test_a_single_line_is_checked_too():
    with pytest.raises(ValueError, match=r"^Dtarget: 1\.500 is ambiguous"):
        parse_line("Dtarget 1.500")


def test_a_likely_fraction_of_a_metre_opens_with_a_warning(load, caplog):
    assert load("Dtarget 12.125") == general(Dtarget=12.125)
    assert "line 1: Dtarget: 12.125 is read as a fraction; if it is not, write 12125" in caplog.text
