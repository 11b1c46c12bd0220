"""The speeds as numbers, which follow the standard's rules on what may be shown."""

import pytest

LIMITS = {"Vtrain": 85, "Vperm": 80, "Vtarget": 40, "VSBI": 90, "Vrel": 30, "Dtarget": 504}
NAMES = ("train", "permitted", "target", "intervention", "release")


def values(screen):
    engine = screen.view.pane.scene.engine.qt
    speed, target = (engine.singletonInstance("Dmi", name) for name in ("Speed", "Target"))
    return (*map(speed.property, NAMES), target.property("distance"))


@pytest.mark.parametrize(
    ("mode", "status", "expected"),
    [
        ("FS", "OvS", (85, 80, 40, 90, 30, 504)),
        ("FS", "IndS", (85, 80, 40, -1, 30, 504)),  # Table 9
        ("OS", "OvS", (85, -1, -1, -1, -1, -1)),  # Table 15: not until it is toggled on.
    ],
)
def test_numbers_show_as_their_objects_do_and_go_with_the_link(touch, mode, status, expected):
    touch.send(Mode=mode, Supervision1="TSM", Supervision2=status, **LIMITS)
    assert values(touch) == expected
    touch.disconnect()
    assert values(touch) == (-1,) * 6
