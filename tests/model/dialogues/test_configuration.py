"""The [onboard] table of `dmi run --config`, and its example."""

import re

import pytest
from attrs import asdict, fields_dict

from dmi.cli.run import command
from dmi.errors import InputError
from dmi.model.onboard import Onboard
from dmi.model.preferences import Settings
from dmi.recording.setup import Setup, as_json, read_setup
from support.command import ROOT
from support.driver import DELAY, MAIN, TRAIN_DATA

EXAMPLE = ROOT / "examples" / "dmi.toml"
TRAIN = (
    'name = "A", category = "FG1", length = 100, brake_percentage = 70, max_speed = 80, '
    'axle_load = "A", airtight = false, loading_gauge = "G1"'
)


def configured(path):
    return command.make_context("run", ["--config", str(path)]).meta["onboard"]


def trains(*tables):
    return f"train_types = [{', '.join(f'{{ {entry} }}' for entry in tables)}]"


def test_the_example_shapes_flexible_entry(open_driver):
    driver = open_driver(configured(EXAMPLE), Mode="SR")
    driver.open(MAIN)
    driver.select(TRAIN_DATA)
    driver.switch()
    driver.fill(4, "14")
    assert driver.sees.echoes()["Length (m)"] == "++++"
    driver.fill("15", "70", "105")
    driver.complete()
    assert driver.sees.echoes()["Train category"] == "????"
    driver.complete(DELAY)
    driver.enter()
    entered = {"TrainCat": "FG2", "TrainLength": 15, "BrakePrcnt": 70, "Vmax": 105}
    assert driver.screen.answers() == [entered | {"ALC": "C2", "Airtight": False, "LoadG": "G1"}]


@pytest.mark.parametrize(
    ("encoding", "change"),
    [
        ("utf-8-sig", lambda text: text.replace("\n", "\r\n")),
        ("utf-16", lambda text: text.replace("\n", "\n\n")),
        ("cp1250", lambda text: text.replace("152.5", "152,5").replace("0.5", "0,5")),
        ("utf-8", lambda text: re.sub(r"(?m)^\w+|^\[.*", lambda key: key[0].upper(), text)),
        ("utf-8", lambda text: text.replace('"switchable"', "“Switchable”")),
        ("utf-8", lambda text: re.sub(r"= ([0-9.]+)", r'= "\1"', text)),
        ("utf-8", lambda text: text.replace("[0, 1, 2]", '["0", "1", "2"]')),
    ],
)
def test_it_reads_the_same_however_it_was_saved(tmp_path, encoding, change):
    path = tmp_path / "dmi.toml"
    path.write_bytes(change(EXAMPLE.read_text("utf-8")).encode(encoding))
    assert repr(configured(path)) == repr(configured(EXAMPLE))
    assert configured(path).train_types[0].name == "Rychlík"


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("level = [1]", "unknown key 'level'; did you mean levels?"),
        ("levels = [1, 4]", "levels[1]: '4' is not one of 0, 1, 2, 3"),
        ('levels = "12"', "levels: a list in square brackets is expected"),
        ("levels = []\nnational_systems = []", "a level or a national system is needed"),
        ('national_systems = [{ name = "A" }]', "national_systems[0].nid_ntc: it is missing"),
        ('national_systems = [{ name = "A", nid_ntc = 256 }]', "nid_ntc: 256 is outside 0 to 255"),
        (
            'national_systems = [{ name = "A", nid_ntc = 1 }, { name = "B", nid_ntc = 1 }]',
            "national_systems[1]: nid_ntc: '1' is given twice",
        ),
        ("radio_systems = []", "radio_systems: 0 entries; 1 to 2 are allowed"),
        ('radio_networks = [""]', "radio_networks[0]: a name has 1 to 20 characters"),
        ('train_data = "free"', "train_data: 'free' is not one of fixed, flexible, switchable"),
        ('modifiable = ["lenght"]', "modifiable: unknown key 'lenght'; did you mean length?"),
        ("preset = 5", "preset: a table is expected"),
        ('preset = ["length"]', "preset: a table is expected"),
        ("preset.max_speed = 142", "preset: max_speed: 142 is not 0 to 600 in steps of 5"),
        ('preset.length = "long"', "preset: length: 'long' is not a number"),
        ('preset.loading_gauge = "G2"', "loading_gauge: 'G2' is not one of G1, GA, GB, GC"),
        ("choices.category = []", "choices: category: the list is empty"),
        ('choices.axle_load = ["Z"]', "choices: axle_load: 'Z' is not one of A, HS17"),
        ("ranges.length = [1, 2]", "ranges['length']: a table is expected"),
        ("ranges.length.technical = { min = 9, max = 1 }", "min 9 is above max 1"),
        ("ranges.length.technical.min = nan", "'nan' is not a number"),
        ("ranges.length.technical.min = 5000", "length: no value is left in 0 to 4095"),
        ("ranges.length.resolution = 0.5", "resolution: 0.5 is not a positive whole number"),
        ('cross_checks = [{ kind = "technical" }]', "cross_checks[0].require: it is missing"),
        (
            'cross_checks = [{ kind = "technical", require.category.max = 1 }]',
            "category: one_of is missing",
        ),
        (
            'cross_checks = [{ kind = "technical", when.length.max=1, require.sr_speed.max=1 }]',
            "a check cannot span two windows",
        ),
        (trains(), "train_types: 0 entries; 1 to 100 are allowed"),
        (trains(TRAIN, TRAIN), "train_types[1]: name: 'A' is given twice"),
        (trains(TRAIN.replace("70", "9")), "'A': brake_percentage: 9 is not 10 to 250"),
        (trains(TRAIN.replace("100", "1501")), "'A' fails the technical cross-check of category"),
    ],
)
def test_a_wrong_table_is_refused_with_file_key_and_reason(tmp_path, line, cause):
    path = tmp_path / "dmi.toml"
    path.write_text(f"[onboard]\n{line}\n")
    with pytest.raises(InputError) as refusal:
        configured(path)
    assert str(refusal.value).startswith(f"{path}, line 2: onboard")
    assert cause in str(refusal.value)


def test_the_manual_has_every_key_of_the_table():
    manual = (ROOT / "docs" / "integrator/configuration.md").read_text("utf-8")
    assert [key for key in fields_dict(Onboard) if f"| `{key}` |" not in manual] == []


def test_a_train_type_or_a_preset_beyond_the_conversion_model_is_read_and_recorded(tmp_path):
    train = TRAIN.replace("FG1", "PASS1").replace("100", "2000").replace("70", "10")
    path = tmp_path / "dmi.toml"
    path.write_text(f"[onboard]\npreset.max_speed = 300\n{trains(train.replace('80', '300'))}\n")
    onboard = configured(path)
    assert (onboard.train_types[0].max_speed, onboard.preset) == ("300", {"max_speed": "300"})
    setup = Setup("2020-01-01T00:00", 180, False, Settings(), onboard)
    assert asdict(read_setup(path, as_json(setup))) == asdict(setup)
