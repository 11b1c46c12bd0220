"""The port fits an EVC that runs the dialogues itself. The driver works by finger and by keys."""

import pytest

from dmi.etcs import items, windows
from dmi.etcs.terms import Mode
from dmi.etcs.windows import EntryField, EvcWindow, Keys, MenuEntry, WindowButton, WindowShown
from support import driver as drivers

MAIN = EvcWindow("Main", entries=(MenuEntry("Start", enabled=False), None, MenuEntry("Data")))
DATA = EvcWindow(
    "Train data",
    fields=(EntryField("Length", Keys.NUMERIC), EntryField("Gauge", Keys.DEDICATED, "", ("G1",))),
    question="Complete?",
)


class Cab:
    def __init__(self, screen):
        self.screen, self._heard = screen, []
        is_touch = screen.layout == "touch"
        self.driver = drivers.Finger(screen) if is_touch else drivers.Keys(screen, screen)
        screen.display.evc.outbox.listener = self._heard.append
        self.tell(items.MODE.of(Mode.SB), WindowShown(None))

    def tell(self, *updates):
        self.screen.display.evc.receive(updates)
        self.screen.advance(0)

    def heard(self):
        heard, self._heard[:] = list(self._heard), []
        return heard

    @property
    def view(self):
        top = self.screen.display.dialogues.stack.top
        return top and top.view()


@pytest.fixture
def cab(screen):
    return Cab(screen)


def test_the_display_opens_and_closes_nothing_by_itself(cab):
    assert cab.view is None  # Not even Driver ID, although the mode is SB.
    cab.driver.open(drivers.MAIN)
    assert (cab.heard(), cab.view) == ([WindowButton.MAIN], None)
    cab.tell(WindowShown(MAIN))
    cab.driver.close()
    assert (cab.heard(), cab.view.title) == ([WindowButton.CLOSE], "Main")
    cab.tell(WindowShown(None))
    assert cab.view is None


def test_a_menu_reports_only_its_enabled_buttons(cab):
    cab.tell(WindowShown(MAIN))
    cab.driver.select(1)
    cab.driver.select(3)
    assert cab.heard() == [windows.MenuChosen("Data")]
    cab.tell(WindowShown(EvcWindow("Main", entries=(MenuEntry("Start"),))))
    cab.driver.select(1)
    assert cab.heard() == [windows.MenuChosen("Start")]


def test_typing_survives_a_repeated_window(cab):
    window = WindowShown(EvcWindow("Driver ID", fields=(EntryField("", Keys.NUMERIC),)))
    cab.tell(window)
    cab.driver.type("04")
    cab.tell(window)
    cab.driver.fill("7")
    assert cab.heard() == [windows.EntryCompleted({"": "047"})]


def test_the_evc_checks_each_field(cab):
    cab.tell(WindowShown(DATA))
    cab.driver.fill("5000")
    assert cab.heard() == [windows.FieldEntered("Length", "5000")]
    cab.tell(windows.FieldChecked("Length", "5000", "technical"))
    assert (cab.view.lines[0].value, cab.view.lines[0].value_colour) == ("++++", "red")  # 10.3.4.2
    cab.driver.fill("200")
    cab.tell(windows.FieldChecked("Length", "5000"))  # A late answer is for another value.
    assert not cab.view.fields[0].accepted
    cab.tell(windows.FieldChecked("Length", "200"))
    cab.driver.fill(1)
    cab.tell(windows.FieldChecked("Gauge", "G1"))
    cab.driver.complete()
    assert cab.heard()[-1] == windows.EntryCompleted({"Length": "200", "Gauge": "G1"})


def test_validation_and_data_view_show_the_evcs_lines(cab):
    lines, answer = (("Length", "200"),), EntryField("", Keys.NO_YES, "yes")
    cab.tell(WindowShown(EvcWindow("Validate", fields=(answer,), lines=lines)))
    assert [(line.label, line.value) for line in cab.view.lines] == list(lines)
    cab.driver.enter()
    assert cab.heard() == [windows.EntryCompleted({"": "yes"})]
    cab.tell(WindowShown(EvcWindow("Data view", lines=lines)))
    assert (cab.view.kind, cab.view.lines[0].value) == ("data", "200")


def test_a_busy_evc_disables_its_window_and_a_lost_one_closes_it(cab):
    cab.tell(WindowShown(MAIN), items.BUSY.of(True))
    cab.driver.select(3)
    assert (cab.heard(), cab.screen.display.dialogues.stack.hour_glass_step) == ([], 0)
    cab.screen.disconnect()
    assert cab.view is None
