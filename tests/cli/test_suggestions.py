import pytest

from dmi.errors import suggest

NAMES = ("auto", "lever", "snapshot", "TSM")


@pytest.mark.parametrize(
    ("word", "name"),
    [("levr", "lever"), ("AUTP", "auto"), ("tms", "TSM"), ("snap", "snapshot")],
)
def test_a_near_name_is_offered(word, name):
    assert suggest(word, NAMES) == f"did you mean {name}?"


@pytest.mark.parametrize("word", ["pause", "zzzz", "stop", "level crossing", ""])
def test_without_a_near_name_a_few_are_listed_and_many_are_not(word):
    assert suggest(word, NAMES) == "choose from auto, lever, snapshot, TSM"
    assert suggest(word, [f"key{number}" for number in range(50)]) == "no known name is like that"


@pytest.mark.parametrize(
    ("word", "hint"),
    [
        ("zzzz", "choose from run, evc, snapshot,"),
        ("--pause", "No such option '--pause'; no known name is like that"),
        ("--layuot", "did you mean --layout?"),
    ],
)
def test_commands_and_options_follow_the_same_rule(dmi, word, hint):
    assert hint in dmi.run(word).complaint()
