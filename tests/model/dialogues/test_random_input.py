"""Seeded runs of presses, messages, time and lost links, which never raise or get stuck."""

import random

import pytest

from dmi.model.button_names import OF_SUB_WINDOWS, SOFT_KEYS
from dmi.model.checks import Range
from dmi.model.onboard import Onboard
from support.rig import Rig

ONBOARDS = (
    Onboard(),
    Onboard(levels=("2", "3"), radio_systems=("GSM-R", "FRMCS"), train_data="fixed"),
    Onboard(
        levels=("2",),
        radio_systems=("FRMCS",),
        radio_networks=(),
        train_data="flexible",
        modifiable=("category", "brake_percentage", "max_speed"),
        preset={"category": "FG1", "brake_percentage": "20", "max_speed": "200"},
        ranges={"brake_percentage": Range(resolution=0.1)},
    ),
)
FLAGS = """Busy PositionValid TrainDataAcked EmergencyStop NonLeadingInput GSMRRegistered
    FRMCSRegistered BMMInhibited TrackAheadFree Airtight"""
ITEMS = {
    **dict.fromkeys(FLAGS.split(), (True, False)),
    "Mode": ("SB", "SB", "SR", "FS", "SH", "TR", "PT", "NL", "SN", "IS"),
    "ETCSLevel": ("0", "1", "2", "3", "NTC"),
    "Vtrain": (0, 0, 0, 4),
    "RadioConn": ("Up", "Lost"),
    "RadioType": ("FRMCS", "FRMCS+GSM-R", "GSM-R"),
    "RadioNetworks": (",", "A,B", ",".join("abcdefghijklmn")),
    "LevelsSupported": ("2", "LS", "?"),
    "ButtonsDisabled": (("RBCData", "Start"),),
    "VBCStored": ("1,2,x", "²,٣"),
    "DriverIDText": ("A B", "²", "9" * 30),
    "RBCID": (1, 2**31 - 1),
    "RBCPhone": ("+420", "1"),
    "TrainLength": (0, 2000, 2**31 - 1),
    "TrainCat": ("FG1", "PASS1"),
    "Vmax": (-0.0, 141.3, 200),
    "VSR": (1e-9, 40),
    "DSR": (0.5, 1e9),
}
TOUCH_BUTTONS = ("main", "override", "dataView", "special", "settings", "ack", *OF_SUB_WINDOWS)
# So that entries get finished.
WEIGHTS = {"H7": 5, "yes": 5, "data1": 5, "data2": 5, "language": 0.1}


def press_any(rig, chance, disturbed=0.05):
    """An enabled button that the layout has, held long enough for any type."""
    slots = SOFT_KEYS if rig.display.technology.soft_keys else TOUCH_BUTTONS
    live = {
        slot for one in rig.display.buttons.live() if one.enabled for slot in (one.name, one.key)
    }
    if enabled := [slot for slot in (*slots, "language") if slot in live]:
        weights = [WEIGHTS.get(slot, 1) for slot in enabled]
        rig.display.input.press(chance.choices(enabled, weights)[0], "test")
        if chance.random() < disturbed:
            disturb(rig, chance)
        rig.advance(2 if chance.random() < 0.4 else 0)
        rig.display.input.release("test")


def disturb(rig, chance):
    kind = chance.random()
    if rig.session is None:
        rig.connect()
        rig.send(Mode=chance.choice(ITEMS["Mode"]), Vtrain=0)
    elif kind < 0.02:
        rig.disconnect()
    elif kind < 0.05:
        rig.send(Mode="OS", Ack="Mode")
    elif kind < 0.3:
        rig.advance(chance.choice((0.3, 1, 6)))
    else:
        name = chance.choice([*ITEMS, "Mode", "Mode", "Vtrain", "ETCSLevel"])
        rig.send((name, chance.choice([*ITEMS[name], *ITEMS[name], None])))


def leave_every_window(rig, chance):
    """With the train at a stand and an EVC that bars nothing, the driver gets out."""
    for _ in range(1000):
        if rig.display.dialogues.stack.top is None:
            return
        if rig.session:
            rig.send(Busy=False, Vtrain=0, ButtonsDisabled=None)
        rig.advance(5)
        slot = "H3" if rig.display.technology.soft_keys else "close"
        if rig.display.input.find(slot) and chance.random() < 0.2:
            rig.display.input.press(slot, "test")
            rig.display.input.release("test")
        else:
            press_any(rig, chance, disturbed=0)
    pytest.fail(f"stuck in {rig.display.dialogues.stack.top.view()}")


def run(rig, seed, steps, press):
    chance = random.Random(seed)
    rig.send(Mode="SB", Vtrain=0)
    for _ in range(steps):
        (disturb if chance.random() < 0.2 else press)(rig, chance)
        if top := rig.display.dialogues.stack.top:
            assert top.view().title
        assert all(None not in answer.values() for answer in rig.answers())
    leave_every_window(rig, chance)
    assert rig.display.input.find("main")


@pytest.mark.parametrize("soft_keys", [False, True])
@pytest.mark.parametrize("onboard", range(len(ONBOARDS)))
def test_any_sequence_of_enabled_buttons(onboard, soft_keys):
    for seed in range(16):
        rig = Rig(onboard=ONBOARDS[onboard])
        rig.display.technology.soft_keys = soft_keys
        run(rig, seed, 12 * seed, press_any)


def test_any_touch_or_key_on_the_drawn_display(screen):
    def press(screen, chance):
        if chance.random() < 0.7:
            press_any(screen, chance)
        elif screen.layout == "touch":
            screen.tap((chance.randrange(640), chance.randrange(480)), chance.choice((0, 2)))
        else:
            screen.key(chance.choice(SOFT_KEYS), chance.choice((0, 2)))

    run(screen, 1, 400, press)
