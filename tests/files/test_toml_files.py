import pytest

from dmi.errors import InputError
from dmi.files.toml import read_toml


@pytest.fixture
def read(tmp_path):
    def read(text):
        (tmp_path / "a.toml").write_bytes(text.encode())
        return read_toml(tmp_path / "a.toml")

    return read


@pytest.mark.parametrize(
    ("text", "table"),
    [
        ("Link-Timeout = 2", {"link_timeout": 2}),
        ("[Touch]\nMoved-Areas = [{ X = 5 }]", {"touch": {"moved_areas": [{"x": 5}]}}),
        ("a = 2,5 # seconds", {"a": 2.5}),
        ("a = 0,125", {"a": 0.125}),
        ("a = { b = 0,5, c = True, d = “x” }", {"a": {"b": 0.5, "c": True, "d": "x"}}),
        ('a = "{ b = 0,5, c = True }"', {"a": "{ b = 0,5, c = True }"}),
        ("a = TRUE", {"a": True}),
        ("a = “touch”", {"a": "touch"}),
        ("a\N{NO-BREAK SPACE}= 1", {"a": 1}),
        ("format = 1\na = 1", {"a": 1}),
        ('format = "1"\na = 1', {"a": 1}),
        ('a = [1,5]\nb = "2,5 True"', {"a": [1, 5], "b": "2,5 True"}),
    ],
)
def test_toml_as_people_type_it(read, text, table):
    assert read(text) == table


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a = 1,500", "line 1: a = 1,500 is ambiguous; write 1500 or 1.500"),
        ("dial = 140\nDial = 180", "line 2: 'Dial' is given twice"),
        ("format = 2", "line 1: format: this release reads 1"),
        ("a = 1\nb = touch", "line 2"),
        pytest.param("a = " + "[" * 5000, "line 1: nested", id="deep"),
    ],
)
def test_refusals_name_the_file_and_the_cause(read, text, cause):
    with pytest.raises(InputError, match=rf"a\.toml, {cause}"):
        read(text)
