"""The pages that choose the keyboard's serial port, and show its frames."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from attrs import evolve
from serial.tools.list_ports import comports

from dmi.check.navigator import Navigator
from dmi.check.page import Action, Fact, Page, Tone
from dmi.check.panel_keys import PanelKeys
from dmi.links.keys.tap import Traffic

_BAUD_RATES = (1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200, 230400)
_FRAMES_SHOWN, _TILES_SHOWN = 10, 12
_POLL_WARNING = (
    "Polling sends {command} to {url} many times a second. The keyboard's processor can also "
    "switch the computer off, and another device on this port may take those bytes for an order. "
    "Poll only if you believe that the keyboard is on this port."
)


def serial_ports() -> dict[str, str]:
    """Each device with its description."""
    found = {port.device: port.description.replace("n/a", "") for port in sorted(comports())}
    # pyserial does not look for the ports of the Atom's own chip set.
    return found | {str(device): "" for device in sorted(Path("/dev").glob("ttyPCH*"))}


class PortPage(Page):
    title, view = "Serial port", "frames"

    def __init__(self, navigator: Navigator, keys: PanelKeys) -> None:
        self._navigator, self._keys = navigator, keys

    def text(self) -> str:
        if self._keys.tap is None:
            return "Choose the port of the panel's keyboard. At first it is only listened to."
        return f"{self._settings()}: {self._keys.state()[0]}."

    def drawing(self) -> dict[str, object]:
        shown = list(self._keys.traffic)[-_FRAMES_SHOWN:]
        return {"frames": [self._columns(traffic) for traffic in shown]}

    def buttons(self) -> list[Action]:
        tap = self._keys.tap
        if tap and tap.polls:
            polling = Action("Only listen", partial(self._set_polling, False))
        else:
            can_poll = bool(tap and tap.profile.timing.poll)
            polling = Action("Poll", self._ask_before_polling, usable=can_poll)
        baud = Action("Baud rate", self._offer_baud_rates, usable=bool(tap))
        return [Action("Port", self._offer_ports), baud, polling]

    def summary(self) -> tuple[str, Tone]:
        return self._keys.state()

    def report(self) -> list[Fact]:
        ports = [Fact("Found", f"{device} {about}") for device, about in serial_ports().items()]
        chosen = [Fact("Chosen", self._settings())] if self._keys.tap else []
        frames = (
            Fact("", "{:>8} {:3} {:10} {:30} {}".format(*self._columns(traffic)))
            for traffic in self._keys.traffic
        )
        state = Fact("State", *self._keys.state())
        return [*(ports or [Fact("Found", "no serial port")]), *chosen, state, *frames]

    def _settings(self) -> str:
        tap, port = self._keys.tap, self._keys.profile.port
        framing = f"{port.data_bits}{port.parity[0].upper()}{port.stop_bits}"
        return f"{tap.url}, {port.baud} baud, {framing}" if tap else ""

    def _columns(self, traffic: Traffic) -> list[str]:
        seconds, way = f"{traffic.time - self._keys.began:.2f}", "out" if traffic.is_sent else "in"
        return [seconds, way, traffic.text, traffic.data.hex(" "), traffic.note]

    def _offer_ports(self) -> None:
        ports, keys = serial_ports(), self._keys
        if keys.configured_url:
            ports.pop(keys.configured_url, None)
            ports = {keys.configured_url: "from the configuration"} | ports
        choices = [
            Action(url, partial(keys.use, url, keys.profile), about) for url, about in ports.items()
        ]
        text = "Which port is the keyboard on?" if ports else "This computer shows no serial port."
        self._navigator.open(_ChoicePage(self._navigator, "Port", text, choices))

    def _offer_baud_rates(self) -> None:
        choices = [Action(str(baud), partial(self._set_baud, baud)) for baud in _BAUD_RATES]
        text = "At a wrong rate, bytes arrive that are no frames."
        self._navigator.open(_ChoicePage(self._navigator, "Baud rate", text, choices))

    def _ask_before_polling(self) -> None:
        if tap := self._keys.tap:
            text = _POLL_WARNING.format(command=f"ESC # {tap.profile.commands.keys}", url=tap.url)
            choices = [
                Action("Only listen", lambda: None),
                Action("Poll this port", partial(self._set_polling, True)),
            ]
            self._navigator.open(_ChoicePage(self._navigator, "Poll the keys?", text, choices))

    def _set_baud(self, baud: int) -> None:
        if tap := self._keys.tap:
            self._keys.use(tap.url, evolve(tap.profile, port=evolve(tap.profile.port, baud=baud)))

    def _set_polling(self, polls: bool) -> None:
        if tap := self._keys.tap:
            self._keys.use(tap.url, tap.profile, polls=polls)


class _ChoicePage(Page):
    """It closes once a choice is made."""

    def __init__(
        self, navigator: Navigator, title: str, text: str, choices: Sequence[Action]
    ) -> None:
        self._navigator, self.title, self._text, self._choices = navigator, title, text, choices
        self._first = 0

    def text(self) -> str:
        return self._text

    def tiles(self) -> list[Action]:
        shown = self._choices[self._first : self._first + _TILES_SHOWN]
        return [evolve(choice, run=partial(self._take, choice)) for choice in shown]

    def buttons(self) -> list[Action]:
        return [Action("More", self._show_more)] if len(self._choices) > _TILES_SHOWN else []

    def _take(self, choice: Action) -> None:
        self._navigator.back()
        choice.run()

    def _show_more(self) -> None:
        following = self._first + _TILES_SHOWN
        self._first = following if following < len(self._choices) else 0
        self._navigator.focus = 0
