"""The Language window (11.3.6) with twenty languages, an operator's choice, or a user's own."""

from contextlib import closing

import pytest
from PySide6.QtGui import QRawFont

from dmi import resources
from dmi.clock import ManualClock
from dmi.files.settings import SettingsFile
from dmi.files.translations import catalogue
from dmi.model.languages import LANGUAGES, Languages
from support.driver import Finger, Keys
from support.labels import misfit, shown_labels, shown_texts
from support.linguist import NAME
from support.rig import Rig

ORDER = ["en", "cs", "de", "fr", "es", "it", "pl", "nl", "sk", "hu", "sl", "hr", "ro", "bg", "el"]
ORDER += ["pt", "sv", "da", "no", "fi"]
OWN = {
    "tr": {NAME: "Yes", "Language": "<b>Dil</b>"},
    "de": {"Yes": "Jo"},
    "en": {"No": "Nay"},
}


def open_window(screen):
    screen.send(Mode="FS", Vtrain=0)
    screen.key("L")
    return Finger(screen) if screen.layout == "touch" else Keys(screen, screen)


def in_view(screen):
    """The languages on the keys, which the soft keys list with their numbers."""
    buttons = screen.display.buttons.live()
    names = [button.label for button in buttons if button.number]
    assert set(names) <= {text.split(" - ")[-1] for text in shown_texts(screen)}
    return names


def test_more_pages_through_all_in_a_circle(screen):
    """10.3.5.19, 10.3.6.22.2"""
    driver, pages = open_window(screen), []
    sizes = [11, 9] if screen.layout == "touch" else [9, 9, 2]
    for _ in sizes:
        pages.append(in_view(screen))
        assert not any(map(misfit, shown_labels(screen)))
        driver.key(driver.keys)
    assert list(map(len, pages)) == sizes
    assert [name for page in pages for name in page] == [LANGUAGES[code] for code in ORDER]
    assert in_view(screen) == pages[0]


def test_it_opens_with_the_present_language_in_view(screen):
    driver = open_window(screen)
    driver.fill((20, 20))
    assert screen.answers() == [{"Language": "fi"}]
    screen.key("L")
    assert in_view(screen)[-1] == "Suomi"
    driver.key(driver.keys)
    assert in_view(screen)[0] == "English"


def test_it_pages_in_halves_too(open_screen):
    screen = open_screen(file=resources.LAYOUTS / "Halves.qml")
    screen.send(Mode="FS", Vtrain=0)
    screen.key("L")
    for place in ((589, 380), (385, 230), (487, 80)):  # [More], key 1 and the input field.
        screen.tap(place)
    assert screen.answers() == [{"Language": "hr"}]


def test_an_operator_s_choice_and_order(open_screen):
    screen = open_screen(languages=Languages(("de", "fr", "en")))
    driver = open_window(screen)
    assert "Sprache" in shown_texts(screen)
    assert in_view(screen) == ["Deutsch", "Français", "English"]
    driver.fill(2)
    assert screen.answers() == [{"Language": "fr"}]


def test_an_own_language_comes_last_and_is_plain_text(open_screen):
    screen = open_screen(languages=Languages(own=OWN), language="tr")
    open_window(screen)
    assert "<b>Dil</b>" in shown_texts(screen)
    screen.display.preferences.change(language="de")
    assert in_view(screen)[-2:] == ["Suomi", "Yes"]  # A name is never translated.


@pytest.mark.parametrize(
    ("language", "texts"), [("de", ["Jo", "Nein"]), ("tr", ["Yes", "Nay"]), ("en", ["Yes", "Nay"])]
)
def test_an_own_text_wins_over_ours_and_ours_over_english(language, texts):
    display = Rig(languages=Languages(own=OWN), language=language).display
    assert [display.translate("Yes"), display.translate("No")] == texts


@pytest.mark.parametrize(
    ("order", "language"), [("pl", "pl"), ("nb-NO", "no"), ("TR", "tr"), ("zh_hans", "en")]
)
def test_the_evc_may_order_a_language_that_is_not_offered(order, language):
    rig = Rig(languages=Languages(("de", "fr"), OWN))
    rig.send(LanguageOrdered=order)
    assert rig.display.language == language


@pytest.mark.parametrize(("offered", "used"), [((), "en"), (("fr", "en"), "fr")])
def test_a_stored_language_that_is_gone_loses_nothing(offered, used, tmp_path, caplog):
    (path := tmp_path / "settings.toml").write_text('language = "tr"\nvolume = 30')
    with closing(SettingsFile(path, ManualClock())) as file:
        rig = Rig(preferences=file.preferences, languages=Languages(offered))
        assert rig.display.language == used
        file.preferences.change(brightness=40)
    assert {'language = "tr"', "volume = 30", "brightness = 40"} < {*path.read_text().split("\n")}
    assert caplog.messages == []


def test_our_own_font_has_every_letter(touch):
    """A panel has no other font to fall back on."""
    font = QRawFont.fromFont(shown_labels(touch)[0].font)
    texts = [*LANGUAGES.values(), *(text for code in ORDER for text in catalogue(code).values())]
    letters = set("".join(texts)) - {"\n", "\u200b"}
    assert font.familyName() == "Arimo"
    assert {letter for letter in letters if not font.supportsCharacter(ord(letter))} == set()
