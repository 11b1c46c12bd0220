"""A display on a manual clock, with the test in the place of its EVC."""

from dmi.app.assembly import DisplayConfig, build_display
from dmi.clock import ManualClock
from dmi.codec.evc import Field, General, Profile, Reader, encode
from dmi.links.evc_session import NEVER_SILENT, EvcSession
from dmi.model.sounds import NationalSound


class RecordingSpeaker:
    """Notes "click", "info", "overspeed", "warning repeated", "warning stopped" and so on."""

    def __init__(self):
        self.heard = []

    def play(self, sound, *, repeat=False):
        self.heard.append(_name(sound) + (" repeated" if repeat else ""))

    def stop(self, sound):
        self.heard.append(f"{_name(sound)} stopped")


def _name(sound):
    return f"STM {sound.id}" if isinstance(sound, NationalSound) else sound.value


def make_display(clock, speaker, preferences=None, **options):
    given = {name: value for name, value in options.items() if value is not None}
    return build_display(clock, DisplayConfig(**given), speaker, preferences)


class Rig:
    """`options` are those of DisplayConfig, or `preferences`. `timing=None` makes no link."""

    def __init__(self, *, timing=NEVER_SILENT, speaker=None, protocol="native", **options):
        self.clock = ManualClock()
        self.speaker = speaker or RecordingSpeaker()
        self.display = make_display(self.clock, self.speaker, **options)
        self.sent = bytearray()  # To the EVC, since the last call of `answers`.
        self.failures = []  # Why the session gave up.
        self.session = None
        self._timing, self._protocol = timing, protocol
        if timing:
            self.connect()

    def connect(self):
        link = self.sent.extend, self.disconnect, self._protocol
        self.session = EvcSession(self.clock, self.display.evc, self._timing, *link)

    def disconnect(self, reason="closed"):
        self.failures.append(reason)
        self.session.close()
        self.session = None
        self.display.evc.link_lost()
        self.advance(0)

    def start_afresh(self):
        """A new connection, with nothing left in the recordings."""
        self.disconnect()
        self.advance(1)
        self.connect()
        self.send()
        self.answers()
        self.sounds()

    def feed(self, data):
        self.session.receive(data)
        self.advance(0)

    def send(self, *pairs, **values):
        """One general message. (name, value) pairs come first, for a name that occurs twice."""
        self.feed(encode(General(tuple(Field(*pair) for pair in (*pairs, *values.items())))))

    def send_profile(self, name, *points):
        """One planning message of (position, value) points."""
        self.feed(encode(Profile(name, points)))

    def advance(self, seconds):
        self.clock.advance(seconds)

    def answers(self):
        """The general messages sent to the EVC since the last call, each as a dict."""
        messages = list(Reader(signals=True).feed(bytes(self.sent)))
        self.sent.clear()
        return [
            {field.name: field.value for field in message.fields}
            for message in messages
            if isinstance(message, General)
        ]

    def texts(self):
        """The lines in the text area."""
        return [line.text for line in self.display.texts.visible_lines()]

    def messages(self):
        """The whole list of text messages, unwrapped."""
        return [self.display.texts.wording(message) for message in self.display.texts.messages()]

    def acknowledge(self):
        """By the desk's key, which needs no window."""
        self.display.keys.press("ack")
        self.display.keys.release("ack")
        self.advance(0)

    def press_button(self, name):
        """A button of the default window, or a menu's by its name for the EVC."""
        slot = next(
            (button.name for button in self.display.buttons.live() if button.subject == name), name
        )
        self.display.input.press(slot, "finger")
        self.display.input.release("finger")
        self.advance(0)

    def sounds(self):
        """The sounds since the last call."""
        heard, self.speaker.heard = self.speaker.heard, []
        return heard
