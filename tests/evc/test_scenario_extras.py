"""Own values in a scenario."""

import pytest

from dmi.cli.evc_text import describe
from dmi.evc.scenario import load_scenario, parse_line


def test_they_repeat_on_a_line_and_run_through_ranges(tmp_path):
    (path := tmp_path / "s.txt").write_text(
        'Seconds 3 Extra "A=5..3.5" Extra B=0..-2 Extra "C=x y"\nExtra A=1..2 Extra B= Extra null'
    )
    assert [describe(second.messages[0]) for second in load_scenario(path)] == [
        'Extra "A=5" Extra "B=0" Extra "C=x y"',
        'Extra "A=4.25" Extra "B=-1"',
        'Extra "A=3.5" Extra "B=-2"',
        'Extra "A=1..2" Extra "B=" Extra null',
    ]


@pytest.mark.parametrize(
    ("line", "complaint"),
    [
        ("Extra BrakePipe 4.8", "Extra: write it as name=value"),
        ("Extra A=" + "x" * 257, "Extra: the value of A is longer than 256 characters"),
        ("Extra A=1..2 Extra A=2..3 Seconds 2", "Extra A: two ranges"),
    ],
)
def test_a_mistake_is_named(line, complaint):
    with pytest.raises(ValueError, match=complaint):
        parse_line(line)
