"""Filters what the trackside says, holds some back for the next level, and stores it (4.8)."""

import logging
from collections import deque
from collections.abc import Callable

from attrs import evolve, frozen

from dmi.codec import radio, track_packets
from dmi.codec.bits import Values
from dmi.evc.onboard import acceptance
from dmi.evc.onboard.acceptance import ACCEPTED, RULES, WAITS_FOR
from dmi.evc.onboard.balises import Balises
from dmi.evc.onboard.mode_names import LS, PS, PT, RV, SH, SR
from dmi.evc.onboard.mode_profile import MODES, areas_in
from dmi.evc.onboard.origin import Origin
from dmi.evc.onboard.position import UNKNOWN_GROUP, Group
from dmi.evc.onboard.rbc import RbcDialogue
from dmi.evc.onboard.state import WITH_AUTHORITY, Event, OperatingLevel, State
from dmi.evc.onboard.stored import Stored

log = logging.getLogger(__name__)

_PACKETS = {int(nid): nid.name for nid in track_packets.Nid}
_RANKS = {name: rank for rank, name in enumerate(RULES)}
_BUFFERED_MESSAGES = 3  # 4.8.5.1
_NEED_A_GROUP = ("MOVEMENT_AUTHORITY", "CONDITIONAL_EMERGENCY_STOP", "TRACK_AHEAD_FREE_REQUEST")

_Part = tuple[str, Values]


@frozen
class _Message:
    parts: list[_Part]
    origin: Origin
    by_radio: bool


class Trackside:
    def __init__(self, state: State, stored: Stored, rbc: RbcDialogue) -> None:
        self._state = state
        self._stored = stored
        self._rbc = rbc
        self._buffer: deque[_Message] = deque(maxlen=_BUFFERED_MESSAGES)
        self._buffered_for: OperatingLevel | None = None
        self._handlers: dict[str, Callable[[Values, Origin], None]] = {
            "NATIONAL_VALUES": stored.national.take,
            "LEVEL_TRANSITION": stored.levels.take,
            "STATIC_SPEED": stored.description.take_speeds,
            "GRADIENT": stored.description.take_gradients,
            "MA_LEVEL_1": self._take_authority,
            "MA_LEVEL_2": self._take_authority,
            "TSR": stored.description.take_tsr,
            "TSR_REVOCATION": stored.description.revoke_tsr,
            "TRACK_CONDITION": stored.conditions.take,
            "TRACTION_CHANGE": stored.conditions.take_traction,
            "LEVEL_CROSSING": stored.crossings.take,
            "PLAIN_TEXT": stored.texts.take,
            "FIXED_TEXT": stored.texts.take,
            "GEOGRAPHICAL_POSITION": stored.geography.take,
            "REVERSING_AREA": stored.reversing.take_area,
            "REVERSING_SUPERVISION": stored.reversing.take_limits,
            "LS_MARKER": stored.lowest_speed.take_marker,
            "LSSMA_TOGGLE": stored.lowest_speed.take_toggle,
            "DANGER_FOR_SHUNTING": self._stop_if("Q_ASPECT", Event.STOP_IF_IN_SH),
            "STOP_IF_IN_SR": self._stop_if("Q_SRSTOP", Event.STOP_IF_IN_SR),
            "TRACK_AHEAD_FREE_REQUEST": stored.track_ahead.take,
            **rbc.handlers,
        }

    def from_balises(self, group: Group, packets: list[Values]) -> None:
        state = self._state
        speed = state.inputs.speed
        is_wrong_way = speed > 0 if state.mode in (PT, RV) else speed < 0
        if is_wrong_way and state.mode in (*WITH_AUTHORITY, SR, PT, RV):  # 3.14.3.6
            return
        backwards = speed < 0 and state.mode in (SH, PS)  # 4.8.2.1 b
        parts = _parts([packet for packet in packets if group.applies(packet, backwards=backwards)])
        profiles = (part["mode_profile"] for _, part in parts if "mode_profile" in part)
        areas = (area for profile in profiles for area in profile["modes"])
        if any(MODES[area["M_MAMODE"]] == LS for area in areas):  # 4.4.19.1.4.8
            self._stored.lowest_speed.has_marker = False
        self._stored.national.enter_country(group.country)
        self._filter(_Message(parts, Origin(group.location, group.country, state.now), False))

    def from_rbc(self, message: Values, balises: Balises) -> None:
        name, identity = radio.Nid(message["NID_MESSAGE"]).name, message["NID_LRBG"]
        group = balises.known.get(identity)
        if group is None and name in _NEED_A_GROUP:
            log.warning("RBC: %s refers to a balise group that the train does not know", name)
            return
        packets = message["packets"] if group or identity == UNKNOWN_GROUP else []
        # Our choice: without a group, distances count from the train.
        group = group or Group(identity, self._state.front)
        parts = _parts([packet for packet in packets if group.applies(packet)])
        if name in RULES and group.applies(message):
            parts.insert(0, (name, message))
        self._filter(_Message(parts, Origin(group.location, group.country, self._state.now), True))

    def review(self) -> None:
        """4.8.5.4, 4.8.5.5"""
        order = self._stored.levels.order
        if not self._buffer or (order and order.level == self._buffered_for):
            return
        waiting = list(self._buffer) if self._state.level == self._buffered_for else []
        self._buffer.clear()
        for message in waiting:
            if self._rbc.session.is_open or not message.by_radio:
                self._filter(message)

    def _filter(self, message: _Message) -> None:
        state, held, order = self._state, [], None
        self._stored.description.forget_what_is_behind()
        for name, values in message.parts:
            order = self._stored.levels.order  # It may have come in this message (4.8.1.3).
            letter = acceptance.by_level(name, state, by_radio=message.by_radio)
            if order and order.level.kind in WAITS_FOR.get(letter, ()):
                held.append((name, values))
            elif letter == ACCEPTED and self._is_accepted(name, by_radio=message.by_radio):
                self._handlers[name](values, message.origin)
        if held and order:
            if order.level != self._buffered_for:
                self._buffer.clear()
            self._buffered_for = order.level
            self._buffer.append(evolve(message, parts=held))

    def _is_accepted(self, name: str, *, by_radio: bool) -> bool:
        rbc = self._rbc
        if by_radio and RULES[name].needs_train_data and rbc.owes_first_acknowledgement:
            log.warning("RBC: %s is rejected, as the train data is not acknowledged", name)
            return False
        recognised = rbc.is_trip_exit_recognised
        return acceptance.by_mode(name, self._state, is_trip_exit_recognised=recognised)

    def _take_authority(self, packet: Values, origin: Origin) -> None:
        state, stored = self._state, self._stored
        areas = areas_in(packet["mode_profile"], origin)
        front = max(state.front, origin.location)
        if state.mode == SH:
            # 4.8.4 rejects all of it, but SUBSET-076 (feature 3110700) has the speed take effect.
            here = (area for area in areas if area.mode == SH and area.start <= front)
            stored.shunting_area = next(here, stored.shunting_area)
        elif packet.get("V_MAIN") == 0:  # 3.11.6.4
            state.events.append(Event.TRIP_ORDER)
        elif not stored.description.covers(front, end := stored.authority.reach(packet, origin)):
            if end > front:  # No warning if the train passed its end while it was buffered.
                log.warning("a movement authority is rejected: not all of it is described")
        elif "V_MAIN" in packet or not stored.emergency_stops:  # 3.10.2.4
            stored.authority.take(packet, origin)
            stored.mode_profile.areas = areas  # 3.12.4.3
            state.events.append(Event.AUTHORITY_RECEIVED)

    def _stop_if(self, qualifier: str, event: Event) -> Callable[[Values, Origin], None]:
        def take(packet: Values, origin: Origin) -> None:
            if not packet[qualifier]:
                self._state.events.append(event)

        return take


def _parts(packets: list[Values]) -> list[_Part]:
    """The packets that are known, in their order of effect. A mode profile joins its authority."""
    named = [(_PACKETS.get(packet["NID_PACKET"], ""), packet) for packet in packets]
    profile = {"mode_profile": dict(named).get("MODE_PROFILE", {"modes": []})}
    known = sorted((part for part in named if part[0] in RULES), key=lambda part: _RANKS[part[0]])
    return [(name, part | profile if name.startswith("MA_") else part) for name, part in known]
