"""A text from outside is no formula, wherever a spreadsheet splits the table."""

import csv
import io
import re
from datetime import datetime

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from dmi.report.run import Reaction, Run
from dmi.report.tables import tables


def table_with(text):
    run = Run(datetime(2000, 1, 1), 9, reactions=[Reaction(1, 2, f"Text: {text}", "withdrawn")])
    return b"".join(tables(run)["acknowledgements.csv"]).decode()


def rows(table, delimiter=","):
    return list(csv.reader(io.StringIO(table, newline=""), delimiter=delimiter))


@given(st.text(';\t\r\n ",=+-@a'))
@example("a;=1+1")
@example('a;"@SUM(1)"\t-2\n+3\r =4')
def test_no_cell_begins_as_a_formula(text):
    table = table_with(text)
    cells = [cell for delimiter in ",;\t" for row in rows(table, delimiter) for cell in row]
    cells += re.split("[;\t\r\n]", table)  # As a spreadsheet that heeds no quotes at all.
    assert [cell for cell in cells if cell.lstrip(' "').startswith(tuple("=+-@"))] == []
    _, (*before, subject, outcome, seconds, _, _, version) = rows(table)
    assert [*before, outcome, seconds, version] == ["1.00", "2.00", "withdrawn", "", "1"]
    assert subject.replace("'", "") == f"Text: {text}"


@pytest.mark.parametrize(
    ("text", "cell"),
    [
        ("Slope -5 = steep", "Text: Slope -5 = steep"),
        ('Stop, "now"', '"Text: Stop, ""now"""'),
        ("Stop; wait", '"Text: Stop; wait"'),
        ("a;=1+1", '"Text: a;\'=1+1"'),
    ],
)
def test_only_what_could_be_misread_is_changed(text, cell):
    assert table_with(text).splitlines()[1] == f"1.00,2.00,{cell},withdrawn,,1,no,1"
