"""`dmi panel run`, started again and again as systemd would."""

import json
import re
import socket
from contextlib import ExitStack

import pytest

from support.command import PATIENCE, ROOT
from support.waiting import wait_until

RUN = ("panel", "run", "owner", "--data", "data", "--state", "state")


def start(dmi):
    return dmi.start(*RUN, QT_QPA_PLATFORM="offscreen")


def problems_after_a_start(dmi):
    assert start(dmi).wait().status == 0
    return json.loads((dmi.folder / "state" / "check").read_text())


@pytest.fixture
def evc():
    with socket.create_server(("127.0.0.1", 0)) as server:
        server.settimeout(PATIENCE)
        yield server


def run_until_connected(dmi, evc):
    with ExitStack() as stack:
        display = start(dmi)
        connection = stack.enter_context(evc.accept()[0])
        assert connection.recv(1) == b"\xff"
        assert display.stop().status == 0


def test_the_owner_s_address_names_the_protocol_of_link_and_recording(dmi, evc):
    address = f"cesarblg://127.0.0.1:{evc.getsockname()[1]}"
    dmi.write("owner/dmi.toml", f'evc = "{address}"\nrecord = "run.rec"\nmute = true')
    display = start(dmi)
    with evc.accept()[0] as connection:
        assert connection.recv(8) == bytes.fromhex("0b000000 5f494d44")
        assert display.stop().status == 0
    (recording,) = (dmi.folder / "data" / "recordings").iterdir()
    assert " protocol cesarblg\n" in recording.read_text()


def test_each_start_records_to_a_new_file_on_the_data_partition(dmi, evc):
    dmi.write("owner/dmi.toml", f'evc = {evc.getsockname()[1]}\nrecord = "run.rec"\nmute = true')
    for _ in range(2):
        run_until_connected(dmi, evc)
    recordings = sorted((dmi.folder / "data" / "recordings").iterdir())
    assert [path.name for path in recordings] == ["00001-run.rec", "00002-run.rec"]
    assert all(path.read_text().startswith("etcs-dmi recording 1") for path in recordings)
    assert [path.name for path in (dmi.folder / "owner").iterdir()] == ["dmi.toml"]


@pytest.mark.parametrize(
    ("files", "place"),
    [
        ({"dmi.toml": "\ndial = 205"}, "dmi.toml, line 2: dial"),
        ({"dmi.toml": '\n\nevc = "192.0.2.1:5000"'}, "dmi.toml, line 3: evc: the network is off"),
        ({"panel.toml": "\naddress = 5"}, "panel.toml, line 2: address"),
        ({"dmi.toml": 'layout = "a.qml"', "a.qml": "import QtQuick\nItme {}"}, "a.qml, line 2"),
        ({"dmi.toml": 'keys_profile = "k.toml"', "k.toml": "[port]\nbaud = 1"}, "k.toml, line 2"),
        ({"dmi.toml": 'stm_config = "s.toml"', "s.toml": "\nnid_stm = 300"}, "s.toml, line 2"),
        ({"dmi.toml": '\nline = "missing.toml"'}, "dmi.toml, line 2: line"),
    ],
)
def test_a_mistake_goes_to_the_commissioning_screen(dmi, files, place):
    for name, text in files.items():
        dmi.write(f"owner/{name}", text)
    (problem,) = problems_after_a_start(dmi)
    assert place in problem


def test_the_commissioning_screen_comes_once_a_boot_and_hands_out_the_recordings(dmi, evc):
    dmi.write("owner/panel.toml", "check = true")
    dmi.write("owner/dmi.toml", f"evc = {evc.getsockname()[1]}\nmute = true")
    dmi.write("data/recordings/00007-run.rec", "recorded")
    assert problems_after_a_start(dmi) == []
    run_until_connected(dmi, evc)  # The commissioning screen tries the link.
    assert (dmi.folder / "owner/recordings/00007-run.rec").read_text() == "recorded"
    run_until_connected(dmi, evc)
    assert not (dmi.folder / "state" / "check").exists()


def test_partitions_that_are_missing_are_told_once(dmi, evc):
    dmi.write("owner/dmi.toml", f"evc = {evc.getsockname()[1]}\nmute = true")
    (dmi.folder / "data").rmdir()
    dmi.write("owner/not-mounted", "")
    owner, data = problems_after_a_start(dmi)
    assert "FAT partition cannot be read" in owner and "nothing is kept" in data
    for _ in range(2):
        run_until_connected(dmi, evc)


def test_the_shipped_files_set_nothing_and_their_examples_are_right(dmi):
    shipped = ROOT / "tools" / "imaging" / "owner"
    for path in shipped.iterdir():
        dmi.write(f"owner/{path.name}", path.read_bytes())
    display = start(dmi)
    wait_until((dmi.folder / "state" / "starts").exists)
    assert display.stop().status == 0 and not (dmi.folder / "state" / "check").exists()

    lines = (shipped / "panel.toml").read_text().splitlines()
    examples = [line[2:] for line in lines if re.match(r"# \w+ = ", line)]
    dmi.write("owner/panel.toml", "\n".join(examples).replace("AAAA...", "A" * 68))
    dmi.run("panel", "system", "owner", "--run", "run").output()
    assert len([path for path in (dmi.folder / "run").rglob("*") if path.is_file()]) == 5
