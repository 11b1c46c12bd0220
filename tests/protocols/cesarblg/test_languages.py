"""The EVC matches an answer against the words of the language that it has at that moment."""

import json

import pytest

from support.cesarblg import command, entry, field, snapshot


def train_data(label, value):
    return snapshot(entry("train_data_window", "Data", field(label, "YesNo") | {"Value": value}))


def completed(rig):
    """What the EVC hears when the driver says that the entry is complete."""
    rig.press_button("yes")
    said = rig.sent[12:].decode().removeprefix("json(").removesuffix(")")
    rig.sent.clear()
    return json.loads(said)["DataInputResult"] if said else None


@pytest.mark.parametrize("is_named_first", [True, False])
@pytest.mark.parametrize(
    ("language", "label", "yes"),
    [("de", "Dicht", "Ja"), ("cs", "Těsný", "Ano"), ("de", "Airtight", "Yes")],
    ids=["German", "only from a simulator", "without its file"],
)
def test_a_yes_stays_a_yes(linked, language, label, yes, is_named_first):
    frames = [train_data(label, yes), command(f"language({language})")]
    linked.feed(b"".join(frames[::-1] if is_named_first else frames))
    assert completed(linked) == {label: yes}


def test_a_window_from_before_a_change_of_language_is_not_answered(linked):
    english = train_data("Airtight", "Yes")
    linked.feed(command("language()") + english + command("language(sv)") + english)
    assert completed(linked) is None
    linked.feed(snapshot() + train_data("Tät", "Ja"))
    assert completed(linked) == {"Tät": "Ja"}
