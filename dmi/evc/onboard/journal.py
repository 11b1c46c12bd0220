"""The juridical messages that a change or a display's report calls for (SUBSET-027 4.3)."""

from collections.abc import Mapping
from math import floor, inf

from dmi.codec.bits import Values
from dmi.codec.jru import Nid
from dmi.codec.jru_codes import SOUNDS, STM_STATUSES, SYMBOLS, SYSTEM_STATUSES, DriverAction
from dmi.etcs import DisplayAction, Monitoring, SupervisionStatus, items
from dmi.evc.monitoring import TrainData
from dmi.evc.monitoring.fixed_values import T_DISPLAY_TTI
from dmi.evc.onboard.entry import Entry, Items
from dmi.evc.onboard.link import Link
from dmi.evc.onboard.recorded_brakes import brake_variables
from dmi.evc.onboard.recorder import JuridicalRecorder
from dmi.evc.onboard.state import State
from dmi.evc.onboard.texts import ShownText
from dmi.evc.onboard.view import View
from dmi.evc.ports import TrainOutputs

_GENERAL_SECONDS = 5
_NO_SPEED, _NO_DISTANCE = 1023, 32767
_TYPES = {None: 0, Monitoring.CSM: 0, Monitoring.TSM: 1, Monitoring.RSM: 2}  # M_SDMTYPE
_STATUSES = {status: code for code, status in enumerate(SupervisionStatus)}  # M_SDMSUPSTAT
_DIRECTIONS = {0: 0, -1: 1, 1: 2}
_STATUS_MESSAGE = 1  # NID_STMEVENT
_AT_REST = {
    Nid.EMERGENCY_BRAKE: {"M_BRAKE_COMMAND_STATE": 0},
    Nid.SERVICE_BRAKE: {"M_BRAKE_COMMAND_STATE": 0},
    Nid.TRACTION_CUT_OFF: {"M_TCO_COMMAND_STATE": 0},
    Nid.SYSTEM_STATUS: {"SYSTEM_STATUS_MESSAGE": 0},
    Nid.LSSMA: {"V_LSSMA": _NO_SPEED},
}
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


class Journal:
    def __init__(
        self, state: State, recorder: JuridicalRecorder, ntc_ids: Mapping[str, int]
    ) -> None:
        self._state = state
        self._recorder, self._write = recorder, recorder.write
        self._ntc_ids = ntc_ids
        self._reporter: Link | None = None
        self._last: dict[Nid, Values] = _AT_REST | {Nid.MONITORING: _monitoring({})}
        self._situation = state.mode, state.level
        self._general_at = -inf
        self._texts: Mapping[int, ShownText] = {}
        self._ntc_statuses: dict[int, int] = {}

    def note_train_data(self, train: TrainData) -> None:
        self._write(Nid.TRAIN_DATA, **self._state.data.train_variables, **brake_variables(train))

    def take_report(self, entry: Entry, link: Link) -> None:
        """Actions count from every display; symbols and sounds from the first that reports any."""
        if action := entry.get(items.DISPLAY_ACTION):
            self._recorder.note_action(_ACTIONS[action])
            if action in (DisplayAction.SHOW_SPEED_INFO, DisplayAction.HIDE_SPEED_INFO):
                self._last.pop(Nid.MONITORING, None)  # The monitoring is then recorded again.
        if items.SYMBOLS_SHOWN in entry.values and self._is_reporter(link):
            mask = SYMBOLS.mask(entry.get(items.SYMBOLS_SHOWN) or ())
            self._write(Nid.SYMBOLS, DMI_SYMB_STATUS=mask)
        if (sound := entry.get(items.SOUND_PLAYED)) and self._is_reporter(link):
            self._write(Nid.SOUNDS, DMI_SOUND_STATUS=SOUNDS.mask([sound]))

    def follow(self, view: View, outputs: TrainOutputs) -> None:
        state = self._state
        if state.now >= self._general_at or (state.mode, state.level) != self._situation:
            self._write(Nid.GENERAL)
            if state.level != self._situation[1] and state.level.nid_ntc is not None:
                self._write(Nid.NTC_SELECTED, NID_NTC=state.level.nid_ntc)
            self._situation = state.mode, state.level
            self._general_at = state.now + _GENERAL_SECONDS - 1e-6
        direction = _DIRECTIONS[state.inputs.direction]
        statuses = SYSTEM_STATUSES.mask(code for code, _ in view.statuses)
        current: dict[Nid, Values] = {
            Nid.CAB: _cabs(state),
            Nid.DIRECTION_CONTROLLER: {"M_DIRECTION_CONTROLLER": direction},
            Nid.MONITORING: _monitoring(view.items),
            Nid.TRACTION_CUT_OFF: {"M_TCO_COMMAND_STATE": int(outputs.traction_cut_off)},
            Nid.SERVICE_BRAKE: {"M_BRAKE_COMMAND_STATE": int(outputs.service_brake)},
            Nid.EMERGENCY_BRAKE: {"M_BRAKE_COMMAND_STATE": int(outputs.emergency_brake)},
            Nid.SYSTEM_STATUS: {"SYSTEM_STATUS_MESSAGE": statuses},
            Nid.LSSMA: {"V_LSSMA": _whole(view.items.get(items.LOWEST_SUPERVISED_SPEED))},
        }
        for nid, variables in current.items():
            if variables != self._last.get(nid):
                self._write(nid, **variables)
        self._last = current
        if view.texts != self._texts:
            self._follow_texts(view.texts)
        if view.statuses or self._ntc_statuses:
            self._follow_national_systems(view)

    def _is_reporter(self, link: Link) -> bool:
        if self._reporter is None or not self._reporter.is_open:
            self._reporter = link
        return self._reporter is link

    def _follow_texts(self, texts: Mapping[int, ShownText]) -> None:
        for present, other, plain, fixed in (
            (self._texts, texts, Nid.PLAIN_TEXT_REMOVED, Nid.FIXED_TEXT_REMOVED),
            (texts, self._texts, Nid.PLAIN_TEXT_SHOWN, Nid.FIXED_TEXT_SHOWN),
        ):
            for number, text in present.items():
                if number not in other and text.fixed is None:
                    self._write(plain, X_TEXT=text.wording)
                elif number not in other:
                    self._write(fixed, Q_TEXT=text.fixed)
        self._texts = texts

    def _follow_national_systems(self, view: View) -> None:
        masks, ids = dict.fromkeys(self._ntc_statuses, 0), self._ntc_ids
        for code, name in view.statuses:
            if name:
                masks[ids[name]] = masks.get(ids[name], 0) | STM_STATUSES.mask([code])
        for nid, mask in masks.items():
            if mask != self._ntc_statuses.get(nid, 0):
                self._recorder.note_stm(nid, _STATUS_MESSAGE, STM_SYSTEM_STATUS_MESSAGE=mask)
        self._ntc_statuses = masks


def _monitoring(shown: Items) -> Values:
    """4.2.4.20"""
    status = _STATUSES[shown.get(items.SUPERVISION_STATUS, SupervisionStatus.NORMAL)]
    seconds = shown.get(items.EXACT_TIME_TO_INDICATION)
    return {
        "M_SDMTYPE": _TYPES[shown.get(items.MONITORING)],
        "M_SDMSUPSTAT": status,
        "V_PERM": _whole(shown.get(items.PERMITTED_SPEED)),
        "V_SBI": _whole(shown.get(items.INTERVENTION_SPEED)) if status > 1 else _NO_SPEED,
        "V_TARGET": _whole(shown.get(items.TARGET_SPEED)),
        "D_TARGET": _whole(shown.get(items.TARGET_DISTANCE), _NO_DISTANCE),
        "V_RELEASE": _whole(shown.get(items.RELEASE_SPEED)),
        "M_TTI": 0 if seconds is None else 10 - floor(round(seconds * 10 / T_DISPLAY_TTI, 4)),
    }


def _whole(value: object, none: int = _NO_SPEED) -> int:
    return min(round(value), none - 1) if isinstance(value, float) else none


def _cabs(state: State) -> Values:
    """Cab B is recorded while the driver is at that end."""
    is_open = int(state.inputs.cab_active)
    if state.inputs.is_cab_b:
        return {"M_CAB_A_STATUS": 0, "Q_CAB_B": 1, "M_CAB_B_STATUS": is_open}
    return {"M_CAB_A_STATUS": is_open, "Q_CAB_B": 0}
