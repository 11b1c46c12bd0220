"""A radio block centre for one train. It knows of the train only what the train reports."""

from collections import deque
from collections.abc import Mapping
from typing import Any

from attrs import Factory, define, frozen

from dmi.codec import radio, variables
from dmi.codec.bits import Values
from dmi.codec.radio import Nid
from dmi.codec.track_packets import Nid as Packet
from dmi.codec.variables import VERSION_2_0
from dmi.etcs import Level, Mode
from dmi.evc.ports import CYCLE, Send
from dmi.evc.world import packets
from dmi.evc.world.areas import next_reversing, next_traction_change
from dmi.evc.world.layout import Group, Layout
from dmi.evc.world.line_entries import EndOfBlock, OnSight
from dmi.evc.world.signals import Signals

_UNKNOWN_GROUP, _ENDLESS = 2**24 - 1, 32767
_TICKS_IN_CYCLE = round(CYCLE * 100)  # Of T_TRAIN.
_ROUNDING = 1  # Metres, of a reported position.
_SCALES = (0.1, 1, 10)
_IN_SIGHT = 150  # How much of an on-sight section the driver can declare free.
_AT_THE_SIGNAL = 200  # A train in SR that is nearer may be about to pass it by override (A.3.2).
_WITH_AUTHORITY = (Mode.FS, Mode.LS, Mode.OS)
_WITHOUT_AUTHORITY = (Mode.SB, Mode.SH, Mode.TR, Mode.PT, Mode.NL, Mode.RV)
_ABOUT_STOPS = (
    *(Nid.ACKNOWLEDGEMENT, Nid.EMERGENCY_STOP_ACKNOWLEDGED),
    *(Nid.SHORTEN_MA_GRANTED, Nid.SHORTEN_MA_REJECTED),
)


@frozen
class _Report:
    lrbg: int = _UNKNOWN_GROUP
    group: Group | None = None
    front: float = 0
    mode: Mode = Mode.SB
    is_level_2: bool = False
    doubt: float = 0
    faces_back: bool = False  # The line has no authorities for that direction.


@define
class TracksideRbc:
    """It serves one session."""

    _layout: Layout
    _signals: Signals
    _groups: Mapping[int, Group]  # Those whose identity a train may report, by NID_BG.
    _send: Send
    _number: int = packets.NID_RBC
    _train: _Report = _Report()
    _train_length: int = 0
    _time: int = 0  # The last time stamp that was sent.
    _train_time: int = 0  # As far as the RBC can tell, and never ahead of the train (3.16.3.2.2).
    _has_train_data: bool = False
    _is_dismissed: bool = False
    # What the last authority and the last question were about, so that neither is repeated.
    _given: object = None
    _asked: object = None
    _waived: OnSight | None = None
    _overridden: EndOfBlock | None = None  # The signal that was ahead when override was selected.
    _owes_exit: bool = False  # The recognition of the exit from a trip may have been lost.
    _owes_start: bool = False  # The driver has pressed Start, and has had no answer.
    answers: deque[Values] = Factory(deque)  # To emergency stops and the like, for their sender.

    @property
    def has_train_data(self) -> bool:
        return self._has_train_data

    @property
    def mode(self) -> Mode:
        return self._train.mode

    @property
    def origin(self) -> int | None:
        """Of the last group that the train has reported. Distances count from there."""
        return self._train.group.origin if self._train.group else None

    def resume(self) -> None:
        self._given = self._asked = None
        self._owes_exit = self._train.mode == Mode.PT

    def authorise_anew(self) -> None:
        self._given = None
        self.review()

    def tell(self, packet: Values) -> None:
        self.say(Nid.GENERAL, packets=[packet])

    def propose_end(self, place: int) -> bool:
        """3.8.6.1 a. False if the authority ends before that place as it is."""
        group = self._train.group
        if group is None or place >= self._signals.end_of_authority(group.at).at:
            return False
        end, route = EndOfBlock(at=place, overlap=0), self._layout.route
        whole = packets.authority(route, group.origin, end, level_1=False, waived=self._waived)
        kept = (Packet.MA_LEVEL_2, Packet.MODE_PROFILE)
        self.say(Nid.SHORTEN_MA_REQUEST, packets=[p for p in whole if p["NID_PACKET"] in kept])
        return True

    def receive(self, data: bytes) -> None:
        message = radio.decode(data)
        self._train_time = max(self._train_time, message["T_TRAIN"])
        before = self._train
        for packet in message["packets"]:
            if "NID_LRBG" in packet:
                self._train = self._located(packet)
            self._train_length = packet.get("L_TRAIN", self._train_length)
        if self._train.mode == Mode.PT != before.mode or self._owes_exit:
            self._owes_exit = False
            self.say(Nid.TRIP_EXIT_RECOGNISED)
        if self._train.mode != before.mode:
            is_override = self._train.mode == Mode.SR and before.mode in _WITH_AUTHORITY
            self._overridden = self._next_signal() if is_override else None
        self._answer(message)
        self.review()

    def review(self) -> None:
        """Sends what has become due, after a report or when a signal has cleared."""
        train = self._train
        if self._owes_start and not self._signals.is_emergency:  # 5.11.2.2
            self._owes_start = False
            if train.mode in (Mode.SB, Mode.PT):
                self.say(Nid.SR_AUTHORISATION, Q_SCALE=packets.METRES, D_SR=_ENDLESS)
        if train.group is None:
            return
        start, end = self._layout.rbc_area(self._number)
        if train.front - train.doubt - self._train_length + _ROUNDING >= end:  # 3.15.1.2.7
            self._dismiss()
        elif not self._layout.has_level(Level.L2, train.front):
            if not train.is_level_2:
                self._dismiss()
        elif not start <= train.front + train.doubt < end:
            return  # Another RBC supervises the train (3.15.1.2.8, 3.15.1.4.2).
        elif not self._has_train_data or train.faces_back or train.mode in _WITHOUT_AUTHORITY:
            self._given = self._asked = None
        elif train.mode == Mode.SR and train.is_level_2:
            self._given = None
            if length := self._question_length_in_sr(train.group):
                self._ask_whether_free(train.group, train.group.origin, length)
            else:
                self._asked = None
        else:
            self._authorise()
            if section := self._section_to_ask_about():
                start = max(section.end - _IN_SIGHT, section.at, train.group.origin)
                self._ask_whether_free(train.group, start, section.end - start)

    def keep_contact(self, seconds: float) -> None:
        """Once a cycle. It is silent for no more than a third of T_NVCONTACT (3.16.3.4.7)."""
        self._train_time += _TICKS_IN_CYCLE
        if self._has_train_data and self._train_time - self._time >= seconds * 100 / 3:
            self.say(Nid.GENERAL)

    def _dismiss(self) -> None:
        if not self._is_dismissed:
            self._is_dismissed = True
            self.say(Nid.GENERAL, packets=[packets.session_order(self._number, establish=False)])

    def _answer(self, message: Values) -> None:
        answers = {"T_TRAIN": message["T_TRAIN"]}
        match message["NID_MESSAGE"]:
            case nid if nid in _ABOUT_STOPS:
                self.answers.append(message)
            case Nid.SESSION_START:
                self.say(Nid.SYSTEM_VERSION, M_VERSION=VERSION_2_0)
            case Nid.START_OF_MISSION:
                self.say(Nid.TRAIN_ACCEPTED)
            case Nid.TRAIN_DATA:
                self._has_train_data, self._given = True, None
                self.say(Nid.TRAIN_DATA_ACKNOWLEDGED, answers=answers)
            case Nid.MA_REQUEST if self._train.mode in (Mode.SB, Mode.PT):
                self._owes_start = True
            case Nid.MA_REQUEST if self._train.mode == Mode.SR:
                self._asked = self._overridden = None
            case Nid.MA_REQUEST:  # The train has shortened its authority (3.8.2.5).
                self._given = None
            case Nid.TRACK_AHEAD_FREE_GRANTED:
                self._waived = self._section_to_ask_about() or self._waived
                self._authorise()
            case Nid.SH_REQUEST:
                self.say(Nid.SH_AUTHORISED, answers=answers)
            case Nid.END_OF_MISSION:
                self._dismiss()
            case Nid.SESSION_END:
                self._has_train_data = False  # Nothing follows the answer (3.5.5.4).
                self.say(Nid.SESSION_END_ACKNOWLEDGED)

    def _located(self, report: Values) -> _Report:
        country, number = divmod(report["NID_LRBG"], 2**14)
        group = self._groups.get(number) if country == packets.NID_C else None
        run = report["D_LRBG"] * _SCALES[report["Q_SCALE"]] * (1 if report["Q_DLRBG"] else -1)
        is_level_2 = report["M_LEVEL"] in (variables.Level.L2, variables.Level.L3)
        front = group.origin + run if group else 0
        mode = Mode(variables.Mode(report["M_MODE"]).name)
        doubt = report["L_DOUBTOVER"] * _SCALES[report["Q_SCALE"]] if group else 0
        faces_back = report["Q_DIRLRBG"] == 0
        return _Report(report["NID_LRBG"], group, front, mode, is_level_2, doubt, faces_back)

    def _next_signal(self) -> EndOfBlock | None:
        group = self._train.group
        return self._layout.route.signals.after(group.at) if group else None

    def _question_length_in_sr(self, group: Group) -> int:
        """It is 0 before a signal at stop, where an authority would end an override (5.8.4.1)."""
        signal = self._signals.next_at_stop(group.at)
        if signal is None or signal is self._overridden:
            return 0
        last = signal.at - _AT_THE_SIGNAL
        is_near = max(self._train.front, group.at) > last
        return 0 if is_near else min(last - group.origin, _ENDLESS - 1)

    def _section_to_ask_about(self) -> OnSight | None:
        train = self._train
        for _, section in self._layout.route.on_sight.touching(train.front, train.front + 1):
            if section.track_ahead_free and train.mode == Mode.OS and section is not self._waived:
                return section
        return None

    def _ask_whether_free(self, group: Group, start: int, length: int) -> None:
        if self._asked != (question := (self._train.mode, start + length)):
            self._asked = question
            window = {"D_TAFDISPLAY": start - group.origin, "L_TAFDISPLAY": length}
            shift = {"Q_SCALE": packets.METRES, "D_REF": 0, "Q_DIR": packets.NOMINAL}
            self.say(Nid.TRACK_AHEAD_FREE_REQUEST, **shift, **window)

    def _authorise(self) -> None:
        train = self._train
        if train.group is None or self._signals.is_emergency:  # 3.10.2.4
            return
        is_in_sr = train.mode == Mode.SR and train.is_level_2
        if is_in_sr and not self._question_length_in_sr(train.group):
            return  # The driver has answered a question from before the override.
        # From the group and not from the train, which may have overrun the next signal.
        end = self._signals.end_of_authority(train.group.at)
        ahead = self._layout.route, train.group.origin, end.at
        coming = self._next_signal(), next_reversing(*ahead), next_traction_change(*ahead)
        if self._given != (content := (end, coming, train.is_level_2, self._waived)):
            self._given = content
            route, origin = self._layout.route, train.group.origin
            authority = packets.authority(route, origin, end, level_1=False, waived=self._waived)
            authority += self._layout.linking(train.group, end, level_1=False)
            self.say(Nid.MOVEMENT_AUTHORITY, packets=authority)
            self._announce_border(train.group, end)

    def _announce_border(self, group: Group, end: EndOfBlock) -> None:
        """5.15.2.2.1, and not before the last handover is behind the train (3.15.1.4.6)."""
        start, border = self._layout.rbc_area(self._number)
        if self._train.is_level_2 and start <= group.origin < border <= end.at + end.overlap:
            order = packets.handover_order(self._number + 1, round(border) - group.origin)
            self.say(Nid.GENERAL, packets=[order])

    def say(self, nid: Nid, **values: Any) -> int:
        """It returns the time stamp."""
        self._time = max(self._time, self._train_time) + 1  # No two are the same (3.16.3.3).
        header = {"NID_MESSAGE": nid, "T_TRAIN": self._time, "M_ACK": 0}
        self._send(radio.encode(header | {"NID_LRBG": self._train.lrbg} | values))
        return self._time
