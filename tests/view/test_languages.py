"""Every text fits its box in every language, and the language switches live."""

import re

import pytest

from dmi.files.translations import catalogue
from dmi.model.onboard import NationalSystem, Onboard
from dmi.model.refusals import REFUSALS, TOO_FAST, TOO_FAST_IN_MPH
from dmi.model.system_status import STATUSES
from support import cesarblg
from support.labels import misfit, shown_labels, shown_texts
from support.phrases import TRANSLATED, marked_phrases

LONGEST_NAME = "PZB/LZB 90"  # A national system's name has at most ten characters.
ONBOARD = Onboard(
    levels=("0", "1", "2", "3"),
    radio_systems=("GSM-R", "FRMCS"),
    national_systems=(NationalSystem(LONGEST_NAME, 9),),
)
STATUS_PHRASES = {status.text for status in STATUSES.values()}
DESK_PHRASES = marked_phrases("viewmodels/desk*.py")
LINK_PHRASES = {"No connection to the EVC", "Last input may be lost"}

each_layout = pytest.mark.parametrize("layout", ["touch", "softkey"])


def press(screen, *names):
    """A button by its name or its English label, held as long as a delay-type one needs."""
    display = screen.display
    for name in names:
        enabled = [button for button in display.buttons.live() if button.enabled]
        found = [button for button in enabled if name in (button.name, button.label)]
        assert found, f"no {name} among {[button.label or button.name for button in enabled]}"
        display.input.press(found[0].name, "test")
        screen.advance(2.1 if found[0].kind.name == "DELAY" else 0)
        display.input.release("test")
        screen.advance(0)


def accept(screen):
    fields = screen.display.dialogues.stack.top.view().fields
    place = [field.selected for field in fields].index(True) + 1
    press(screen, "enter" if screen.layout == "softkey" else f"data{place}")


def complete(screen):
    press(screen, *(["up"] if screen.layout == "softkey" else []), "yes")


def switch_to(screen, language):
    screen.display.preferences.change(language=language)


def through_start_up(screen):
    yield  # No EVC yet.
    screen.send(Mode="SB", Vtrain=0, SysVer="2.1", VBCStored="16777215")
    yield
    press(screen, "runningNumber")
    yield
    press(screen, "close", "startUpSettings")
    yield
    for child in ("Language", "Volume", "Brightness", "System version"):
        press(screen, child)
        yield
        press(screen, "close")
    press(screen, "ATO")
    yield
    press(screen, "close")
    for child in ("Set VBC", "Remove VBC"):
        press(screen, child, "key1")
        accept(screen)
        yield
        complete(screen)
        yield
        accept(screen)
    press(screen, "close", "key1")
    accept(screen)
    yield
    press(screen, "Level 2")
    accept(screen)
    yield
    for child in ("Enter RBC data", "Radio network type", "GSM-R network ID"):
        press(screen, child)
        yield
        press(screen, "close")
    screen.send(FRMCSRegistered=False)
    press(screen, "Mission with one radio system")
    yield


def through_train_data(screen):
    screen.send(Mode="SR", ETCSLevel="1", Vtrain=0, TrainNo=1, VBCStored="16777215")
    press(screen, "main")
    yield
    press(screen, "Train data", "Regional")
    accept(screen)
    yield
    complete(screen)
    yield
    accept(screen)
    screen.send(LoadG="OutOfGC")
    press(screen, "Train data", *(["up"] if screen.layout == "softkey" else []), "switchEntry")
    for _field in range(7):
        yield
        accept(screen)
    complete(screen)
    yield
    accept(screen)
    press(screen, "close", "dataView")
    yield
    press(screen, "next")
    yield


def through_other_menus(screen):
    screen.send(Mode="SR", ETCSLevel="1", Vtrain=0, TrackAheadFree=True)
    yield
    press(screen, "override")
    yield
    press(screen, "close", "special")
    yield
    screen.send(BMMInhibited=True)
    yield
    press(screen, "Adhesion")
    yield
    press(screen, "Slippery rail")
    yield
    press(screen, "close", "SR speed / distance")
    yield
    press(screen, "close", "close", "main")
    screen.send(Mode="SH")
    yield


def through_speeds_in_mph(screen):
    screen.send(Mode="SR", ETCSLevel="1", Vtrain=0, Units="mph", Vmax=160)
    press(screen, "dataView")
    yield
    press(screen, "close", "special", "SR speed / distance")
    yield


def through_fixed_texts(screen):
    screen.send(Mode="SR", FixedText="Acknowledgement", TextMsg="?")
    yield
    screen.send(TextRemove=None, FixedText="LevelCrossingNotProtected", TextMsg="?")
    yield


def through_a_manoeuvre(screen):
    screen.send(Mode="SR", ETCSLevel="2", Vtrain=0, SafeConsistLength=200)
    press(screen, "main", *(["key10"] if screen.layout == "softkey" else []))
    yield
    screen.send(Mode="SM")
    yield screen.send(Mode="PT")


def through_specific_data(screen):
    system = {"SpecificSystem": LONGEST_NAME, "SpecificID": 1, "SpecificValue": "1"}
    screen.send(Mode="SR", ETCSLevel="1", Vtrain=0, **system, SpecificState="Idle")
    press(screen, "main", "Train data", "Regional")
    accept(screen)
    complete(screen)
    accept(screen)
    screen.send(**system, SpecificState="Asks")
    yield
    press(screen, LONGEST_NAME)
    yield
    complete(screen)
    yield
    press(screen, "close", "close", "close", "dataView")
    screen.send(**system, SpecificState="Shows")
    press(screen, "next", "next")
    yield


def misfits(screen):
    return {(label.text, why) for label in shown_labels(screen) if (why := misfit(label))}


def was_shown(phrase, texts):
    """Alone, as a numbered selection, or as a title with its page."""
    pattern = re.escape(phrase).replace(r"\{number\}", "1")
    pattern = pattern.replace(r"\{name\}", LONGEST_NAME)
    return any(re.fullmatch(rf"(\d+ - )?{pattern}( \(\d/\d\))?", text) for text in texts)


def through_windows_of_an_evc(screen):
    cesarblg.connect(screen)
    yield screen.feed(cesarblg.snapshot({"active": "menu_ntc", "STMs": ["LZB"]}))
    yield screen.feed(cesarblg.snapshot(cesarblg.entry("new", "LZB", cesarblg.field("BRA"))))


@each_layout
def test_every_window_and_button_fits_in_every_language(layout, open_screen):
    faults, seen, tried = set(), set(), set()
    tours = through_start_up, through_train_data, through_other_menus, through_speeds_in_mph
    tours += (through_specific_data,)
    for tour in (*tours, through_fixed_texts, through_windows_of_an_evc, through_a_manoeuvre):
        screen = open_screen(layout, onboard=ONBOARD, catalogues=catalogue)
        for _window in tour(screen):
            if (boxes := boxes_of(screen)) <= tried:
                continue
            tried |= boxes
            for language in (*TRANSLATED, "en"):
                switch_to(screen, language)
                labels = shown_labels(screen)
                faults |= {
                    (language, label.text, why) for label in labels if (why := misfit(label))
                }
                if language == "bg":  # No English that was left untranslated can pass for it.
                    seen |= {message_lines(screen), *(label.text for label in labels)}
    assert not faults, "\n".join(map(str, sorted(faults)))
    # A touch screen has symbols for some buttons, but their windows' titles are the same words.
    phrases = marked_phrases() - STATUS_PHRASES - LINK_PHRASES - DESK_PHRASES
    phrases -= {*REFUSALS, TOO_FAST_IN_MPH}
    missed = [name for name in phrases if not was_shown(catalogue("bg").get(name, name), seen)]
    assert missed == [], "the tours miss these"


def boxes_of(screen):
    """A step that shows no text in a new box need not be tried in every language."""
    labels = shown_labels(screen)
    return {(label.text, label.room, label.height, label.font.pixelSize()) for label in labels}


def message_lines(screen):
    return " ".join(label.text for label in shown_labels(screen) if label.is_message)


def through_messages(screen):
    """Each is alone in the text area. It yields the phrase, and what its placeholder holds."""
    screen.disconnect()
    yield "No connection to the EVC", ""
    screen.connect()
    for refusal in REFUSALS:
        screen.send(TextRemove=None, TextMsg=refusal.format(number=1500))
        yield refusal, "1500"
    screen.send(TextRemove=None, Units="mph", TextMsg=TOO_FAST.format(number=200))
    yield TOO_FAST_IN_MPH, "124"
    for code, status in STATUSES.items():
        screen.send(TextRemove=None, SysStatusEnd=None, SysStatusNTC=LONGEST_NAME, SysStatus=code)
        screen.advance(1)  # 5.4.1.9: a pause between two requests.
        yield status.text, LONGEST_NAME


@each_layout
def test_every_system_status_shows_whole_in_every_language(layout, open_screen):
    """The model wraps the lines by the layout's font, so it is enough to draw one language."""
    screen, faults = open_screen(layout, catalogues=catalogue), []
    for english, value in through_messages(screen):
        for language in ("en", *TRANSLATED):
            switch_to(screen, language)
            wording = re.sub(r"\{\w+\}", value, catalogue(language).get(english, english))
            if " ".join(screen.texts()).split() != wording.split():
                faults.append((language, screen.texts()))
        assert message_lines(screen) == " ".join(screen.texts())
        assert misfits(screen) == set()
    assert not faults, "\n".join(map(str, sorted(faults)))


@pytest.mark.parametrize(
    ("wording", "why"),
    [
        ("Hauptmenüfenster", "narrowed to 0.4"),
        ("Menü der Fahrt", "too many lines"),
        ("GSM-R-Netz", "a word is broken"),
    ],
)
def test_a_label_that_is_too_long_is_noticed(wording, why, open_screen):
    screen = open_screen(catalogues=lambda language: {"Main": wording})
    ((text, found),) = misfits(screen)
    assert text == wording
    assert found.startswith(why)


@pytest.mark.parametrize("wording", ["Zugsicherungsfahrzeuggerätestörung", "Störung der " * 8])
def test_a_status_that_is_broken_or_cut_off_is_noticed(wording, open_screen):
    screen = open_screen(catalogues=lambda language: {"Emergency stop": wording})
    screen.send(SysStatus="EmergencyStop")
    assert message_lines(screen)[:10] == wording[:10]
    assert message_lines(screen) != wording.strip()


@each_layout
def test_the_drivers_choice_changes_what_is_already_on_the_screen(layout, open_screen):
    screen = open_screen(layout, catalogues=catalogue)
    screen.send(Mode="FS", Vtrain=0, SysStatusNTC="LS", SysStatus="NTCNeedsData", TextMsg="Yes")
    press(screen, "settings")
    assert {"Settings", "LS needs data", "Yes"} <= set(shown_texts(screen))
    press(screen, "Language", "Deutsch")
    accept(screen)
    texts = set(shown_texts(screen))
    assert {"Einstellungen", "LS benötigt Daten", "Yes"} <= texts  # The EVC's own text stays.
    assert not {"Settings", "LS needs data"} & texts
    assert screen.answers() == [{"Language": "de"}]
