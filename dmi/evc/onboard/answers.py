"""The driver's acknowledgements, and what a display reports for the recorder."""

from typing import TYPE_CHECKING

from dmi.codec.jru import Nid
from dmi.codec.jru_codes import SOUNDS, SYMBOLS, DriverAction
from dmi.evc.onboard.link import Answer, Link
from dmi.evc.onboard.mission_data import Entry
from dmi.evc.onboard.state import Event

if TYPE_CHECKING:
    from dmi.evc.onboard.equipment import Equipment

_ACTIONS = {
    "ShowSpeedInfo": DriverAction.SHOW_SUPERVISION_LIMITS,
    "HideSpeedInfo": DriverAction.HIDE_SUPERVISION_LIMITS,
    "ShowTunnel": DriverAction.SHOW_TUNNEL_STOPPING_AREA,
    "HideTunnel": DriverAction.HIDE_TUNNEL_STOPPING_AREA,
    "ShowPosition": DriverAction.SHOW_GEOGRAPHICAL_POSITION,
    "HidePosition": DriverAction.HIDE_GEOGRAPHICAL_POSITION,
    "ScrollUp": DriverAction.SCROLL_UP,
    "ScrollDown": DriverAction.SCROLL_DOWN,
    "EnterTrainData": DriverAction.TRAIN_DATA_ENTRY,
    "SelectLanguage": DriverAction.LANGUAGE,
}


class Answers:
    def __init__(self, equipment: "Equipment") -> None:
        self._equipment = equipment
        self._reporter: Link | None = None

    def take(self, answer: Answer) -> None:
        """An answer counts only while its request is open; another display may have been first."""
        equipment, state, stored = self._equipment, self._equipment.state, self._equipment.stored
        level, is_answered = stored.levels.request, Event.MODE_ACKNOWLEDGED in state.events
        match answer.item, answer.subject:
            case "Mode", mode if mode == equipment.proposals.mode and not is_answered:
                self._note(DriverAction["ACK_TRIP" if mode == "TR" else f"ACK_{mode}"])
                state.events.append(Event.MODE_ACKNOWLEDGED)
            case "ETCSLevel", name if level and name == level.name:
                self._note(DriverAction[f"ACK_LEVEL_{name}"])
                stored.levels.acknowledge()
            case "Brake", _ if equipment.brakes.asks:
                self._note(DriverAction.ACK_BRAKE_RELEASE)
                equipment.brakes.acknowledge()
            case "TrackAheadFree", _ if stored.track_ahead.is_asked:
                self._note(DriverAction.TRACK_AHEAD_FREE)
                stored.track_ahead.clear()
                equipment.rbc.grant_track_ahead()
            case "TextMsg", int(number) if text := stored.texts.acknowledge(number):
                self._note(DriverAction[f"ACK_{'PLAIN' if text.fixed is None else 'FIXED'}_TEXT"])
            case "SysStatus", (code, name) if (code, name) in state.statuses.shown:
                if code == "NLNoLongerPermitted":
                    self._note(DriverAction.ACK_NL_NO_LONGER_PERMITTED)
                state.statuses.end(code, name)

    def take_report(self, entry: Entry, link: Link) -> None:
        """Actions count from every display; symbols and sounds from the first that reports any."""
        equipment = self._equipment
        if action := entry.get("DriverAction"):
            self._note(_ACTIONS[str(action)])
            if str(action).endswith("SpeedInfo"):
                equipment.journal.repeat_monitoring()
        language = str(entry.get("Language")).lower()
        if len(language) == 2 and language.isascii():
            equipment.stms.language = language
        if "SymbolsShown" in entry and self._is_reporter(link):
            mask = SYMBOLS.mask(str(entry["SymbolsShown"] or "").split(","))
            equipment.recorder.write(Nid.SYMBOLS, DMI_SYMB_STATUS=mask)
        if (sound := entry.get("SoundPlayed")) and self._is_reporter(link):
            equipment.recorder.write(Nid.SOUNDS, DMI_SOUND_STATUS=SOUNDS.mask([str(sound)]))

    def _is_reporter(self, link: Link) -> bool:
        if self._reporter is None or not self._reporter.is_open:
            self._reporter = link
        return self._reporter is link

    def _note(self, action: DriverAction) -> None:
        self._equipment.recorder.write(Nid.DRIVER_ACTION, M_DRIVERACTIONS=action)
