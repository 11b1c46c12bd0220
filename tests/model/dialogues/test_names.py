"""Names from the configuration are not the display's texts, so 5.5.1.3 leaves them alone."""

import pytest
from attrs import evolve

from dmi.model.onboard import NationalSystem, Onboard
from support.rig import Rig

NAME = "Special"  # Also the title of a window.
ONBOARD = Onboard(
    national_systems=(NationalSystem(NAME, 9),),
    radio_networks=(NAME,),
    train_types=(evolve(Onboard().train_types[0], name=NAME),),
)
CATALOGUE = {NAME: "Spezial", "Main": "Haupt"}


@pytest.mark.parametrize(
    ("menus", "key"),
    [(["key3"], "key1"), (["key5"], "key5"), (["key10", "key6"], "key1")],
    ids=["train type", "national system", "radio network"],
)
def test_a_name_that_reads_like_a_phrase_is_not_translated(menus, key):
    rig = Rig(onboard=ONBOARD, catalogues=lambda language: CATALOGUE)
    rig.send(Mode="SR", ETCSLevel="2", Vtrain=0)
    stack, buttons = rig.display.dialogues.stack, rig.display.input
    buttons.activate("main")
    assert stack.top.view().title == "Haupt"
    for button in (*menus, key):
        buttons.activate(button)
    assert buttons.find(key).label == NAME
    assert stack.top.view().fields[0].text == NAME
