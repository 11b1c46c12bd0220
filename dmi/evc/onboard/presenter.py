"""Turns the on-board's state into the items that a display is to show (4.7.2)."""

from dmi.codec.versions import spelt
from dmi.etcs import MenuButton, items
from dmi.evc.onboard.entry import Items
from dmi.evc.onboard.equipment import Equipment
from dmi.evc.onboard.mode_names import SR
from dmi.evc.onboard.outlook import Outlook, kmh
from dmi.evc.onboard.staff_responsible import LONGEST_SR_DISTANCE
from dmi.evc.onboard.state import OperatingLevel
from dmi.evc.onboard.view import View
from dmi.evc.ports import TrainOutputs

_ALWAYS: Items = {
    items.REPORTS_WANTED: True,
    items.STM_DATA_WANTED: True,
}


class Presenter:
    def __init__(self, equipment: Equipment) -> None:
        self._equipment = equipment
        self._state, self._stored = equipment.state, equipment.stored
        self._outlook = Outlook(equipment.state, equipment.stored, equipment.supervision)

    def view(self, outputs: TrainOutputs) -> View:
        state, stored = self._state, self._stored
        always = _ALWAYS | {items.SYSTEM_VERSION: spelt(state.version)}
        if not state.inputs.cab_active:  # 4.4.7.1.4
            return View(always | {items.CAB_ACTIVE: False}, state.cab_openings)
        values = {
            **always,
            items.CAB_ACTIVE: True,
            items.MODE: state.mode,
            items.BRAKE: outputs.service_brake or outputs.emergency_brake,
            **self._outlook.values(),
            **self._levels(),
            **self._symbols(),
            **self._for_dialogues(),
        }
        stopping_points: tuple[float, ...] = ()
        if state.inputs.ato:
            values |= self._equipment.ato.values()
            stopping_points = self._equipment.ato.stopping_points
        return View(
            values,
            state.cab_openings,
            self._outlook.planning(stopping_points),
            stored.conditions.symbols + stored.crossings.symbols,
            stored.texts.shown,
            dict(state.statuses.shown),
            self._requests(),
            specific=self._equipment.stms.data.told,
        )

    def _levels(self) -> Items:
        level, levels = self._state.level, self._stored.levels
        announced = levels.announced
        supported = tuple(self._ntc_name(other) or other.name for other in levels.supported)
        return {
            items.LEVEL: level.name,
            items.NTC_ID: level.nid_ntc,
            items.NTC_NAME: self._ntc_name(level),
            items.LEVEL_ANNOUNCED: announced.name if announced else None,
            items.NTC_NAME_ANNOUNCED: self._ntc_name(levels.request or announced),
            items.LEVELS_SUPPORTED: supported or None,
        }

    def _ntc_name(self, level: OperatingLevel | None) -> str | None:
        nid = level.nid_ntc if level else None
        return None if nid is None else self._equipment.stms.name(nid)

    def _symbols(self) -> Items:
        state, stored = self._state, self._stored
        tunnel, groups = stored.conditions.tunnel_distance, self._equipment.balises.known
        return {
            items.OVERRIDE_ACTIVE: stored.override.is_shown,
            items.SLIPPERY_RAIL: state.data.is_slippery
            or self._stored.local_limits.is_slippery_here,
            items.RADIO_CONNECTION: self._equipment.session.indication,
            items.REVERSING_PERMITTED: stored.reversing.is_permitted,
            items.BMM_INHIBITED: stored.metal_inhibition.is_active,
            items.TRACK_AHEAD_FREE: stored.track_ahead.is_asked,
            items.TUNNEL_DISTANCE: None if tunnel is None else round(float(tunnel), 1),
            items.GEOGRAPHICAL_POSITION: stored.geography.position(state.front, groups),
        }

    def _for_dialogues(self) -> Items:
        equipment, state = self._equipment, self._state
        limits, is_sr = equipment.stored.staff_responsible, state.mode == SR
        # Refused data goes to no RBC, so the display must not wait for one. Nor may it offer Start.
        is_refused = state.data.is_train_refused
        is_acknowledged = equipment.session.is_train_data_acknowledged
        return {
            **state.data.entered,
            items.DATA_VALID: state.data.is_complete and bool(state.level.name),
            items.RBC_ID: equipment.rbc.handover.contact,
            items.RBC_TRANSITION: equipment.rbc.handover.is_under_way,
            items.TRAIN_DATA_ACKNOWLEDGED: is_acknowledged or is_refused,
            items.EMERGENCY_STOP: bool(equipment.stored.emergency_stops),
            items.SR_SPEED: kmh(limits.speed) if is_sr else None,
            items.SR_DISTANCE: min(limits.distance or 0.0, LONGEST_SR_DISTANCE) if is_sr else None,
            items.VBCS_STORED: equipment.stored.covers.set_codes,
            items.OVERRIDE_SPEED_LIMIT: kmh(state.national.v_nvallowovtrp),
            items.ADHESION_PERMITTED: state.national.q_nvdriver_adhes,
            items.DRIVER_ID_WHILE_RUNNING: state.national.m_nvderun,
            items.NON_LEADING_INPUT: state.inputs.non_leading,
            items.PASSIVE_SHUNTING_INPUT: state.inputs.passive_shunting,
            items.BUTTONS_DISABLED: (MenuButton.START,) if is_refused else (),
        }

    def _requests(self) -> Items:
        equipment, level = self._equipment, self._stored.levels.request
        asked: Items = {
            items.LEVEL: level and level.name,
            items.MODE: equipment.proposals.mode,
            items.BRAKE: equipment.brakes.asks,
        }
        return {item: value for item, value in asked.items() if value}
