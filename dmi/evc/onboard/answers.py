"""The driver's acknowledgements, and what a display reports for the recorder."""

from dmi.codec.jru import Nid
from dmi.codec.jru_codes import SOUNDS, SYMBOLS, DriverAction
from dmi.etcs import items
from dmi.etcs.terms import DisplayAction, SystemStatus, Topic
from dmi.evc.onboard.entry import Answer, Entry
from dmi.evc.onboard.equipment import Equipment
from dmi.evc.onboard.link import Link
from dmi.evc.onboard.mode_names import TR
from dmi.evc.onboard.state import Event

_ACTIONS = {
    DisplayAction.SHOW_SPEED_INFO: DriverAction.SHOW_SUPERVISION_LIMITS,
    DisplayAction.HIDE_SPEED_INFO: DriverAction.HIDE_SUPERVISION_LIMITS,
    DisplayAction.SHOW_TUNNEL: DriverAction.SHOW_TUNNEL_STOPPING_AREA,
    DisplayAction.HIDE_TUNNEL: DriverAction.HIDE_TUNNEL_STOPPING_AREA,
    DisplayAction.SHOW_POSITION: DriverAction.SHOW_GEOGRAPHICAL_POSITION,
    DisplayAction.HIDE_POSITION: DriverAction.HIDE_GEOGRAPHICAL_POSITION,
    DisplayAction.SCROLL_UP: DriverAction.SCROLL_UP,
    DisplayAction.SCROLL_DOWN: DriverAction.SCROLL_DOWN,
    DisplayAction.ENTER_TRAIN_DATA: DriverAction.TRAIN_DATA_ENTRY,
    DisplayAction.SELECT_LANGUAGE: DriverAction.LANGUAGE,
}


class Answers:
    def __init__(self, equipment: Equipment) -> None:
        self._equipment = equipment
        self._note = equipment.recorder.note_action
        self._reporter: Link | None = None

    def take(self, answer: Answer) -> None:
        """An answer counts only while its request is open; another display may have been first."""
        equipment, state, stored = self._equipment, self._equipment.state, self._equipment.stored
        level, is_answered = stored.levels.request, Event.MODE_ACKNOWLEDGED in state.events
        match answer.topic, answer.subject:
            case Topic.MODE, mode if mode == equipment.proposals.mode and not is_answered:
                self._note(DriverAction["ACK_TRIP" if mode == TR else f"ACK_{mode}"])
                state.events.append(Event.MODE_ACKNOWLEDGED)
            case Topic.LEVEL, name if level and name == level.name:
                self._note(DriverAction[f"ACK_LEVEL_{name}"])
                stored.levels.acknowledge()
            case Topic.BRAKE, _ if equipment.brakes.asks:
                self._note(DriverAction.ACK_BRAKE_RELEASE)
                equipment.brakes.acknowledge()
            case Topic.TRACK_AHEAD_FREE, _ if stored.track_ahead.is_asked:
                self._note(DriverAction.TRACK_AHEAD_FREE)
                stored.track_ahead.clear()
                equipment.rbc.grant_track_ahead()
            case Topic.TEXT, int(number) if text := stored.texts.acknowledge(number):
                self._note(DriverAction[f"ACK_{'PLAIN' if text.fixed is None else 'FIXED'}_TEXT"])
            case _, (SystemStatus() as code, str(name)) if (code, name) in state.statuses.shown:
                if code == SystemStatus.NL_NO_LONGER_PERMITTED:
                    self._note(DriverAction.ACK_NL_NO_LONGER_PERMITTED)
                state.statuses.end(code, name)

    def take_report(self, entry: Entry, link: Link) -> None:
        """Actions count from every display; symbols and sounds from the first that reports any."""
        equipment = self._equipment
        if action := entry.get(items.DISPLAY_ACTION):
            self._note(_ACTIONS[action])
            if action in (DisplayAction.SHOW_SPEED_INFO, DisplayAction.HIDE_SPEED_INFO):
                equipment.journal.repeat_monitoring()
        language = (entry.get(items.LANGUAGE) or "").lower()
        if len(language) == 2 and language.isascii():
            equipment.stms.language = language
        if items.SYMBOLS_SHOWN in entry.values and self._is_reporter(link):
            mask = SYMBOLS.mask(entry.get(items.SYMBOLS_SHOWN) or ())
            equipment.recorder.write(Nid.SYMBOLS, DMI_SYMB_STATUS=mask)
        if (sound := entry.get(items.SOUND_PLAYED)) and self._is_reporter(link):
            equipment.recorder.write(Nid.SOUNDS, DMI_SOUND_STATUS=SOUNDS.mask([sound]))

    def _is_reporter(self, link: Link) -> bool:
        if self._reporter is None or not self._reporter.is_open:
            self._reporter = link
        return self._reporter is link
