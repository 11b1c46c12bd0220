"""A stand-in for cesarBLG's EVC and its broker, written without our codec or adapter.

Like the real one it repeats the old window for a while after an action. What would end the real
one, or what it wrongly trusts a display not to do, is listed in `offences`.
"""

import json
import select
import socket
import struct
import threading
from contextlib import suppress

from dmi.links.evc_session import NEVER_SILENT, EvcSession

FS, LS, OS, SR, SH, UN, _, _, SB, TR, PT, SF, IS, _, NL, SN, RV = range(17)
HELLO = struct.pack("<I4s", 11, b"_IMD")
_LAG = 2  # Snapshots.
STANDING = {
    **dict.fromkeys(("SpeedMpS", "AllowedSpeedMpS", "InterventionSpeedMpS", "TargetSpeedMpS"), 0),
    **dict.fromkeys(("TargetDistanceM", "ReleaseSpeedMpS", "RadioStatus"), 0),
    **dict.fromkeys(("CurrentMonitoringStatus", "CurrentSupervisionStatus"), 0),
    **dict.fromkeys(("ModeAcknowledgement", "LevelTransition", "GeographicalPositionKM")),
    **dict.fromkeys(("BrakeCommanded", "BrakeAcknowledge", "OverrideActive", "DisplayTAF"), False),
    **{key: [] for key in ("SpeedTargets", "GradientProfile", "PlanningTrackConditions")},
    "ActiveTrackConditions": [],
    "AllowedAck": True,
    "CurrentMode": SB,
    "CurrentLevel": 5,
    "TimeToIndicationS": 20.0,
    "WallClockTime": {"Hour": 23, "Minute": 5, "Second": 9},
}


def notice(is_present, id=2, kind=b"_CVE"):
    return struct.pack("<I4sI", 1 if is_present else 2, kind, id)


def command(text, id=2, kind=b"_CVE"):
    payload = text if isinstance(text, bytes) else text.encode()
    return struct.pack("<I4sII", 3, kind, id, len(payload)) + payload


def snapshot(window=None, **status):
    content = {"ActiveWindow": window or {"active": "default"}, "Status": STANDING | status}
    return command(f"json({json.dumps(content, ensure_ascii=False)})")


def field(label, kind="Numeric", keys=None):
    return {"Label": label, "Keyboard": {"Type": kind, **({"Keys": keys} if keys else {})}}


def entry(name, title, *inputs, **more):
    definition = {"WindowType": "DataEntry", "WindowTitle": title, "Inputs": list(inputs)}
    return {"active": name, "WindowDefinition": definition, **more}


def _menu(name, *enabled, disabled=()):
    return {
        "active": name,
        "enabled": dict.fromkeys(enabled, True) | dict.fromkeys(disabled, False),
    }


_LOCKED = {"Exit": False}
_DEFAULT = {"active": "default"}
_DRIVER = entry("driver_window", "Driver ID", field("", "Alphanumeric"), show_trn=True)
_LEVELS = ["Level 1", "Level 2", "", "Level 0"]
_LEVEL = entry("level_window", "Level", field("", "Dedicated", _LEVELS))
NUMBER = entry("trn_window", "Train running number", field(""))
TRAIN_DATA = entry(
    "train_data_window",
    "Train data",
    field("Train category", "Dedicated", ["PASS 1", "FP2"]),
    field("Length (m)"),
    field("Airtight", "YesNo"),
)
_SETTINGS = _menu("menu_settings", "Language", "Volume", "SystemVersion", disabled=["SetVBC"])
_VERSION = {"WindowType": "DataView", "WindowTitle": "System version"}
_VERSION["Fields"] = [{"Label": "Operated system version", "Value": "2.1"}]
# Each command's key in `enabled`, and the window that it opens.
_BUTTONS = {
    "Start": ("Start", _DEFAULT),
    "TrainData": ("Train Data", TRAIN_DATA),
    "Level": ("Level", _LEVEL),
    "DriverID": ("Driver ID", _DRIVER | {"show_trn": False}),
    "TrainRunningNumber": ("Train Running Number", NUMBER),
    "Override": ("EoA", _DEFAULT),
    "Volume": ("Volume", {"active": "volume_window", "WindowDefinition": {"WindowTitle": None}}),
    "SystemVersion": ("SystemVersion", {"active": "version", "WindowDefinition": _VERSION}),
    "Language": (
        "Language",
        entry("language_window", "Language", field("", "Dedicated", ["en", "de", "el"])),
    ),
}
_REQUESTS = {
    "ModeAcknowledge": "ModeAcknowledgement",
    "BrakeAcknowledge": "BrakeAcknowledge",
    "TrackAheadFree": "DisplayTAF",
}


class StandInEvc:
    """`take` its bytes from the display, and `tick` ten times a second for the bytes to it."""

    def __init__(self, *, starts_up=True):
        self.status = dict(STANDING)
        self.window = _DRIVER | {"enabled": _LOCKED} if starts_up else _DEFAULT
        self.entered, self.heard, self.offences = {}, [], []
        self.lamp = []  # Each state that it was given.
        self.is_present, self.texts_to_acknowledge = True, set()
        self._in, self._out, self._is_greeted = b"", b"", False
        self._lagging = []

    def say(self, text):
        self._out += command(text)

    def show_text(self, id, text, *, asks=False):
        self.say(f"setMessage({id},{len(text.encode())},{text},23,5,true,{str(asks).lower()},0)")
        self.texts_to_acknowledge |= {id} if asks else set()

    def set_desk(self, is_open):
        self.is_present = is_open
        self._out += notice(is_open)

    def hang_up(self):
        self._in, self._is_greeted = b"", False

    def tick(self):
        if not self._is_greeted:
            return b""
        if self.is_present:
            now = snapshot(self.window, **self.status)
            self._out += self._lagging.pop() if self._lagging else now
            self.say("setVset(-1.000000)")
        out, self._out = self._out, b""
        return out

    def take(self, data):
        self._in += data
        if not self._is_greeted and len(self._in) >= len(HELLO):
            assert self._in.startswith(HELLO), self._in
            self._in, self._is_greeted = self._in[len(HELLO) :], True
            self._out = notice(True) + self._out
        while len(self._in) >= 12:
            word, kind, length = struct.unpack_from("<I4sI", self._in)
            assert (word, kind) == (13, b"_CVE")
            if len(self._in) < 12 + length:
                break
            text, self._in = self._in[12 : 12 + length].decode(), self._in[12 + length :]
            if text.startswith("ackButtonLight("):
                self.lamp.append(int(text[15:-1]))
                continue
            self.heard.append(text)
            before = snapshot(self.window, **self.status)
            try:
                self._obey(*text.removesuffix(")").split("(", 1))
            except (AssertionError, LookupError, ValueError, TypeError) as error:
                self.offences.append(f"{text} in {self.window['active']}: {error!r}")
            if snapshot(self.window, **self.status) != before:
                self._lagging = [before] * _LAG

    def _main(self):
        may_start = {"Airtight", "trn_window"} <= self.entered.keys()
        enabled = ["Exit", "Driver ID", "Train Data", "Level", "Train Running Number"]
        return _menu("menu_main", *enabled, *["Start"] * may_start, disabled=["Shunting"])

    def _obey(self, name, argument):
        if name == "json":
            self._select(json.loads(argument))
        elif name == "navButton":
            assert self.window == _DEFAULT or (argument == "settings" and self.window["show_trn"])
            others = {"settings": _SETTINGS, "override": _menu("menu_override", disabled=["EoA"])}
            self.window = self._main() if argument == "main" else others.get(argument, _DEFAULT)
        elif name != "stmData":
            key, opened = _BUTTONS[name]
            assert self.window.get("show_trn") or self.window["enabled"][key]
            self.window = opened
            if name == "Start":
                self.status["ModeAcknowledgement"] = UN if self.status["CurrentLevel"] == 0 else SR

    def _select(self, content):
        selection, status = content["DriverSelection"], self.status
        if selection == "CloseWindow":
            assert self.window != _DEFAULT and self.window.get("enabled", {}).get("Exit", True)
            self.window = _DEFAULT
        elif selection == "MessageAcknowledge":
            self.texts_to_acknowledge.remove(content["MessageId"])
        elif selection == "LevelAcknowledge":
            assert status["LevelTransition"]["Acknowledge"]
            status["LevelTransition"] = status["LevelTransition"] | {"Acknowledge": False}
        elif key := _REQUESTS.get(selection):
            assert status[key] is not None and status[key] is not False
            if selection == "ModeAcknowledge":
                status["CurrentMode"] = PT if status[key] == TR else status[key]
            status[key] = None if selection == "ModeAcknowledge" else False
        else:
            assert content["WindowTitle"] == self.window["WindowDefinition"]["WindowTitle"]
            if selection == "ValidateEntryField":
                self._check(content["ValidateEntryField"])
            else:
                self._finish(content["DataInputResult"])

    def _require_fit(self, label, value):
        (keyboard,) = [
            one["Keyboard"]
            for one in self.window["WindowDefinition"]["Inputs"]
            if one["Label"] == label
        ]
        assert isinstance(value, str) and value
        assert keyboard["Type"] != "Numeric" or 0 <= int(value) < 2**31
        assert value in keyboard.get("Keys", [value])

    def _check(self, check):
        self._require_fit(check["Label"], check["Value"])
        length = int(check["Value"]) if check["Label"] == "Length (m)" else 0
        is_usual = check["SkipOperationalCheck"] or length < 1500
        verdict = {"TechnicalRange": length <= 4095, "TechnicalResolution": True}
        reply = {"ValidateEntryField": check | verdict | {"OperationalRange": is_usual}}
        self.say(f"json({json.dumps(reply)})")

    def _finish(self, result):
        name, definition = self.window["active"], self.window["WindowDefinition"]
        if definition["WindowType"] == "DataValidation":
            is_valid = result.pop("Validated")
            assert isinstance(is_valid, bool) and result == definition["DataInputResult"]
            self.entered |= result if is_valid else {}
            self.window = NUMBER if is_valid else TRAIN_DATA
            return
        for one in definition["Inputs"]:
            self._require_fit(one["Label"], result[one["Label"]])
        if name == "train_data_window":
            values = dict(sorted(result.items()))
            definition = {"WindowType": "DataValidation", "WindowTitle": "Validate train data"}
            self.window = {
                "active": "v",
                "WindowDefinition": definition | {"DataInputResult": values},
            }
            return
        self.entered[name] = value = result[""]
        if name == "level_window":
            self.status["CurrentLevel"] = int(value[-1])
        if name == "language_window":
            self.say(f"language({value})")
        is_first = "level_window" not in self.entered and name == "driver_window"
        self.window = _LEVEL | {"enabled": _LOCKED} if is_first else self._main()


def connect(rig):
    """In place of the rig's own link."""
    rig.session.close()
    rig.sent.clear()
    port, write = rig.display.evc, rig.sent.extend
    rig.session = EvcSession(rig.clock, port, NEVER_SILENT, write, rig.disconnect, "cesarblg")


def attach(rig, **options):
    """From now on, the rig's clock runs the stand-in."""
    evc = StandInEvc(**options)

    def cycle():
        timer.start(0.1)
        evc.take(bytes(rig.sent))
        rig.sent.clear()
        if rig.session and (data := evc.tick()):
            rig.session.receive(data)

    connect(rig)
    timer = rig.clock.timer(cycle)
    timer.start(0)
    rig.advance(0.2)
    return evc


class Broker:
    """Serves a stand-in to one display at a time, on loopback. Hold `lock` while changing `evc`."""

    def __init__(self, **options):
        self.evc, self.lock = StandInEvc(**options), threading.Lock()
        self._listener = socket.create_server(("127.0.0.1", 0))
        self.address = f"cesarblg://127.0.0.1:{self._listener.getsockname()[1]}"
        self._is_open = True
        self._thread = threading.Thread(target=self._serve)
        self._thread.start()

    def close(self):
        self._is_open = False
        self._thread.join()
        self._listener.close()

    def _serve(self):
        while self._is_open:
            if select.select([self._listener], [], [], 0.1)[0]:
                with self._listener.accept()[0] as display, suppress(OSError):
                    self._talk(display)
                self.evc.hang_up()

    def _talk(self, display):
        while self._is_open:
            is_readable = select.select([display], [], [], 0.1)[0]
            data = display.recv(4096) if is_readable else b""
            if is_readable and not data:
                return
            with self.lock:
                self.evc.take(data)
                display.sendall(self.evc.tick())
