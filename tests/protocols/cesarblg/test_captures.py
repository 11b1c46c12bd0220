"""Traffic of the real EVC, where it is at hand."""

import json

import pytest

from dmi.etcs.requests import Acknowledged
from dmi.etcs.updates import Asked
from dmi.etcs.windows import EntryCompleted, FieldEntered, MenuChosen, WindowButton, WindowShown
from dmi.protocols.cesarblg import CesarBlgAdapter
from support import cesarblg
from support.command import ROOT

CAPTURES = sorted((ROOT.parent / "shared" / "protocols" / "captures").glob("[0-9]*.jsonl"))
pytestmark = pytest.mark.skipif(not CAPTURES, reason="../shared/protocols is missing")


def frames(number):
    """Each with its direction and its payload."""
    (path,) = [path for path in CAPTURES if path.name.startswith(number)]
    for line in map(json.loads, path.read_text(encoding="utf-8").splitlines()):
        if line["direction"] in ("evc>dmi", "dmi>evc"):
            payload = line["payload"] or ""
            yield line["direction"], payload, bytes.fromhex(line["header"]) + payload.encode()


def play(rig, number):
    cesarblg.connect(rig)
    for direction, _, frame in frames(number):
        if direction == "evc>dmi":
            rig.feed(frame)
            rig.advance(0.1)
            yield rig.display


def in_turn(values):
    values = list(values)
    return [now for before, now in zip([..., *values], values, strict=False) if now != before]


@pytest.mark.parametrize("number", [path.name[:2] for path in CAPTURES])
def test_every_frame_is_understood_and_drawn(screen, number, caplog):
    assert sum(1 for _ in play(screen, number)) > 5
    complaints = [line for line in caplog.messages if "no position 8" not in line]  # On soft keys.
    assert (screen.failures, complaints) == ([], [])


def test_the_modes_of_a_run(rig):
    modes = in_turn(filter(None, (display.state.mode for display in play(rig, "07"))))
    assert modes[0] == "UN" and modes[-1] in ("SH", "SB") and {"FS", "OS", "SH"} <= set(modes)


def test_the_national_system_draws(rig):
    seen = [(display.stms.active, rig.messages()) for display in play(rig, "10")]
    assert any(active and active.nid == 9 and "STM text" in texts for active, texts in seen)


def content(payload):
    return json.loads(payload[5:-1]) if payload.startswith("json(") else payload


@pytest.mark.parametrize("number", ["01", "02"])
def test_the_same_actions_give_the_same_commands_as_its_own_display(number):
    adapter, window, asked, compared = CesarBlgAdapter(), None, None, 0
    labels = {"Start()": "Start", "TrainData()": "Train data", "SRspeed()": "SR speed / distance"}
    buttons = {"navButton(spec)": WindowButton.SPECIAL, "navButton(main)": WindowButton.MAIN}
    for direction, payload, frame in frames(number):
        theirs, request = content(payload), None
        if direction == "evc>dmi":
            # The captures leave out most repeats.
            for received in adapter.read(frame * (5 if '"Status"' in payload else 1)):
                for update in received.updates:
                    window = update.window if isinstance(update, WindowShown) else window
                    asked = update.topic if isinstance(update, Asked) else asked
        elif isinstance(theirs, str):
            request = MenuChosen(labels[theirs]) if theirs in labels else buttons.get(theirs)
        elif check := theirs.get("ValidateEntryField"):
            request = FieldEntered(check["Label"], check["Value"].replace("Yes", "yes"))
        elif values := theirs.get("DataInputResult"):
            entered = {label: str(value).replace("Yes", "yes") for label, value in values.items()}
            request = EntryCompleted({"": "yes"} if window.lines else entered)
        else:
            is_close = theirs["DriverSelection"] == "CloseWindow"
            request = WindowButton.CLOSE if is_close else Acknowledged(asked)
        if request:
            assert content(adapter.write(request)[12:].decode()) == theirs
            compared += 1
    assert compared >= 8
