"""What the driver enters, selects and acknowledges, and when they may (4.7.2, 5.4, 5.6, 5.8)."""

import logging
from collections.abc import Callable, Sequence
from typing import Any

from dmi.codec.jru import Nid
from dmi.codec.jru_codes import DriverAction
from dmi.codec.versions import VERSION_2_0
from dmi.etcs import Command, Item, Level, Mode, SystemStatus, Topic, items
from dmi.evc.monitoring import KMH
from dmi.evc.onboard.ato_control import ATO_BUTTONS
from dmi.evc.onboard.entry import Answer, Entry
from dmi.evc.onboard.equipment import Equipment
from dmi.evc.onboard.mission_data import TRAIN_ITEMS
from dmi.evc.onboard.mode_names import AD, FS, LS, NL, OS, PT, RV, SB, SH, SN, SR, TR, UN
from dmi.evc.onboard.staff_responsible import LONGEST_SR_DISTANCE
from dmi.evc.onboard.state import Event, OperatingLevel
from dmi.evc.onboard.statuses import UNTIL_A_SELECTION

log = logging.getLogger(__name__)

_RUNNING = (FS, AD, LS, SR, OS, UN, SN)
_START_MODES = {Level.L0: UN, Level.NTC: SN}  # 5.4.3.2 S22, S23; otherwise S24.
_CALLS = (items.RBC_ID, Command.CONTACT_LAST_RBC, Command.USE_SHORT_NUMBER)
_LAST_KNOWN, _SHORT_NUMBER, _BY_IDENTITY, _BY_NUMBER = range(4)  # Q_RBCENTRY

# The items or the button, the modes that allow it, whether only at standstill, and what it does.
_Rule = tuple[Sequence[Item[Any] | Command], tuple[Mode, ...], bool, Callable[[Entry], None]]


class DriverInput:
    def __init__(self, equipment: Equipment) -> None:
        self._equipment = equipment
        self._state = equipment.state
        self._note = equipment.recorder.note_action
        self._rules: tuple[_Rule, ...] = (
            ([items.DRIVER_ID], (SB, SH, NL, *_RUNNING), False, self._enter_driver),
            ([items.RUNNING_NUMBER], (SB, NL, *_RUNNING), False, self._enter_running_number),
            ([items.LEVEL_SELECTED], (SB, NL, *_RUNNING), True, self._select_level),
            (_CALLS, (SB, NL, PT, *_RUNNING), True, self._call),
            (TRAIN_ITEMS, (SB, *_RUNNING), True, self._enter_train),
            ([items.SR_SPEED, items.SR_DISTANCE], (SR,), True, self._enter_sr_data),
            ([items.SLIPPERY_RAIL_SELECTED], (SB, *_RUNNING), False, self._select_adhesion),
            ([items.SET_VBC], (SB,), True, self._set_cover),
            ([items.REMOVE_VBC], (SB,), True, self._remove_cover),
            ([Command.START], (SB, PT, SR), False, self._start),
            ([Command.SHUNTING], (SB, PT, *_RUNNING), True, self._shunt),
            ([Command.EXIT_SHUNTING], (SH,), True, self._exit_shunting),
            ([Command.MAINTAIN_SHUNTING], (SH,), False, self._maintain_shunting),
            ([Command.NON_LEADING], (SB, SH, FS, AD, LS, SR, OS), True, self._select_non_leading),
            ([Command.OVERRIDE], (SB, PT, SH, *_RUNNING), False, self._override),
            ([Command.TRAIN_INTEGRITY], (SB, PT, *_RUNNING), True, self._confirm_integrity),
            ([Command.BMM_INHIBITION], (SB, SH, SR), True, self._inhibit_metal_reaction),
            ([Command.REVOKE_BMM_INHIBITION], (SB, SH, SR), False, self._revoke_inhibition),
            ([Command.ISOLATION], (SB, SH, NL, TR, PT, RV, *_RUNNING), False, self._isolate),
            ([items.ATO_SELECTOR], (SB, SH, NL, TR, PT, RV, *_RUNNING), False, self._select_ato),
            (ATO_BUTTONS, (FS, AD), False, self._press_for_ato),
        )

    def take(self, entry: Entry) -> None:
        state = self._state
        if entry.commands:
            for code in UNTIL_A_SELECTION:
                state.statuses.end(code)
        for triggers, modes, at_standstill, act in self._rules:
            if not (chosen := next(filter(entry.has, triggers), None)):
                continue
            if not state.inputs.cab_active or state.mode not in modes:
                _refuse(chosen, f"in {state.mode}" if state.inputs.cab_active else "now")
            elif at_standstill and not state.is_standing:
                _refuse(chosen, "on the move")
            else:
                act(entry)

    def acknowledge(self, answer: Answer) -> None:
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

    def _enter_driver(self, entry: Entry) -> None:
        driver_id = (entry.get(items.DRIVER_ID) or "").strip()
        if not driver_id:
            _refuse(items.DRIVER_ID, "without a character")
        elif self._state.is_standing or self._state.national.m_nvderun:
            self._state.data.enter_driver(driver_id)

    def _enter_running_number(self, entry: Entry) -> None:
        self._state.data.enter_running_number(entry.get(items.RUNNING_NUMBER))
        rbc = self._equipment.rbc
        if rbc.session.is_open and rbc.session.version < VERSION_2_0:  # 6.6.3.4.2
            rbc.send_train_data()

    def _select_level(self, entry: Entry) -> None:
        name, nid = entry.get(items.LEVEL_SELECTED), entry.get(items.NTC_SELECTED)
        if name is Level.NTC and nid is None:
            _refuse(f"level {name}", f"without {items.NTC_SELECTED.name}")
            return
        level = OperatingLevel(name, nid if name is Level.NTC else None)
        self._note(DriverAction[f"LEVEL_{name}"])
        self._equipment.stored.levels.select(level)
        if level.kind == Level.L2 and self._equipment.session.identity is not None:
            self._equipment.session.open()  # 5.10.3.15.2

    def _call(self, entry: Entry) -> None:
        """5.4.3.2 S3"""
        identity, phone = entry.get(items.RBC_ID), entry.get(items.RBC_PHONE) or ""
        kind = _SHORT_NUMBER if entry.has(Command.USE_SHORT_NUMBER) else _LAST_KNOWN
        variables = {}
        if identity is not None:
            variables = {"NID_C": identity % 2**24 >> 14, "NID_RBC": identity % 2**14}
            kind = _BY_IDENTITY
            if phone.isascii() and phone.isdecimal() and len(phone) <= 16:
                self._state.data.entered[items.RBC_PHONE] = phone
                kind, variables["NID_RADIO"] = _BY_NUMBER, int(phone.ljust(16, "F"), 16)
        self._equipment.recorder.write(Nid.RBC_CONTACT, Q_RBCENTRY=kind, **variables)
        if identity is None:
            self._equipment.session.open()
        else:
            self._equipment.session.call(identity % 2**24, by_order=False)

    def _enter_train(self, entry: Entry) -> None:
        data = self._state.data
        if data.enter_train(entry) and data.train:
            self._note(DriverAction.TRAIN_DATA_VALIDATED)
            self._equipment.journal.note_train_data(data.train)
            self._equipment.rbc.send_train_data()

    def _enter_sr_data(self, entry: Entry) -> None:
        """4.4.11.1.5"""
        limits = self._equipment.stored.staff_responsible
        speed, distance = entry.get(items.SR_SPEED), entry.get(items.SR_DISTANCE)
        if speed is not None:
            limits.set_speed(speed * KMH)
        if distance is not None:
            limits.set_distance(min(distance, LONGEST_SR_DISTANCE))
        recorded = round(min(limits.distance or 0, LONGEST_SR_DISTANCE))
        self._equipment.recorder.write(Nid.SR_DATA, D_SR=recorded, V_SR=round(limits.speed / KMH))

    def _select_adhesion(self, entry: Entry) -> None:
        is_slippery = bool(entry.get(items.SLIPPERY_RAIL_SELECTED))
        if not self._state.national.q_nvdriver_adhes:
            _refuse(items.SLIPPERY_RAIL_SELECTED, "under these national values")
            return
        self._note(DriverAction.SLIPPERY_RAIL if is_slippery else DriverAction.NON_SLIPPERY_RAIL)
        self._state.data.is_slippery = is_slippery

    def _set_cover(self, entry: Entry) -> None:
        """3.15.9.2, with the code of the DMI specification's 11.3.12.5."""
        if (code := _cover_code(entry, items.SET_VBC)) is not None:
            days, country, marker = code >> 16, code >> 6 & 0x3FF, code & 0x3F
            self._equipment.recorder.write(Nid.VBC_SET, NID_VBCMK=marker, NID_C=country, T_VBC=days)
            self._equipment.stored.covers.set(country, marker, days)

    def _remove_cover(self, entry: Entry) -> None:
        """Its 11.3.13.5."""
        if (code := _cover_code(entry, items.REMOVE_VBC)) is not None:
            country, marker = code & 0x3FF, code >> 10 & 0x3F
            self._equipment.recorder.write(Nid.VBC_REMOVED, NID_C=country, NID_VBCMK=marker)
            self._equipment.stored.covers.remove(country, marker)

    def _start(self, entry: Entry) -> None:
        """5.4.3.2 S20, 5.4.5.3 h, 5.11.2.2 S140, 4.4.11.1.6"""
        state, rbc = self._state, self._equipment.rbc
        if not (state.data.is_complete and state.level.name):
            _refuse(Command.START, "without driver ID, level, train data and running number")
            return
        self._note(DriverAction.START)
        if state.level.kind == Level.L2 and rbc.session.is_open:
            rbc.ask_to_start()
        elif state.mode == SB or (state.mode == PT and state.level.kind == Level.L1):
            self._equipment.proposals.propose(_START_MODES.get(state.level.kind, SR))

    def _shunt(self, entry: Entry) -> None:
        state = self._state
        if not (state.data.has_driver and state.level.name):
            _refuse(Command.SHUNTING, "without driver ID and level")
            return
        self._note(DriverAction.SHUNTING)
        if state.level.kind != Level.L2:
            state.events.append(Event.SHUNTING_SELECTED)
        elif self._equipment.rbc.session.is_open:
            self._equipment.rbc.ask_to_shunt()

    def _exit_shunting(self, entry: Entry) -> None:
        self._note(DriverAction.EXIT_SHUNTING)
        self._state.events.append(Event.SHUNTING_EXITED)

    def _maintain_shunting(self, entry: Entry) -> None:
        self._note(DriverAction.MAINTAIN_SHUNTING)
        self._state.maintains_shunting = True

    def _select_non_leading(self, entry: Entry) -> None:
        if self._state.data.has_driver and self._state.level.name:
            self._note(DriverAction.NON_LEADING)
            self._state.events.append(Event.NON_LEADING_SELECTED)

    def _confirm_integrity(self, entry: Entry) -> None:
        """3.6.5.2.5 [2], 3.6.5.2.7"""
        rbc = self._equipment.rbc
        if rbc.session.is_train_data_acknowledged and self._state.last_group:
            self._note(DriverAction.TRAIN_INTEGRITY)
            rbc.confirm_integrity()
        else:
            _refuse(Command.TRAIN_INTEGRITY, "before an RBC knows the train and its position")

    def _inhibit_metal_reaction(self, entry: Entry) -> None:
        if self._equipment.stored.metal_inhibition.begin():
            self._note(DriverAction.INHIBIT_BTM_ALARM)
        else:
            _refuse(Command.BMM_INHIBITION, "in this level")

    def _revoke_inhibition(self, entry: Entry) -> None:
        self._note(DriverAction.REVOKE_BTM_ALARM_INHIBITION)
        self._equipment.stored.metal_inhibition.end()

    def _isolate(self, entry: Entry) -> None:
        self._note(DriverAction.ISOLATION)
        self._state.events.append(Event.ISOLATION_SELECTED)

    def _select_ato(self, entry: Entry) -> None:
        if not self._equipment.ato.select(entry.get(items.ATO_SELECTOR)):
            _refuse(items.ATO_SELECTOR, "without an ATO")

    def _press_for_ato(self, entry: Entry) -> None:
        for button in filter(entry.has, ATO_BUTTONS):
            if not self._equipment.ato.press(button):
                _refuse(button, "now")

    def _override(self, entry: Entry) -> None:
        """5.8.2.1"""
        state = self._state
        has_data = state.data.is_complete or state.mode == SH
        if state.speed > state.national.v_nvallowovtrp:
            _refuse(Command.OVERRIDE, "at this speed")
        elif not has_data or (state.mode == SB and state.level.kind != Level.L2):
            _refuse(Command.OVERRIDE, "before the start of mission")
        else:
            self._note(DriverAction.OVERRIDE)
            self._equipment.stored.override.begin(self._equipment.supervision.end)  # 5.8.1.9
            state.events.append(Event.OVERRIDE_SELECTED)


def _cover_code(entry: Entry, item: Item[int | None]) -> int | None:
    code = entry.get(item)
    if code is None or not 0 <= code < 2**24:
        _refuse(item, "with a code of more than 24 bits")
        return None
    return code


def _refuse(what: Item[Any] | str, when: str) -> None:
    name = what.name if isinstance(what, Item) else what
    log.warning("display: %s is not possible %s", name, when)
