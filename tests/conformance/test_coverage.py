"""Every listed requirement has a case, and the reconstructions keep to what is known."""

import json
import re
from itertools import product

import pytest

from dmi.conformance.cases import built_in_cases
from dmi.conformance.spec.reconstructions import CONFIGURATIONS
from dmi.conformance.spec.requirements import GROUPS
from support.vectors import VECTORS, needs_vectors

PLAN = VECTORS.parent / "sources" / "subset-074-2-7.txt"


@pytest.mark.parametrize("group", [*(f"7{letter}" for letter in "abcdefghi"), "ntc"])
def test_every_requirement_of_a_group_has_a_case_there_in_both_technologies(group):
    cases = [case for case in built_in_cases() if case.group == group]
    assert set(GROUPS[group].clauses) <= {clause for case in cases for clause in case.clauses}
    assert all({run.technology for run in case.runs} == {"touch", "softkey"} for case in cases)


@pytest.mark.skipif(not PLAN.exists(), reason="../shared/sources is missing")
@pytest.mark.parametrize(("section", "group"), list(enumerate(GROUPS, 1))[:9])
def test_the_requirements_are_those_that_unisig_lists(section, group):
    table = PLAN.read_text("utf-8").split(f"1.{section}.2 Relevant requirements")[1]
    table = re.split(r"^(?:1\.\d|2\.) ", table, flags=re.MULTILINE)[0]
    listed = set(re.findall(r"^((?!1\.)\d+(?:\.\d+)+) ", table, re.MULTILINE))
    assert {re.search(r"[\d.]+", clause)[0] for clause in GROUPS[group].clauses} == listed


@needs_vectors
@pytest.mark.parametrize("name", [f"7a.{n}" for n in range(1, 10)])
def test_a_reconstruction_has_all_that_the_official_cases_reveal(name):
    known = json.loads((VECTORS / "configurations.json").read_text("utf-8"))[name]
    config = CONFIGURATIONS[name]
    assert config.is_unified == (known["service"] == "unified")
    assert set(config.styles["button"]) == set(known["button_ids"])
    assert set(config.icons) == set(known["icon_ids"])
    if flashing := known["flashing"]:
        assert (config.slow_hz, config.fast_hz) == (flashing["slow_hz"], flashing["fast_hz"])
        assert flashing["style"].endswith(config.flashing_style)
    for style in known["button_styles"]:
        ours = config.styles["button"][style.pop("id")]
        assert {key: getattr(ours, key) for key in style} == style
    for technology, ids in known["positions"].items():
        assert set(config.positions(technology, "button")) >= set(ids)
    for icon in known["icons"]:
        ours = config.icons[icon["id"]]
        assert ours.text_upon == icon.get("text_upon_icon", ours.text_upon)
        for relation in ("fills_area_at", "smaller_than_area_at"):
            for technology, ids in icon.get(relation, {}).items():
                for box in (config.positions(technology, "button")[id].box for id in ids):
                    assert ours.width <= box.width and ours.height <= box.height
                    assert ((ours.width, ours.height) == box.size) == (relation == "fills_area_at")


@pytest.mark.parametrize(("name", "modes"), [("3110700.1", "OS SH LS"), ("3110700.2", "SR")])
def test_era_s_cases_run_in_every_level_and_mode_above_and_below(name, modes):
    (case,) = (case for case in built_in_cases() if case.name == name)
    pattern = r"(L\d \w\w) (\d+) km/h, \w+ the national (\d+)"
    runs = [(*re.fullmatch(pattern, run.variant).groups(), run.technology) for run in case.runs]
    pairs = [f"L{level} {mode}" for level in "123" for mode in modes.split()]
    sides = [(pair, int(limit) > int(national)) for pair, limit, national, _ in runs]
    assert sorted(sides) == sorted(product(pairs, (False, True)))
    assert {(run[0], run[3]) for run in runs} == set(product(pairs, ("touch", "softkey")))
