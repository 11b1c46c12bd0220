"""The system status messages of chapter 15, and the end conditions that the display can see."""

from collections.abc import Callable
from enum import Enum, auto

from attrs import define, frozen

from dmi.etcs import Mode, items
from dmi.etcs import SystemStatus as Code
from dmi.model.phrases import phrase
from dmi.model.review import Review
from dmi.model.state import EvcState
from dmi.model.texts import TextMessage, Texts

_SHOWN_FOR = 30.0


class End(Enum):
    """Any message also ends when the EVC says so, and with its modes."""

    BY_EVC = auto()
    MODE_LEFT = auto()
    AFTER_30_S = auto()
    BRAKE_RELEASED = auto()
    BRAKE_RELEASED_AND_30_S = auto()
    BRAKE_RELEASED_THEN_30_S = auto()
    MOVEMENT_THEN_30_S = auto()
    MAIN_BUTTON = auto()
    ACKNOWLEDGED = auto()


# The modes that show a row of SUBSET-026 4.7.2. A change to any other ends a message (15.1.1.2).
_TRIP_REASON = (Mode.TR, Mode.PT)
_ROUTE = (Mode.FS, Mode.AD, Mode.LS, Mode.OS)
_SUPERVISED = (*_ROUTE, Mode.SR)
_IN_MISSION = (*_SUPERVISED, Mode.UN, Mode.SN, *_TRIP_REASON)
_BRAKE_REASON = _MALFUNCTION = (*_IN_MISSION, Mode.SB, Mode.SH, Mode.SM, Mode.RV)
_SHUNTING_ANSWER = (*_SUPERVISED, Mode.SB, Mode.SM, Mode.PT)  # And that to a request for SM.
_REGISTRATION = (*_SHUNTING_ANSWER, Mode.NL)


@frozen
class Status:
    text: str
    end: End
    modes: tuple[Mode, ...]
    may_trip: bool = False  # Then, if it starts in TR, it is the trip's reason and ends with it.
    revoked_in: tuple[Mode, ...] = ()  # These revoke its brake command (15.1.1.6, SUBSET-026 4.12).


def _trip_reason(text: str) -> Status:
    return Status(text, End.MODE_LEFT, _TRIP_REASON)


def _brake_reason(text: str, end: End, *also_revoked_in: Mode, may_trip: bool = False) -> Status:
    modes = tuple(mode for mode in _BRAKE_REASON if mode is not Mode.AD)  # Braking ends AD.
    return Status(text, end, modes, may_trip, (Mode.SB, *also_revoked_in))


def _unsuitable(text: str) -> Status:
    return Status(text, End.BY_EVC, _ROUTE)


# Tables 68 to 70.
STATUSES = {
    Code.BALISE_READ_ERROR: _brake_reason(
        phrase("Balise read error"), End.BRAKE_RELEASED_THEN_30_S, may_trip=True
    ),
    Code.TRACKSIDE_MALFUNCTION: Status(
        phrase("Trackside malfunction"), End.AFTER_30_S, _MALFUNCTION
    ),
    Code.COMMUNICATION_ERROR: _brake_reason(
        phrase("Communication error"),
        End.BRAKE_RELEASED_AND_30_S,
        *(Mode.SH, Mode.SR, Mode.UN, Mode.TR, Mode.SN),
        may_trip=True,
    ),
    Code.ENTERING_FS: Status(phrase("Entering FS"), End.MODE_LEFT, (Mode.FS,)),
    Code.ENTERING_OS: Status(phrase("Entering OS"), End.MODE_LEFT, (Mode.OS,)),
    Code.ENTERING_SM: Status(phrase("Entering SM"), End.MODE_LEFT, (Mode.SM,)),
    # The display is not told which of its causes applies, and only SB revokes them all.
    Code.RUNAWAY_MOVEMENT: _brake_reason(phrase("Runaway movement"), End.BRAKE_RELEASED),
    Code.SM_REFUSED: Status(phrase("SM refused"), End.MAIN_BUTTON, _SHUNTING_ANSWER),
    Code.SM_REQUEST_FAILED: Status(phrase("SM request failed"), End.MAIN_BUTTON, _SHUNTING_ANSWER),
    Code.SH_REFUSED: Status(phrase("SH refused"), End.MAIN_BUTTON, _SHUNTING_ANSWER, may_trip=True),
    Code.SH_REQUEST_FAILED: Status(phrase("SH request failed"), End.MAIN_BUTTON, _SHUNTING_ANSWER),
    Code.TRACKSIDE_NOT_COMPATIBLE: Status(
        phrase("Trackside not compatible"), End.AFTER_30_S, (*_MALFUNCTION, Mode.NL), may_trip=True
    ),
    Code.TRAIN_DATA_CHANGED: Status(
        phrase("Train data changed"), End.MOVEMENT_THEN_30_S, (*_IN_MISSION, Mode.SB)
    ),
    Code.SAFE_CONSIST_LENGTH_LOST: _brake_reason(
        phrase("Safe consist length no longer available"), End.BRAKE_RELEASED_AND_30_S, Mode.SH
    ),
    Code.TRAIN_REJECTED: Status(phrase("Train is rejected"), End.MAIN_BUTTON, (Mode.SB,)),
    Code.UNAUTHORIZED_PASSING: _trip_reason(phrase("Unauthorized passing of EOA / LOA")),
    Code.NO_MA_AT_LEVEL_TRANSITION: _trip_reason(phrase("No MA received at level transition")),
    Code.SR_DISTANCE_EXCEEDED: _trip_reason(phrase("SR distance exceeded")),
    Code.SH_STOP_ORDER: _trip_reason(phrase("SH stop order")),
    Code.SR_STOP_ORDER: _trip_reason(phrase("SR stop order")),
    Code.EMERGENCY_STOP: _trip_reason(phrase("Emergency stop")),
    Code.RV_DISTANCE_EXCEEDED: _brake_reason(phrase("RV distance exceeded"), End.BRAKE_RELEASED),
    Code.PT_DISTANCE_EXCEEDED: _brake_reason(
        phrase("PT distance exceeded"), End.BRAKE_RELEASED, Mode.SH, Mode.SM, *_SUPERVISED
    ),
    Code.NO_TRACK_DESCRIPTION: _trip_reason(phrase("No track description")),
    Code.NTC_BRAKE_DEMAND: _trip_reason(phrase("{name} brake demand")),
    Code.UNSUITABLE_LOADING_GAUGE: _unsuitable(phrase("Route unsuitable – loading gauge")),
    Code.UNSUITABLE_TRACTION_SYSTEM: _unsuitable(phrase("Route unsuitable – traction system")),
    Code.UNSUITABLE_AXLE_LOAD: _unsuitable(phrase("Route unsuitable – axle load category")),
    Code.FRMCS_REGISTRATION_FAILED: Status(
        phrase("FRMCS network registration failed"), End.MAIN_BUTTON, _REGISTRATION
    ),
    Code.GSMR_REGISTRATION_FAILED: Status(
        phrase("GSM-R network registration failed"), End.MAIN_BUTTON, _REGISTRATION
    ),
    Code.NL_NO_LONGER_PERMITTED: Status(
        phrase("NL no longer permitted"), End.ACKNOWLEDGED, (Mode.NL,)
    ),
    Code.ODOMETER_IMPAIRED: Status(
        phrase("Odometer impaired"), End.BY_EVC, (*_SUPERVISED, Mode.SM)
    ),
    Code.NTC_NOT_AVAILABLE: Status(
        phrase("{name} is not available"), End.BY_EVC, (Mode.NL, Mode.SN)
    ),
    Code.NTC_NEEDS_DATA: Status(phrase("{name} needs data"), End.BY_EVC, _IN_MISSION),
    Code.NTC_FAILED: Status(
        phrase("{name} failed"),
        End.ACKNOWLEDGED,
        (*_IN_MISSION, Mode.SB, Mode.SH, Mode.SM, Mode.NL),
    ),
    Code.ATO_NEEDS_DATA: Status(phrase("ATO needs data"), End.BY_EVC, _IN_MISSION),
}
STATUS_BY_TEXT = {row.text.lower(): code for code, row in STATUSES.items() if "{" not in row.text}


@frozen
class StatusKey:
    code: Code
    name: str  # Of the national system.


@define
class _Watch:
    status: Status
    mode: Mode | None  # A message may come just before its mode, so only a change of it counts.
    deadline: float | None
    braked: bool = False
    revoked: bool = False


class StatusMessages:
    def __init__(self, review: Review, state: EvcState, texts: Texts) -> None:
        self.count = 0  # Of all messages started so far.
        self._clock = review.clock
        self._state = state
        self._texts = texts
        self._timer = review.timer()
        self._watches: dict[tuple[StatusKey, End], _Watch] = {}

    def start(self, code: Code, name: str = "") -> StatusKey:
        """15.1.1.7: a message is not doubled, and shows until each of its reasons has ended."""
        self.count += 1
        status = STATUSES[code]
        key = StatusKey(code, (name or "NTC") if "{name}" in status.text else "")
        if status.may_trip and self._state.mode is Mode.TR:
            status = _trip_reason(status.text)
        timed = status.end in (End.AFTER_30_S, End.BRAKE_RELEASED_AND_30_S)
        deadline = self._clock.now() + _SHOWN_FOR if timed else None
        self._watches[key, status.end] = _Watch(status, self._state.mode, deadline)
        time = self._texts.time_of_day.stamp()
        self._texts.add(TextMessage(key, status.text, time, is_phrase=True, name=key.name))
        return key

    def end(self, matches: Callable[[StatusKey], bool]) -> None:
        self._watches = {at: watch for at, watch in self._watches.items() if not matches(at[0])}
        self._texts.remove(lambda key: isinstance(key, StatusKey) and matches(key))

    @property
    def codes(self) -> tuple[Code, ...]:
        """Of the messages that show, the oldest first."""
        return tuple(key.code for key, _ in self._watches)

    def shows(self, *codes: Code) -> bool:
        return any(key.code in codes for key, _ in self._watches)

    def on_main_button(self) -> None:
        self._end_reasons(lambda watch: watch.status.end is End.MAIN_BUTTON)

    def review(self) -> None:
        if not self._watches:
            return
        self._watches = {at: watch for at, watch in self._watches.items() if self._texts.get(at[0])}
        self._end_reasons(self._is_over)
        now = self._clock.now()
        deadlines = [
            watch.deadline for watch in self._watches.values() if (watch.deadline or 0) > now
        ]
        if deadlines:
            self._timer.start_at(min(filter(None, deadlines)))

    def _end_reasons(self, is_over: Callable[[_Watch], bool]) -> None:
        before = {key for key, _ in self._watches}
        self._watches = {at: watch for at, watch in self._watches.items() if not is_over(watch)}
        if ended := before - {key for key, _ in self._watches}:
            self.end(ended.__contains__)

    def _is_over(self, watch: _Watch) -> bool:
        state, now, status = self._state, self._clock.now(), watch.status
        if state.mode and state.mode != watch.mode:
            watch.mode = state.mode
            watch.revoked = watch.revoked or state.mode in status.revoked_in
            if state.mode not in status.modes:
                return True
        watch.braked = watch.braked or state.braking
        released = watch.braked and not state.braking
        starts_count = {
            End.BRAKE_RELEASED_THEN_30_S: released,
            End.MOVEMENT_THEN_30_S: bool(state[items.TRAIN_SPEED]),
        }
        if watch.deadline is None and starts_count.get(status.end):
            watch.deadline = now + _SHOWN_FOR
        expired = watch.deadline is not None and now >= watch.deadline
        return {
            End.BRAKE_RELEASED: released or watch.revoked,
            End.BRAKE_RELEASED_AND_30_S: expired and (watch.revoked or not state.braking),
            End.BRAKE_RELEASED_THEN_30_S: expired or watch.revoked,
            End.MOVEMENT_THEN_30_S: expired or released,
        }.get(status.end, expired)
