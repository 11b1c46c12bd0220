"""The AP9's screen brightness and key backlight, set by the driver or by its light sensor."""

import re
from collections.abc import Callable

from dmi.clock import Clock
from dmi.codec.ap9 import Frame
from dmi.files.keys_profile import KeysProfile
from dmi.links.keys.requests import Request
from dmi.model.automatic_brightness import READ_EVERY, AutomaticBrightness
from dmi.model.preferences import MEDIAN


class Lights:
    """`on_dimming` hears whether the device takes the brightness that it is given."""

    def __init__(
        self,
        clock: Clock,
        profile: KeysProfile,
        send: Callable[[Frame], None],
        on_dimming: Callable[[bool], None],
    ) -> None:
        self._commands, self._values = commands, values = profile.commands, profile.values
        self._on_dimming = on_dimming
        self._full = {
            commands.brightness: values.full_brightness,
            commands.backlight: values.full_backlight,
        }
        self._full.pop("", None)
        self._requests = {
            commands.brightness: Request(clock, profile.timing, send, lambda: on_dimming(False)),
            commands.backlight: Request(clock, profile.timing, send),
            commands.light: Request(clock, profile.timing, send),
        }
        self._sent: dict[str, int] = {}
        self._percent = MEDIAN
        self._automatic: AutomaticBrightness | None = None
        self._running = False
        self.sensed_percent: int | None = None  # While the sensor sets the brightness.
        self.on_light: Callable[[float], None] | None = None  # It hears each reading, 0 to 1.
        self._sensor_timer = clock.timer(self._read_sensor)

    def set(self, percent: int, automatic: bool) -> None:
        self._percent = percent
        if not (automatic and self._commands.light):
            self._automatic = None
        elif self._automatic is None:
            self._automatic = AutomaticBrightness(percent)
        self._update()

    def start(self) -> None:
        """What the device shows is unknown, so all that is not on its way is sent anew."""
        self._running = True
        self._sent = {
            name: level for name, level in self._sent.items() if self._requests[name].waiting
        }
        self._update()

    def stop(self) -> None:
        self._running = False
        self._sensor_timer.stop()
        for request in self._requests.values():
            request.stop()

    def receive(self, frame: Frame) -> None:
        request, text = self._requests.get(frame.command), ",".join(frame.values)
        if request is None:
            return
        if text == self._commands.refused:
            request.refused()
        elif not re.fullmatch("[0-9]+", text):
            return
        elif frame.command == self._commands.light:
            self._take_reading(request, int(text))
        elif int(text) == self._sent.get(frame.command):
            request.answered()
            if frame.command == self._commands.brightness:
                self._on_dimming(True)

    def _update(self) -> None:
        self.sensed_percent = self._automatic.percent if self._automatic else None
        if not self._running:
            return
        percent = self.sensed_percent or self._percent
        for command, full in self._full.items():
            if (level := round(percent * full / 100)) != self._sent.get(command):
                self._sent[command] = level
                self._requests[command].start(Frame(command, (str(level),)))
        if not self._sensor_timer.running:
            self._read_sensor()

    def _read_sensor(self) -> None:
        if self._automatic or (self.on_light and self._commands.light):
            self._sensor_timer.start(READ_EVERY)
            if not (request := self._requests[self._commands.light]).waiting:
                request.start(Frame(self._commands.light))

    def _take_reading(self, request: Request, reading: int) -> None:
        values = self._values
        if reading <= values.full_light:
            request.answered()
            light = (reading - values.dark) / (values.bright - values.dark)
            if self.on_light:
                self.on_light(light)
            if self._automatic:
                self._automatic.note(light)
                self._update()
