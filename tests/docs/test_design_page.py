"""docs/designer/: its reference says what the code has, and its tutorial works."""

import os
import re
from contextlib import closing
from pathlib import Path

from PIL import Image

from dmi import resources
from dmi.view.mistakes.parts import part_inputs
from dmi.view.watch import Watch
from support.command import Command
from support.labels import shown_texts
from support.picture import COLOURS
from support.qt_tools import qmllint

TUTORIAL = (resources.ROOT / "docs" / "designer" / "README.md").read_text("utf-8")
REFERENCE = (resources.ROOT / "docs" / "designer" / "reference.md").read_text("utf-8")
SECTIONS = dict(re.findall(r"^### (\w+)\n(.+?)(?=^#|\Z)", REFERENCE, re.S | re.M))
PARTS = (resources.ROOT / "docs" / "designer" / "parts.md").read_text("utf-8")
INPUTS = {
    part: re.findall(r"`(\w+)`", cell)
    for part, cell in re.findall(r"^\| `([a-z]\w+)` \| (.+?) \|", PARTS, re.M)
}
MODULE = resources.QML / "Dmi"
FILES = dict(re.findall(r"(\w+) 1\.0 (\S+)", (MODULE / "qmldir").read_text("utf-8")))
MODELS = [
    "Theme",
    *(file.stem for file in MODULE.glob("viewmodels/*.qml") if file.stem != "ViewModel"),
]


def table(section):
    """The names in each row's first cell, with its second cell."""
    rows = re.findall(r"^\| (`.+?) \|(.*?)\|", SECTIONS[section], re.M)
    return {name: second.strip() for first, second in rows for name in names_in(first)}


def names_in(cell):
    return re.findall(r"`(.+?)`", cell)


def declared(name):
    """The members of the file's root, with their types."""
    text = (MODULE / FILES[name]).read_text("utf-8")
    found = re.findall(r"^    (?:\w+ )?(?:property (\S+)|(signal|function)) (\w+)", text, re.M)
    return {member: type or kind for type, kind, member in found}


def inherited(name):
    base = re.search(r"^(\w+) \{", (MODULE / FILES[name]).read_text("utf-8"), re.M)[1]
    return declared(name) | (inherited(base) if base in FILES else {})


def test_every_property_is_listed_with_its_type():
    assert {model: table(model) for model in MODELS} == {model: declared(model) for model in MODELS}


def test_every_row_model_is_listed_with_its_roles(touch):
    engine, roles = touch.view.pane.scene.engine.qt, {}
    for name in MODELS:
        for member in (key for key, type in declared(name).items() if type == "var"):
            value = engine.singletonInstance("Dmi", name).property(member)
            if hasattr(value, "roleNames"):
                roles[f"{name}.{member}"] = [
                    role.toStdString() for role in value.roleNames().values()
                ]
    assert {model: names_in(cell) for model, cell in table("Rows").items()} == roles


def test_the_listed_components_have_the_listed_properties():
    for name, cell in table("Components").items():
        assert set(names_in(cell)) <= set(inherited(name)), name


def test_every_part_is_listed_with_its_inputs():
    assert part_inputs() == INPUTS
    assert {name for name, type in declared("DisplayArea").items() if type == "Component"} == {
        *INPUTS
    }


def test_the_example_of_replaced_parts_works(tmp_path, open_screen):
    (file := tmp_path / "Mine.qml").write_text(re.search(r"```qml\n(.+?)```", PARTS, re.S)[1])
    assert qmllint("-I", resources.QML, file) == ""
    screen = open_screen(file=file)
    screen.send(Mode="FS", Vtrain=0)
    assert screen.colour(screen.areas["F1"].at(8, 8)) == "PASP dark"
    assert screen.colour(screen.picture().on_dial(-144, 115)) == "grey"


def test_the_shipped_layouts_use_only_what_is_listed():
    sources = "".join(file.read_text("utf-8") for file in resources.LAYOUTS.rglob("*.qml"))
    assert set(re.findall(r"(\w+) \{", sources)) & set(FILES) <= set(table("Components"))


def test_no_promised_name_has_gone():
    """The page follows the code, so it alone would not notice."""
    listed = {f"{model}.{name} {type}" for model in MODELS for name, type in table(model).items()}
    for section in ("Rows", "Components"):
        for owner, cell in table(section).items():
            listed |= {owner, *(f"{owner}.{name}" for name in names_in(cell))}
    listed |= {f"DisplayArea.{part}.{name}" for part, names in INPUTS.items() for name in names}
    lines = Path(__file__).with_name("promised_names.txt").read_text("utf-8").splitlines()
    promised = {line for line in lines if not line.startswith("#")}
    assert promised - listed == set(), "users' layouts rely on these"
    assert listed - promised == set(), "add these to promised_names.txt"


def test_the_tutorial(tmp_path, open_screen, caplog):
    copy, diff = re.findall(r"```console\n\$ dmi (.+)\n([^`]*)", TUTORIAL)
    (name, component), (air_name, air), theme = re.findall(
        r"Save this as `(.+?)`:\n\n```\w+\n(.+?)```", TUTORIAL, re.S
    )
    (file, line, place), (_, air_line, _) = re.findall(
        r"In `(.+?)`, add `(.+?)` above `(.+?)`", TUTORIAL
    )
    with Command(tmp_path) as dmi:
        assert dmi.run(*copy[0].split()).output().replace(os.sep, "/") == copy[1]
        dmi.write(file, (tmp_path / file).read_text("utf-8").replace(place, f"{line}\n{place}"))
        dmi.write(name, component)
        screen = open_screen(file=tmp_path / file)
        with closing(Watch(screen.clock, screen.view.pane)):
            dmi.write(name, component.replace("Speed.train", "Sped.train"))
            screen.advance(0.2)
        assert "Margin.qml, line 8: ReferenceError" in caplog.text
        dmi.write(name, component.replace("Speed.train", "Speed.trian"))
        checked = dmi.run("design", "check", file)
        assert (checked.status, 'Speed has no member "trian"' in checked.stdout) == (1, True)
        dmi.write(name, component)
        assert dmi.run(*diff[0].split()).stdout == diff[1]
        dmi.write(air_name, air)
        dmi.write(file, (tmp_path / file).read_text("utf-8").replace(place, f"{air_line}\n{place}"))
        assert qmllint(*(tmp_path / "mine").glob("*.qml")) == ""
        (folder := (tmp_path / theme[0]).parent).mkdir()
        dmi.write(*theme)
        screen = open_screen(file=tmp_path / file, theme=folder)
        screen.send(Mode="FS", Extra="BrakePipe=4.8")
        screen.tap((610, 340))
        assert screen.answers() == [{"Extra": "Horn=1"}, {"Extra": "Horn=0"}]
        assert "4.8 bar" in shown_texts(screen)
        assert screen.colour((610, 440)) == (0x06, 0x20, 0x1A)
        dmi.run("snapshot", "tour", "--at", 30, "--layout", file, "-o", "a.png").output()
    g6_to_g10 = Image.open(tmp_path / "a.png").convert("RGB").crop((418, 457, 725, 518))
    assert COLOURS["orange"] in [colour for _, colour in g6_to_g10.getcolors(2**16)]
