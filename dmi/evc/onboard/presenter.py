"""Turns the on-board's state into the items of the display's protocol (4.7.2)."""

from typing import TYPE_CHECKING

from dmi.codec.evc_values import Value
from dmi.evc.onboard.outlook import Outlook, kmh
from dmi.evc.onboard.state import OperatingLevel
from dmi.evc.onboard.view import Items, View
from dmi.evc.ports import TrainOutputs

if TYPE_CHECKING:
    from dmi.evc.onboard.equipment import Equipment

_ALWAYS: Items = {"ReportsWanted": True, "SysVer": "2.0"}
_NOT_BUILT = ("TrainIntegrity", "BMMInhibition", "SetVBC", "RemoveVBC")
_LONGEST_SR_DISTANCE = 100_000.0  # A.3.11


class Presenter:
    def __init__(self, equipment: "Equipment") -> None:
        self._equipment = equipment
        self._outlook = Outlook(equipment.state, equipment.stored, equipment.supervision)

    def view(self, outputs: TrainOutputs) -> View:
        equipment, state, stored = self._equipment, self._equipment.state, self._equipment.stored
        if not state.inputs.cab_active:  # 4.4.7.1.4
            return View(_ALWAYS | {"CabActive": False}, equipment.modes.cab_openings)
        items = {
            **_ALWAYS,
            "CabActive": True,
            "Mode": state.mode,
            "Brake": outputs.service_brake or outputs.emergency_brake,
            **self._outlook.items(),
            **self._levels(),
            **self._symbols(),
            **self._for_dialogues(),
        }
        return View(
            items,
            equipment.modes.cab_openings,
            self._outlook.profiles(),
            stored.conditions.symbols + stored.crossings.symbols,
            stored.texts.shown,
            dict(state.statuses.shown),
            self._requests(),
        )

    def _levels(self) -> Items:
        level, levels = self._equipment.state.level, self._equipment.stored.levels
        announced = levels.announced
        return {
            "ETCSLevel": level.name or None,
            "NTCID": level.nid_ntc,
            "NTCName": self._ntc_name(level),
            "LevelAnnounced": announced.name if announced else None,
            "NTCNameAnnounced": self._ntc_name(levels.request or announced),
            "LevelsSupported": ",".join(self._ntc_name(one) or one.name for one in levels.supported)
            or None,
        }

    def _ntc_name(self, level: OperatingLevel | None) -> str | None:
        return (
            self._equipment.stms.name(level.nid_ntc)
            if level and level.nid_ntc is not None
            else None
        )

    def _symbols(self) -> Items:
        equipment, state, stored = self._equipment, self._equipment.state, self._equipment.stored
        tunnel = stored.conditions.tunnel_distance
        return {
            "OverrideActive": stored.override.is_shown,
            "AdhFactor": state.data.is_slippery,
            "RadioConn": equipment.session.indication,
            "ReversePerm": stored.reversing.is_permitted,
            "TrackAheadFree": stored.track_ahead.is_asked,
            "TunnelSA": None if tunnel is None else round(float(tunnel), 1),
            "GeoPos": stored.geography.position(state.front, equipment.balises.known),
        }

    def _for_dialogues(self) -> Items:
        equipment, state = self._equipment, self._equipment.state
        limits, is_sr = equipment.stored.staff_responsible, state.mode == "SR"
        return {
            **state.data.entered,
            "DataValid": state.data.is_complete and bool(state.level.name),
            "RBCID": equipment.session.identity,
            "TrainDataAcked": equipment.rbc.is_train_data_acknowledged,
            "EmergencyStop": bool(equipment.stored.emergency_stops),
            "VSR": kmh(limits.speed) if is_sr else None,
            "DSR": min(limits.distance or 0.0, _LONGEST_SR_DISTANCE) if is_sr else None,
            "VOverride": kmh(state.national.v_nvallowovtrp),
            "AdhesionPermitted": state.national.q_nvdriver_adhes,
            "DriverIDWhileRunning": state.national.m_nvderun,
            "NonLeadingInput": state.inputs.non_leading,
            "PassiveShuntingInput": state.inputs.passive_shunting,
            "ButtonsDisabled": _NOT_BUILT,
        }

    def _requests(self) -> dict[str, Value]:
        equipment, level = self._equipment, self._equipment.stored.levels.request
        asked = {"ETCSLevel": level and level.name, "Mode": equipment.proposals.mode}
        return {
            name: value
            for name, value in (asked | {"Brake": equipment.brakes.asks}).items()
            if value
        }
