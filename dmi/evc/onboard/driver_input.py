"""What the driver enters and selects, and when that is allowed (4.7.2, 5.4, 5.6, 5.8)."""

import logging
from collections.abc import Callable
from typing import TYPE_CHECKING

from dmi.codec.evc_values import Value
from dmi.codec.jru import Nid
from dmi.codec.jru_codes import DriverAction
from dmi.evc.monitoring import KMH
from dmi.evc.onboard.mission_data import TRAIN_ITEMS, Entry
from dmi.evc.onboard.state import Event, OperatingLevel
from dmi.evc.onboard.statuses import UNTIL_A_SELECTION

if TYPE_CHECKING:
    from dmi.evc.onboard.equipment import Equipment

log = logging.getLogger(__name__)

_RUNNING = "FS LS SR OS UN SN"
_START_MODES = {"0": "UN", "NTC": "SN"}  # 5.4.3.2 S22, S23; otherwise S24.
_LAST_KNOWN, _SHORT_NUMBER, _BY_IDENTITY, _BY_NUMBER = range(4)  # Q_RBCENTRY
_LONGEST_SR_DISTANCE = 100_000  # A.3.11


class DriverInput:
    def __init__(self, equipment: "Equipment") -> None:
        self._equipment = equipment
        self._state = equipment.state
        # The items or the button, its modes, whether only at standstill, and what it does.
        self._rules: tuple[tuple[tuple[str, ...], str, bool, Callable[[Entry], None]], ...] = (
            (("DriverID", "DriverIDText"), f"SB SH NL {_RUNNING}", False, self._enter_driver),
            (("TrainNo",), f"SB NL {_RUNNING}", False, self._enter_running_number),
            (("LevelSelected",), f"SB NL {_RUNNING}", True, self._select_level),
            (
                ("RBCID", "ContactLastRBC", "UseShortNumber"),
                f"SB NL PT {_RUNNING}",
                True,
                self._call,
            ),
            (TRAIN_ITEMS, f"SB {_RUNNING}", True, self._enter_train),
            (("VSR", "DSR"), "SR", True, self._enter_sr_data),
            (("AdhesionSelected",), f"SB {_RUNNING}", False, self._select_adhesion),
            (("Start",), "SB PT SR", False, self._start),
            (("Shunting",), f"SB PT {_RUNNING}", True, self._shunt),
            (("ExitShunting",), "SH", True, self._exit_shunting),
            (("MaintainShunting",), "SH", False, self._maintain_shunting),
            (("NonLeading",), "SB SH FS LS SR OS", True, self._select_non_leading),
            (("Override",), f"SB PT SH {_RUNNING}", False, self._override),
            (("Isolation",), f"SB SH NL TR PT RV {_RUNNING}", False, self._isolate),
        )

    def take(self, entry: Entry) -> None:
        state = self._state
        given = {name for name, value in entry.items() if value is not None}
        if buttons := {
            str(entry[name]) for name in ("GenCommand", "DriverRequest") if name in given
        }:
            for code in UNTIL_A_SELECTION:
                state.statuses.end(code)
        for names, modes, at_standstill, act in self._rules:
            if not (chosen := [name for name in names if name in given or name in buttons]):
                continue
            if not state.inputs.cab_active or state.mode not in modes.split():
                self._refuse(chosen[0], f"in {state.mode}" if state.inputs.cab_active else "now")
            elif at_standstill and not state.is_standing:
                self._refuse(chosen[0], "on the move")
            else:
                act(entry)

    def _refuse(self, name: str, when: str) -> None:
        log.warning("display: %s is not possible %s", name, when)

    def _note(self, action: DriverAction) -> None:
        self._equipment.recorder.write(Nid.DRIVER_ACTION, M_DRIVERACTIONS=action)

    def _enter_driver(self, entry: Entry) -> None:
        if self._state.is_standing or self._state.national.m_nvderun:
            self._state.data.enter_driver(str(entry.get("DriverIDText") or entry.get("DriverID")))

    def _enter_running_number(self, entry: Entry) -> None:
        self._state.data.enter_running_number(entry["TrainNo"] or 0)

    def _select_level(self, entry: Entry) -> None:
        name, nid = str(entry["LevelSelected"]), entry.get("NTCSelected")
        if name == "NTC" and not isinstance(nid, int):
            self._refuse("level NTC", "without NTCSelected")
            return
        level = OperatingLevel(name, nid if name == "NTC" and isinstance(nid, int) else None)
        self._note(DriverAction[f"LEVEL_{name}"])
        self._equipment.stored.levels.select(level)
        if level.kind == "2" and self._equipment.session.identity is not None:
            self._equipment.session.open()  # 5.10.3.15.2

    def _call(self, entry: Entry) -> None:
        """5.4.3.2 S3. There is one RBC, whatever its identity."""
        identity, phone = entry.get("RBCID"), str(entry.get("RBCPhone") or "")
        kind = _SHORT_NUMBER if entry.get("DriverRequest") == "UseShortNumber" else _LAST_KNOWN
        variables = {}
        if isinstance(identity, int):
            self._equipment.session.identity = identity % 2**24
            variables = {"NID_C": identity % 2**24 >> 14, "NID_RBC": identity % 2**14}
            kind = _BY_IDENTITY
            if phone.isascii() and phone.isdecimal() and len(phone) <= 16:
                self._state.data.entered["RBCPhone"] = phone
                kind, variables["NID_RADIO"] = _BY_NUMBER, int(phone.ljust(16, "F"), 16)
        self._equipment.recorder.write(Nid.RBC_CONTACT, Q_RBCENTRY=kind, **variables)
        self._equipment.session.open()

    def _enter_train(self, entry: Entry) -> None:
        data = self._state.data
        if data.enter_train(entry) and data.train:
            self._note(DriverAction.TRAIN_DATA_VALIDATED)
            self._equipment.journal.note_train_data(data.train)
            self._equipment.rbc.send_train_data()

    def _enter_sr_data(self, entry: Entry) -> None:
        """4.4.11.1.5"""
        limits = self._equipment.stored.staff_responsible
        speed, distance = _number(entry.get("VSR")), _number(entry.get("DSR"))
        if speed is not None:
            limits.set_speed(speed * KMH)
        if distance is not None:
            limits.set_distance(min(distance, _LONGEST_SR_DISTANCE))
        recorded = round(min(limits.distance or 0, _LONGEST_SR_DISTANCE))
        self._equipment.recorder.write(Nid.SR_DATA, D_SR=recorded, V_SR=round(limits.speed / KMH))

    def _select_adhesion(self, entry: Entry) -> None:
        is_slippery = bool(entry["AdhesionSelected"])
        if not self._state.national.q_nvdriver_adhes:
            self._refuse("AdhesionSelected", "under these national values")
            return
        self._note(DriverAction.SLIPPERY_RAIL if is_slippery else DriverAction.NON_SLIPPERY_RAIL)
        self._state.data.is_slippery = is_slippery

    def _start(self, entry: Entry) -> None:
        """5.4.3.2 S20, 5.4.5.3 h, 5.11.2.2 S140, 4.4.11.1.6"""
        state, rbc = self._state, self._equipment.rbc
        if not (state.data.is_complete and state.level.name):
            self._refuse("Start", "without driver ID, level, train data and running number")
            return
        self._note(DriverAction.START)
        if state.level.kind == "2" and rbc.has_session:
            rbc.ask_to_start()
        elif state.mode == "SB" or (state.mode == "PT" and state.level.kind == "1"):
            self._equipment.proposals.propose(_START_MODES.get(state.level.kind, "SR"))

    def _shunt(self, entry: Entry) -> None:
        state = self._state
        if not (state.data.has_driver and state.level.name):
            self._refuse("Shunting", "without driver ID and level")
            return
        self._note(DriverAction.SHUNTING)
        if state.level.kind != "2":
            state.events.append(Event.SHUNTING_SELECTED)
        elif self._equipment.rbc.has_session:
            self._equipment.rbc.ask_to_shunt()

    def _exit_shunting(self, entry: Entry) -> None:
        self._note(DriverAction.EXIT_SHUNTING)
        self._state.events.append(Event.SHUNTING_EXITED)

    def _maintain_shunting(self, entry: Entry) -> None:
        self._note(DriverAction.MAINTAIN_SHUNTING)
        self._equipment.modes.maintains_shunting = True

    def _select_non_leading(self, entry: Entry) -> None:
        if self._state.data.has_driver and self._state.level.name:
            self._note(DriverAction.NON_LEADING)
            self._state.events.append(Event.NON_LEADING_SELECTED)

    def _isolate(self, entry: Entry) -> None:
        self._note(DriverAction.ISOLATION)
        self._state.events.append(Event.ISOLATION_SELECTED)

    def _override(self, entry: Entry) -> None:
        """5.8.2.1"""
        state = self._state
        has_data = state.data.is_complete or state.mode == "SH"
        if state.speed > state.national.v_nvallowovtrp:
            self._refuse("Override", "at this speed")
        elif not has_data or (state.mode == "SB" and state.level.kind != "2"):
            self._refuse("Override", "before the start of mission")
        else:
            self._note(DriverAction.OVERRIDE)
            self._equipment.stored.override.begin(self._equipment.supervision.end)  # 5.8.1.9
            state.events.append(Event.OVERRIDE_SELECTED)


def _number(value: Value | None) -> float | None:
    return value if isinstance(value, float) else None
