"""Reading and playing cases in the official format, and the report on them."""

import json
from html.parser import HTMLParser

import pytest

from dmi.conformance.judge.replies import button_events
from dmi.conformance.official.cases import official_case
from dmi.conformance.official.vectors import read_vectors
from dmi.conformance.report import write_report
from dmi.conformance.runner import play
from dmi.conformance.spec import wire
from dmi.conformance.spec.requests import State
from dmi.errors import InputError
from support.vectors import VECTORS, needs_vectors, sample_case

NAMES = sorted(file.stem for file in VECTORS.glob("*/7c*.json"))


def played(text, folder, installed, encoding="utf-8"):
    (folder / "7c3.99.json").write_text(text, encoding, newline="\r\n")
    (vector,) = read_vectors(folder)
    return play(official_case(vector), installed)


@pytest.fixture(scope="module")
def vectors():
    return {vector.name: vector for vector in read_vectors(VECTORS)}


@needs_vectors
def test_all_cases_and_steps_are_read(vectors):
    assert (len(vectors), sum(len(vector.steps) for vector in vectors.values())) == (52, 2850)


@needs_vectors
@pytest.mark.parametrize("name", NAMES)
def test_an_official_case_passes_in_each_technology_that_it_names(name, vectors, installed):
    result = play(official_case(vectors[name]), installed)
    assert result.failures == []
    assert {outcome.label.split()[0] for outcome in result.outcomes} == set(
        vectors[name].technologies
    )


@needs_vectors
def test_the_benchs_own_bits_are_those_of_the_official_messages(vectors):
    for step in (step for vector in vectors.values() for step in vector.steps if step.message):
        packets = wire.state_report(State.DA), wire.objects(step.buttons)
        assert wire.message(step.message[0], *packets) == step.message
    (path,) = VECTORS.glob("*/7c4.1.json")
    click = bytes.fromhex(json.loads(path.read_text("utf-8"))["procedure"][0]["example_hex"])
    assert button_events(wire.packets_of(click)) == [(1, "pressed", 1000), (1, "released", 1300)]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_case_runs_in_every_technology_and_configuration(encoding, tmp_path, installed):
    result = played(sample_case(), tmp_path, installed, encoding)
    labels = ["softkey 7a.1", "softkey 7a.3", "touch 7a.1", "touch 7a.3"]
    assert [(outcome.label, outcome.failure) for outcome in result.outcomes] == [
        (label, "") for label in labels
    ]


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.sources, self.text = set(), [], ""
        self.feed(path.read_text("utf-8"))

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.sources += [value for name, value in attributes if name == "src"]

    def handle_data(self, data):
        self.text += data


def test_the_report_of_a_failure_has_its_step_its_pictures_and_only_plain_text(tmp_path, installed):
    topic = '<script src="x">alert(1)</script> & more'
    result = played(sample_case("<i>2", topic=topic, configurations=["7a.1"]), tmp_path, installed)
    page = Page(write_report([result], tmp_path))
    assert topic in page.text
    assert "touch 7a.1: step 1: button 2 at position 2 does not show ('<i>2',)" in page.text
    assert "UNISIG's cases: 0 of 1" in page.text
    assert not page.tags & {"script", "i"}
    assert len(page.sources) == 6  # For each run the screen, and the place as expected and seen.
    assert all((tmp_path / source).read_bytes().startswith(b"\x89PNG") for source in page.sources)


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("", "line 1: not JSON"),
        ("[]", "case: a text is expected"),
        ("[" * 100_000, "nested too deeply"),
        (sample_case(case="../7c2.1"), "is not a name"),
        (sample_case(technologies=["mouse"]), "technologies: 'mouse' is not one of touch, softkey"),
        (sample_case(configurations=[["7a.1"]]), "configurations: "),
        (sample_case(configurations=["7a.2"]), "step 1: 7a.2 (softkey) has no button 1"),
        (sample_case(steps=[]), "nothing to play"),
        (sample_case(steps=[7]), "steps[0]: step: a whole number is expected"),
        (sample_case().replace("141a", "141b"), "steps[0]: hex: it is not one whole message"),
        (sample_case().replace("1000010000", "1011010000"), "steps[0]: attribute: "),
        (sample_case("thirteen long"), "more than 12 characters"),
        (" " * 2**21, "larger than the limit of 1 MiB"),
    ],
    ids=lambda value: value[:20],
)
def test_a_wrong_file_is_refused_with_its_name_and_the_cause(text, complaint, tmp_path):
    (tmp_path / "7c3.99.json").write_text(text)
    with pytest.raises(InputError, match=r"7c3\.99\.json") as refusal:
        read_vectors(tmp_path)
    assert complaint in str(refusal.value)
