"""The gallery is complete, and each situation is what its name says."""

import pytest

from dmi import resources
from dmi.clock import ManualClock
from dmi.codec.evc_items import MODE
from dmi.design.gallery import gallery
from dmi.design.sheets import photograph
from dmi.design.situation import blank_display
from dmi.files.stm_config import read_services
from dmi.model.languages import LANGUAGES
from dmi.model.supervision import CSM_T
from dmi.model.symbols import MODE_REQUESTS
from dmi.view.application import start_qt

SERVICES = read_services([resources.STM_CONFIGS])
GALLERY = gallery(SERVICES)
# Chapters 11 and 12
WINDOWS = {
    *("Main", "Override", "Special", "Settings", "Radio data", "Data view", "System version"),
    *("Train running number", "Level", "Driver ID", "GSM-R network ID", "RBC data", "Language"),
    *("Volume", "Brightness", "Train data", "SR speed / distance", "Adhesion", "Set VBC"),
    *("Remove VBC", "Radio network type", "Mission with one radio system", "ATO selector"),
    *("Validate train data", "Validate set VBC", "Validate remove VBC"),
    *("Specific data entry selection", "ATO data", "Validate ATO data", "ATO data view"),
    *("LS data", "Validate LS data", "LS data view"),
}


@pytest.fixture(params=[False, True], ids=["touch", "softkey"])
def displays(request, caplog):
    def of_group(group):
        for situation in (entry for entry in GALLERY if entry.group == group):
            display = blank_display(clock := ManualClock(), SERVICES)
            display.use_soft_keys(request.param)
            situation.bring_about(display, clock)
            yield situation.name, display
        assert [record.message for record in caplog.records if record.levelname != "INFO"] == []

    return of_group


def test_every_supervision_status(displays):
    words = {"normal": "NoS", "indication": "IndS", "over-speed": "OvS", "warning": "WaS"}
    words["intervention"] = "IntS"
    seen = set()
    for name, display in displays("Supervision"):
        now = display.supervision
        monitoring = "CSM" if now.monitoring is CSM_T else now.monitoring
        assert name[:3] == monitoring
        assert words.get(name[5:], now.status) == now.status
        seen.add(f"{monitoring} {now.status}")
    assert seen == {  # Chapter 7
        *("CSM NoS", "CSM OvS", "CSM WaS", "CSM IntS"),
        *("TSM IndS", "TSM OvS", "TSM WaS", "TSM IntS", "RSM IndS", "RSM IntS"),
    }


def test_every_mode_with_no_window_over_it(displays):
    shown = {
        name[:2]: (display.state.mode, display.dialogues.stack.top)
        for name, display in displays("Mode")
    }
    assert shown == {mode: (mode, None) for mode in MODE.names}


def test_every_window(displays):
    views = {name: display.dialogues.stack.top.view() for name, display in displays("Window")}
    titles = {name: view.title.split(" (")[0] for name, view in views.items()}
    assert titles == {name: name.split(",")[0] for name in views}
    assert set(titles.values()) == WINDOWS
    assert "++++" in [line.value for line in views["Train data, refused"].lines]


def test_a_manoeuvre_in_both_directions_and_its_dialogue(displays):
    shown = {
        name: (display.state.authorised_direction, display.dialogues.stack.is_waiting)
        for name, display in displays("Supervised Manoeuvre")
    }
    assert shown["Forward"] == ("Forward", False)
    assert shown["Backward, to a target"] == ("Backward", False)
    assert (shown["Awaiting the RBC"], shown["Refused"]) == ((None, True), (None, False))


def test_every_request_awaits_the_driver(displays):
    for name, display in displays("To acknowledge"):
        assert display.input.find("ack") or display.input.find("trackAheadFree"), name


def test_every_mode_that_can_be_acknowledged():
    names = {entry.name for entry in GALLERY if entry.group == "To acknowledge"}
    assert names >= {f"Mode {mode}" for mode in MODE_REQUESTS}


def test_every_stm_is_active_and_draws(displays):
    stms = {name: display.stms.active for name, display in displays("National system")}
    assert all(stm.objects.shown or stm.supervision.marks for stm in stms.values())
    assert len(stms["Unified, all buttons"].objects.shown) in (17, 6)  # 9.5.1.2


def test_every_language():
    assert {entry.language for entry in GALLERY if entry.group == "Language"} == set(LANGUAGES)


@pytest.mark.parametrize("name", ["Touchscreen", "SoftKey", "Halves"])
def test_no_picture_keeps_anything_of_the_one_before(name, qapp):
    start_qt(off_screen=True)
    layouts = [resources.LAYOUTS / f"{name}.qml"]
    forwards, backwards = (
        {one.title: one.pictures for one in photograph(layouts, order, SERVICES, lambda done: None)}
        for order in (GALLERY, GALLERY[::-1])
    )
    assert len(forwards) == len(GALLERY)
    assert [title for title in forwards if forwards[title] != backwards[title]] == []
    assert forwards["Language: Deutsch"] != forwards["Language: English"]
    assert forwards["Dial: 400 km/h"] != forwards["Dial: 180 km/h"]
