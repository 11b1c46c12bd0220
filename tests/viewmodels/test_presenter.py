"""From the EVC's bytes to the view-models and back, with no QML engine and no window."""

import pytest
from PySide6.QtCore import SignalInstance
from PySide6.QtGui import QFont
from PySide6.QtTest import QSignalSpy

from dmi.clock import ManualClock
from dmi.design.gallery import gallery
from dmi.design.situation import blank_display
from dmi.model.publisher import Change
from dmi.view.application import start_qt
from dmi.viewmodels.base import ViewModel
from dmi.viewmodels.presenter import Presenter
from support.rig import Rig

BRAKING = {"Mode": "FS", "Supervision1": "TSM", "Supervision2": "IndS", "Vperm": 100, "Vtarget": 40}


@pytest.fixture
def shown(rig):
    return Presenter(rig.display)


def column(rows, name):
    role = next(role for role, found in rows.roleNames().items() if found == name.encode())
    return [rows.data(rows.index(row), role) for row in range(rows.rowCount())]


def test_speed_and_target(rig, shown):
    rig.send(**BRAKING, Vtrain=90, Dtarget=504)
    assert (shown.speed.train, shown.speed.permitted, shown.speed.target) == (90, 100, 40)
    assert shown.speed.pointerAngle == 0  # 8.2.1.1: half of the dial's range is straight up.
    assert shown.speed.pointerColour == "yellow"  # Table 8
    assert shown.target.digits == "500"  # 8.2.2.2


def test_a_new_speed_notifies_only_what_depends_on_it(rig, shown):
    rig.send(**BRAKING, Vtrain=90)
    spies = {
        name: QSignalSpy(getattr(shown.speed, f"{name}Changed")) for name in shown.speed.members
    }
    rig.send(Vtrain=89)
    changed = {name for name, spy in spies.items() if spy.count()}
    assert changed == {"train", "pointerAngle", "digits"}


def test_a_hidden_pointer_keeps_its_place(rig, shown):
    rig.send(**BRAKING, Vtrain=90)
    rig.disconnect()
    assert (shown.speed.pointerShown, shown.speed.pointerAngle) == (False, 0)


def test_planning_rows(rig, shown):
    rig.send(**BRAKING, Dstart=0)
    rig.send_profile("GradientProfile", (400, 5.0), (1500, -12.0))
    assert shown.planning.shown
    assert column(shown.planning.gradients, "permille") == [5, 12]
    assert column(shown.planning.gradients, "downhill") == [False, True]


def test_a_touch_opens_a_window(rig, shown):
    rig.send(Mode="FS", Vtrain=0)
    shown.buttons.touched.emit(shown.buttons.settings.objectName())
    rig.advance(0)
    assert shown.buttons.settings.pressed
    shown.buttons.released.emit("settings")
    rig.advance(0)
    assert (shown.dialogue.kind, shown.dialogue.title) == ("menu", "Settings")
    assert shown.buttons.close.shown
    assert shown.buttons.keys[0].shown


@pytest.mark.parametrize("ending", ["slides off", "is cancelled"])
def test_a_touch_that_ends_otherwise_does_nothing(rig, shown, ending):
    rig.send(Mode="FS", Vtrain=0)
    shown.buttons.touched.emit("settings")
    if ending == "slides off":
        shown.buttons.slid.emit("settings", False)
    else:
        shown.buttons.cancelled.emit("settings")
    shown.buttons.released.emit("settings")
    rig.advance(0)
    assert (shown.dialogue.kind, shown.buttons.settings.pressed) == ("", False)


def test_texts_are_wrapped_to_the_measured_box(qapp, rig, shown):
    rig.send(Mode="FS", TextMsg="Wet rails")
    assert column(shown.messages.lines, "wording") == ["Wet rails"]
    start_qt(off_screen=True)  # Off screen, Windows has no font of its own.
    font = QFont("Arimo")
    font.setPixelSize(20)
    shown.messages.boxMeasured.emit(5, 60, font, font)
    rig.advance(0)
    assert column(shown.messages.lines, "wording") == ["Wet", "rails"]


def test_after_a_switch_only_the_new_display_is_shown_and_touched(rig, shown):
    other = Rig()
    shown.switch_to(other.display)
    other.send(Mode="FS")
    other.send(Mode="OS", Ack="Mode")
    rig.send(Mode="SH", Ack="Mode")
    assert (shown.status.mode, shown.status.announcementSymbol) == ("FS", "MO08")
    shown.buttons.touched.emit("ack")
    other.advance(2.1)
    shown.buttons.released.emit("ack")
    other.advance(0)
    assert (other.answers(), rig.answers()) == ([{"Ack": "Mode"}], [])


def test_no_situation_sets_a_misspelt_property(rig, shown):
    """Within a class, mypy takes an assignment to an unknown name for a new attribute."""
    for situation in gallery({}):
        display = blank_display(clock := ManualClock(), {})
        situation.bring_about(display, clock)
        shown.switch_to(display)
        shown.refresh(Change.EVERYTHING)
    models = [model for model in vars(shown).values() if isinstance(model, ViewModel)]
    assert len(models) == 10
    for model in (*models, shown.buttons.main):
        names = {name for name, held in vars(model).items() if not isinstance(held, SignalInstance)}
        assert {name for name in names if name[0] != "_"} <= set(model.members)
