"""Filters what the trackside says, holds some back for the next level, and stores it (4.8)."""

from collections import deque
from collections.abc import Callable

from attrs import evolve, frozen

from dmi.codec import radio
from dmi.codec.bits import Values
from dmi.etcs import SystemStatus
from dmi.evc.onboard import acceptance
from dmi.evc.onboard.acceptance import ACCEPTED, RULES, WAITS_FOR
from dmi.evc.onboard.balises import Balises
from dmi.evc.onboard.mode_names import LS, PS, PT, RV, SH, SR
from dmi.evc.onboard.mode_profile import MODES, areas_in
from dmi.evc.onboard.origin import Origin, metres
from dmi.evc.onboard.parts import NOT_BUILT, Part, facing, parts_of, title
from dmi.evc.onboard.position import UNKNOWN_GROUP, Group, group_name
from dmi.evc.onboard.rbc import RbcDialogue
from dmi.evc.onboard.shortening import is_before_indication
from dmi.evc.onboard.state import WITH_AUTHORITY, Event, OperatingLevel, State
from dmi.evc.onboard.statuses import READING_SECONDS
from dmi.evc.onboard.stored import Stored
from dmi.evc.onboard.translation import translated, version_of

_BUFFERED_MESSAGES = 3  # 4.8.5.1
_NEED_A_GROUP = (
    *("MOVEMENT_AUTHORITY", "SHIFTED_MOVEMENT_AUTHORITY", "SHORTEN_MA_REQUEST"),
    *("CONDITIONAL_EMERGENCY_STOP", "TRACK_AHEAD_FREE_REQUEST"),
)
# These take effect before an authority, but a shorter one must not delete them (3.8.5.1.5).
_OUTLIVE_SHORTENING = ("LINKING", "NATIONAL_VALUES", "STATIC_SPEED", "GRADIENT", "AXLE_LOAD_SPEED")
_FORMALITIES = ("TRAIN_ACCEPTED", "POSITION_CONFIRMED")
_NO_PROFILE: Values = {"modes": []}


@frozen
class _Message:
    parts: list[Part]
    origin: Origin
    by_radio: bool


class Trackside:
    def __init__(self, state: State, stored: Stored, rbc: RbcDialogue) -> None:
        self._state = state
        self._stored = stored
        self._rbc = rbc
        self._buffer: deque[_Message] = deque(maxlen=_BUFFERED_MESSAGES)
        self._buffered_for: OperatingLevel | None = None
        self._taken: list[Part] = []  # Of the message that is taking effect.
        self._handlers: dict[str, Callable[[Values, Origin], None]] = {
            "NATIONAL_VALUES": stored.national.take,
            "LEVEL_TRANSITION": stored.levels.take,
            "CONDITIONAL_LEVEL_TRANSITION": stored.levels.take_conditional,
            "COORDINATE_SYSTEM": stored.groups.assign,
            "LINKING": stored.linking.take,
            "REPOSITIONING": stored.authority.reposition,
            "BALISE_COVER_ORDER": stored.covers.take,
            "DEFAULT_INFORMATION": self._take_default_information,
            "STATIC_SPEED": stored.description.take_speeds,
            "GRADIENT": stored.description.take_gradients,
            "MA_LEVEL_1": self._take_authority,
            "MA_LEVEL_2": self._take_authority,
            "SHORTEN_MA_REQUEST": self._take_shortening,
            "TSR": stored.description.take_tsr,
            "TSR_REVOCATION": stored.description.revoke_tsr,
            "AXLE_LOAD_SPEED": stored.local_limits.take_axle_speeds,
            "ADHESION": stored.local_limits.take_adhesion,
            "TSR_GRADIENT": stored.local_limits.take_default_gradient,
            "TRAIN_RUNNING_NUMBER": self._take_running_number,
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
            "DANGER_FOR_SHUNTING": stored.expected_groups.take_stop_in_sh,
            "STOP_IF_IN_SR": stored.expected_groups.take_stop_in_sr,
            "TRACK_AHEAD_FREE_REQUEST": stored.track_ahead.take,
            **rbc.handlers,
        }

    def from_balises(self, group: Group, packets: list[Values]) -> None:
        state = self._state
        speed = state.inputs.speed
        is_wrong_way = speed > 0 if state.mode in (PT, RV) else speed < 0
        if is_wrong_way and state.mode in (*WITH_AUTHORITY, SR, PT, RV):
            what = group_name(group.identity)
            state.reject(what, "the train moves against the permitted direction", "3.14.3.6")
            return
        backwards = speed < 0 and state.mode in (SH, PS)  # 4.8.2.1 b
        highest = max(map(version_of, packets), default=state.version)
        packets = facing(state, group, packets, backwards=backwards)
        self._stored.version.follow_group(group.country, highest, packets)  # 3.17.3.3
        self._stored.expected_groups.check(group.identity)
        parts = parts_of(state, translated(state, group.country, packets))
        profiles = (part["mode_profile"] for _, part in parts if "mode_profile" in part)
        areas = (area for profile in profiles for area in profile["modes"])
        if any(MODES[area["M_MAMODE"]] == LS for area in areas):  # 4.4.19.1.4.8
            self._stored.lowest_speed.has_marker = False
        self._stored.national.enter_country(group.country)
        self._filter(_Message(parts, Origin(group.location, group.country, state.now), False))

    def from_rbc(self, message: Values, balises: Balises) -> None:
        name, identity = radio.Nid(message["NID_MESSAGE"]).name, message["NID_LRBG"]
        if name not in RULES and name not in (*_NEED_A_GROUP, "GENERAL"):
            if name not in _FORMALITIES:
                self._state.reject(title(message), NOT_BUILT, "8.7")
            return  # Its packets must not pass for those of a plain authority.
        group = balises.known.get(identity)
        is_placed = group is not None or identity == UNKNOWN_GROUP
        if group is None and (name in _NEED_A_GROUP or (message["packets"] and not is_placed)):
            why = "it refers to a balise group that the train does not know"
            self._state.reject(title(message), why, "3.6.2.2.2", is_fault=True)
            if name in _NEED_A_GROUP:
                return
        packets = message["packets"] if is_placed else []
        # Our choice: without a group, distances count from the train.
        group = group or Group(identity, self._state.front)
        itself = (
            (name, message) if name in RULES and facing(self._state, group, [message]) else None
        )
        packets = facing(self._state, group, packets)
        parts = parts_of(self._state, translated(self._state, group.country, packets), itself)
        location = group.location
        if name == "SHIFTED_MOVEMENT_AUTHORITY":
            location += metres(message, message["D_REF"]) * (1 if group.is_nominal else -1)
        elif name == "SHORTEN_MA_REQUEST":  # Its authority is only a proposal.
            proposals = (values for part, values in parts if part == "MA_LEVEL_2")
            parts = [(name, values | {"T_TRAIN": message["T_TRAIN"]}) for values in proposals]
        self._filter(_Message(parts, Origin(location, group.country, message["sent_at"]), True))

    def review(self) -> None:
        """4.8.5.4, 4.8.5.5"""
        order = self._stored.levels.order
        if not self._buffer or (order and order.level == self._buffered_for):
            return
        waiting = list(self._buffer)
        self._buffer.clear()
        for message in waiting:
            if self._state.level != self._buffered_for:
                self._drop(message, "the level that it waited for was not entered", "4.8.5.4")
            elif message.by_radio and not self._rbc.session.is_open:
                self._drop(message, "the session ended while it waited for the level", "4.8.5.4")
            else:
                self._filter(message)

    def _drop(self, message: _Message, why: str, clause: str) -> None:
        for _, values in message.parts:
            self._state.reject(title(values), why, clause)

    def _filter(self, message: _Message) -> None:
        state, held, order = self._state, [], None
        self._stored.description.forget_what_is_behind()
        self._taken = []
        for name, values in message.parts:
            order = self._stored.levels.order  # It may have come in this message (4.8.1.3).
            letter = acceptance.by_level(name, state, by_radio=message.by_radio)
            if order and order.level.kind in WAITS_FOR.get(letter, ()):
                held.append((name, values))
            elif letter != ACCEPTED:
                source = "the RBC" if message.by_radio else "a balise"
                why = f"it is not accepted from {source} in level {state.level.kind.value}"
                state.reject(title(values), why, "4.8.3")
            elif self._is_accepted(name, values, by_radio=message.by_radio):
                self._handlers[name](values, message.origin)
                self._taken.append((name, values))
        if held and order:
            while self._buffer and order.level != self._buffered_for:
                self._drop(self._buffer.popleft(), "another level was announced", "4.8.5.4")
            if len(self._buffer) == _BUFFERED_MESSAGES:
                why = "newer messages took its place in the transition buffer"
                self._drop(self._buffer.popleft(), why, "4.8.5.1")
            self._buffered_for = order.level
            self._buffer.append(evolve(message, parts=held))

    def _is_accepted(self, name: str, values: Values, *, by_radio: bool) -> bool:
        rbc = self._rbc
        if by_radio and RULES[name].needs_train_data and rbc.session.owes_first_acknowledgement:
            why = "the train data is not acknowledged"
            self._state.reject(title(values), why, "4.8.3", is_fault=True)
            return False
        recognised = rbc.is_trip_exit_recognised
        objection = acceptance.against_mode(name, self._state, is_trip_exit_recognised=recognised)
        if objection:
            self._state.reject(title(values), objection, "4.8.4")
        return not objection

    def _take_authority(self, packet: Values, origin: Origin) -> None:
        state, stored = self._state, self._stored
        areas = areas_in(packet.get("mode_profile", _NO_PROFILE), origin)
        front = max(state.front, origin.location)
        if state.mode == SH:
            # 4.8.4 rejects all of it, but SUBSET-076 (feature 3110700) has the speed take effect.
            here = (area for area in areas if area.mode == SH and area.start <= front)
            stored.shunting_area = next(here, stored.shunting_area)
            state.reject(title(packet), "it is not accepted in mode SH", "4.8.4")
        elif packet.get("V_MAIN") == 0:  # 3.11.6.4
            state.events.append(Event.TRIP_ORDER)
        elif not stored.description.covers(front, end := stored.authority.reach(packet, origin)):
            is_ahead = end > front  # The train may have passed its end while it was buffered.
            why = "speeds and gradients do not cover all of it" if is_ahead else "its end is passed"
            state.reject(title(packet), why, "3.7.2.3", is_fault=is_ahead)
        elif "V_MAIN" in packet or not stored.emergency_stops:  # 3.10.2.4
            is_shorter = stored.authority.is_shortened_by(stored.authority.end_of(packet, origin))
            stored.groups.refer_to_origin(origin)
            stored.authority.take(packet, origin)
            for name, values in self._taken if is_shorter else ():
                if name in _OUTLIVE_SHORTENING:
                    self._handlers[name](values, origin)
            stored.mode_profile.areas = areas  # 3.12.4.3
            stored.expected_groups.take_for_sh(packet, origin)
            state.events.append(Event.AUTHORITY_RECEIVED)
        else:
            state.reject(title(packet), "an emergency stop is not revoked", "3.10.2.4")

    def _take_shortening(self, packet: Values, origin: Origin) -> None:
        """3.8.6"""
        state, stored = self._state, self._stored
        taken = state.events.count(Event.AUTHORITY_RECEIVED)
        if is_before_indication(state, stored.description, stored.authority.end_of(packet, origin)):
            self._take_authority(packet, origin)
        else:
            state.reject(title(packet), "it is too late to brake for the shorter end", "3.8.6.1")
        is_granted = state.events.count(Event.AUTHORITY_RECEIVED) > taken
        self._rbc.answer_shortening(packet["T_TRAIN"], is_granted=is_granted)

    def _take_default_information(self, packet: Values, origin: Origin) -> None:
        """3.16.2.4.9"""
        self._state.statuses.show(SystemStatus.TRACKSIDE_MALFUNCTION, READING_SECONDS)

    def _take_running_number(self, packet: Values, origin: Origin) -> None:
        """3.18.4.5.3"""
        digits = f"{packet['NID_OPERATIONAL']:08x}".rstrip("f")
        if digits.isdecimal():
            self._state.data.enter_running_number(int(digits))
        else:
            self._state.reject(title(packet), "it holds no number", "7.5.1.92")
