"""When supervision calls for a sound (chapter 7, 8.2.2)."""

import pytest


def status(words, **values):
    monitoring, state = words.split()
    return {"Supervision1": monitoring, "Supervision2": state, **values}


CEILING = status("CSM NoS")
TARGET = status("TSM IndS", Vtarget=60, Dtarget=900)
RULES = {
    "CSM to TSM": ("FS", CEILING, TARGET, ["info"]),
    "CSM with target to TSM": ("FS", status("CSM NoS", Vtarget=60), TARGET, ["info"]),
    "CSM to RSM": ("OS", CEILING, status("RSM IndS"), ["info"]),
    "CSM to TSM in LS": ("LS", CEILING, TARGET, []),
    "CSM to RSM in LS": ("LS", CEILING, status("RSM IndS"), []),
    "CSM to TSM in AD": ("AD", CEILING, TARGET, []),
    "CSM to RSM in AD": ("AD", CEILING, status("RSM IndS"), []),
    "another target in AD": ("AD", TARGET, {"Vtarget": 0}, []),
    "over-speed in AD": ("AD", TARGET, status("TSM OvS"), []),
    "warning in AD": ("AD", CEILING, status("CSM WaS"), []),
    "time to indication in AD": ("AD", CEILING, {"TTI": 13}, []),
    "TSM to RSM": ("FS", TARGET, status("RSM IndS"), []),
    "TSM to CSM": ("FS", TARGET, status("CSM NoS", Vtarget=None), []),
    "another target speed": ("FS", TARGET, {"Vtarget": 0}, ["info"]),
    "a further target": ("FS", TARGET, {"Dtarget": 2000}, ["info"]),
    "another target in LS": ("LS", TARGET, {"Vtarget": 0}, []),
    "the same target nearer": ("FS", TARGET, {"Dtarget": 800}, []),
    "over-speed in CSM": ("FS", CEILING, status("CSM OvS"), []),
    "over-speed in TSM": ("FS", TARGET, status("TSM OvS"), ["overspeed"]),
    "warning in CSM": ("FS", status("CSM OvS"), status("CSM WaS"), ["warning repeated"]),
    "warning in TSM": ("FS", status("TSM OvS"), status("TSM WaS"), ["warning repeated"]),
    "warning over": ("FS", status("CSM WaS"), CEILING, ["warning stopped"]),
    "warning to intervention": ("FS", status("CSM WaS"), status("CSM IntS"), ["warning stopped"]),
    "intervention over": ("FS", status("CSM IntS"), CEILING, ["info"]),
    "brake released": ("FS", {"Brake": True}, {"Brake": False}, ["info"]),
    "time to indication appears": ("FS", status("CSM NoS", TTI=14), {"TTI": 13}, ["info"]),
    "time to indication runs": ("FS", status("CSM NoS", TTI=13), {"TTI": 5}, []),
    "time to indication toggled off": ("OS", CEILING, {"TTI": 13}, []),
    "first-group text": ("FS", CEILING, {"TextMsg": "x"}, ["info"]),
    "second-group text": ("FS", CEILING, {"TextGroup": 2, "TextMsg": "x"}, []),
    "two reasons at once": ("FS", CEILING, TARGET | {"TextMsg": "x"}, ["info"]),
}


@pytest.mark.parametrize(("mode", "before", "after", "sounds"), RULES.values(), ids=RULES)
def test_a_change_sounds_once(rig, mode, before, after, sounds):
    rig.send(Mode=mode, **before)
    rig.sounds()
    for speed in (50, 51, 52):
        rig.advance(1)
        rig.send(Vtrain=speed, **after)
    assert rig.sounds() == sounds


def test_a_brake_release_is_silent_only_if_the_driver_acknowledged(rig):
    rig.send(Mode="FS", Brake=True)
    rig.send(Brake=True, Ack="Brake")
    rig.acknowledge()
    rig.advance(1)
    rig.sounds()
    rig.send(Brake=False)
    assert rig.sounds() == []
    rig.send(Brake=True)
    rig.send(Brake=False)
    assert rig.sounds() == ["info"]
