"""The four sounds (chapter 14), and when supervision calls for them."""

from collections.abc import Callable
from enum import Enum
from typing import Protocol

from attrs import field, frozen

from dmi.clock import Clock
from dmi.etcs import Mode, SupervisionStatus, items
from dmi.etcs.terms import SmDirection
from dmi.model.state import EvcState
from dmi.model.supervision import CSM, CSM_T, RSM, TSM, Supervision

_NEW_TARGET_METRES = 50  # Our choice: a target that recedes by more is another target.
_SAME_MOMENT = 0.1


class Sound(Enum):
    CLICK = "click"
    INFO = "info"
    OVER_SPEED = "overspeed"
    WARNING = "warning"


@frozen(eq=False)
class Wave:
    samples: bytes = field(repr=False)  # Signed, of 16 bits.
    rate: int
    channels: int = 1

    @property
    def bytes_per_second(self) -> int:
        return 2 * self.channels * self.rate


@frozen
class NationalSound:
    """An STM's: a file's samples, or tones as hertz and seconds."""

    id: int
    tones: tuple[tuple[int, float], ...] = ()
    wave: Wave | None = None

    @property
    def seconds(self) -> float:
        if self.wave:
            return len(self.wave.samples) / self.wave.bytes_per_second
        return sum(seconds for _, seconds in self.tones)


AnySound = Sound | NationalSound


class Speaker(Protocol):
    def play(self, sound: AnySound, *, repeat: bool = False) -> None: ...

    def stop(self, sound: AnySound) -> None: ...


class Silence:
    def play(self, sound: AnySound, *, repeat: bool = False) -> None:
        pass

    def stop(self, sound: AnySound) -> None:
        pass


class Cues:
    def __init__(self, clock: Clock, speaker: Speaker, report: Callable[[Sound], None]) -> None:
        self._clock = clock
        self._speaker = speaker
        self._report = report
        self._last_info = -_SAME_MOMENT
        self._warning = False
        self.forget()

    def forget(self) -> None:
        """Values that vanish with the link are no events."""
        self._before: Supervision | None = None
        self._target: tuple[float | None, float | None] = None, None
        self._braking = False
        self._acknowledged = False
        self._direction: SmDirection | None = None

    def click(self) -> None:
        self._speaker.play(Sound.CLICK)

    def info(self) -> None:
        """Several reasons at one moment give one sound."""
        if self._clock.now() - self._last_info >= _SAME_MOMENT:
            self._last_info = self._clock.now()
            self._play(Sound.INFO)

    def note_acknowledgement(self) -> None:
        self._acknowledged = True

    def follow(self, state: EvcState, now: Supervision) -> None:
        before, self._before = self._before, now
        target = state[items.TARGET_SPEED], state[items.TARGET_DISTANCE]
        is_manual = state.mode is not Mode.AD  # While ATO drives, only its own warning sounds.
        tells_of_targets = is_manual and state.mode is not Mode.LS
        if before and tells_of_targets and self._has_new_target(before, now, target):
            self.info()
        self._target = target
        if is_manual and now.tti_step and not (before and before.tti_step):
            self.info()  # 8.2.2.5.7
        is_over_speed = now.status is SupervisionStatus.OVER_SPEED
        was_over_speed = before and before.status is SupervisionStatus.OVER_SPEED
        if is_manual and now.monitoring is TSM and is_over_speed and not was_over_speed:
            self._play(Sound.OVER_SPEED)  # 7.4.3.3
        is_warned = is_manual and now.status is SupervisionStatus.WARNING
        self._follow_warning(is_warned or (now.ato is not None and now.ato.warns))
        self._follow_brake(state.braking)
        self._follow_direction(state)

    def _play(self, sound: Sound, *, repeat: bool = False) -> None:
        self._speaker.play(sound, repeat=repeat)
        self._report(sound)

    def _has_new_target(
        self, before: Supervision, now: Supervision, target: tuple[float | None, float | None]
    ) -> bool:
        if before.monitoring in (CSM, CSM_T):
            return now.monitoring in (TSM, RSM)  # 7.4.1.1, 7.5.1.1
        (old_speed, old_distance), (speed, distance) = self._target, target
        if now.monitoring != TSM or old_speed is None or speed is None:
            return False
        receded = (distance or 0) - old_distance if old_distance is not None else 0
        return speed != old_speed or receded > _NEW_TARGET_METRES  # 7.4.1.1: the MRDT changed

    def _follow_warning(self, warning: bool) -> None:
        """7.2.3.3, 7.4.4.3, 8.5.1.7"""
        if warning and not self._warning:
            self._play(Sound.WARNING, repeat=True)
        elif self._warning and not warning:
            self._speaker.stop(Sound.WARNING)
        self._warning = warning

    def _follow_direction(self, state: EvcState) -> None:
        """8.2.3.10.4. Our choice: a manoeuvre's first direction is no change."""
        if direction := state.authorised_direction:
            if self._direction not in (None, direction):
                self.info()
            self._direction = direction
        elif self._direction and state.mode is not Mode.SM:
            self._direction = None

    def _follow_brake(self, braking: bool) -> None:
        """8.2.2.3.6"""
        if self._braking and not braking and not self._acknowledged:
            self.info()
        if not braking:
            self._acknowledged = False
        self._braking = braking
