"""Chapter 12's windows come back from a recording, also after a seek."""

from dmi.model.onboard import NationalSystem, Onboard, SpecificInput
from support.recordings import recording_to, replaying
from support.rig import Rig


def test_an_entry_with_its_configured_title_and_keyboard_is_replayed(tmp_path):
    system = NationalSystem("LS", 33, entry_title="Vlak", data=(SpecificInput(1, "numeric"),))
    rig, path = Rig(onboard=Onboard(national_systems=(system,))), tmp_path / "run.rec"
    with recording_to(path, rig):
        rig.send(Mode="SR", ETCSLevel="1", Vtrain=0, SpecificSystem="LS", SpecificState="Idle")
        for button in ("main", "key3", "key1", "data1", "yes", "data1"):
            rig.press_button(button)
        rig.advance(5)
        rig.send(SpecificSystem="LS", SpecificID=1, SpecificLabel="Délka", SpecificState="Asks")
        for button in ("key3", "key2", "key2"):
            rig.press_button(button)
        rig.advance(400)
        rig.press_button("key7")
        rig.advance(5)
    with replaying(path) as replayer:
        for moment, title, texts in [
            (408, "Vlak", ["227"]),
            (2, "Specific data entry selection", []),
            (390, "Vlak", ["22"]),
        ]:
            replayer.seek(moment)
            view = replayer.display.dialogues.stack.top.view()
            assert (view.title, [field.text for field in view.fields]) == (title, texts)
