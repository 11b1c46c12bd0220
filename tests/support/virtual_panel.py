"""The panel's image in QEMU, as an Atom with 1 GB, worked from outside as an owner would."""

import json
import os
import re
import shutil
import socket
import subprocess
import time
from contextlib import ExitStack
from pathlib import Path

from PIL import Image

ARCHITECTURE = os.environ.get("DMI_IMAGE_ARCH", "i386")
SIZE = (800, 600)
HOST = "10.0.2.2"  # QEMU shows the host's loopback to the guest at this address.
PATIENCE = 300  # Seconds. An emulated Atom is slow, and this only bounds a hang.
_SECTOR = 512
_PROCESSORS = {"i386": ("qemu-system-i386", "n270"), "amd64": ("qemu-system-x86_64", "qemu64")}


def eventually(condition, seconds=PATIENCE):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.25)
    return result


class Flash:
    """A copy of the image, as a card in a computer's reader."""

    def __init__(self, image, folder):
        self.folder, self.path = folder, Path(shutil.copy(image, folder / "flash.img"))
        table = json.loads(subprocess.check_output(["sfdisk", "--json", self.path]))
        self._parts = [(p["start"], p["size"]) for p in table["partitiontable"]["partitions"]]

    def write(self, name, content, partition=1):
        content = content if isinstance(content, bytes) else content.encode()
        command = ["mcopy", "-o", "-i", self._drive(partition), "-", f"::{name}"]
        subprocess.run(command, input=content, check=True)

    def read(self, name, partition=1):
        command = ["mtype", "-i", self._drive(partition), f"::{name}"]
        return subprocess.run(command, capture_output=True).stdout

    def ruin(self, partition):
        start, size = self._parts[partition - 1]
        with self.path.open("r+b") as file:
            file.seek(start * _SECTOR)
            file.write(b"\xa5" * _SECTOR * size)

    def _drive(self, partition):
        return f"{self.path}@@{self._parts[partition - 1][0] * _SECTOR}"


class VirtualPanel(ExitStack):
    """Leaving it cuts the power. `keys` is the terminal at its second serial port."""

    def __init__(self, flash, keys=None, *, disk="ide-hd", firmware=None):
        super().__init__()
        self.folder = folder = flash.folder
        self.sound, self.packets = folder / "sound.wav", folder / "packets.pcap"
        program, processor = _PROCESSORS[ARCHITECTURE]
        options = f"""
            -accel tcg -cpu {processor} -m 1024 -nodefaults -display none
            -device VGA,xres={SIZE[0]},yres={SIZE[1]} -device qemu-xhci -device usb-tablet
            -drive id=flash,if=none,format=raw,file={flash.path} -device {disk},drive=flash
            -audiodev wav,id=sound,path={self.sound},out.channels=1
            -device intel-hda -device hda-output,audiodev=sound
            -netdev user,id=net,ipv6=off,hostfwd=tcp:127.0.0.1:2222-:22
            -device e1000,netdev=net,romfile=
            -object filter-dump,id=dump,netdev=net,file={self.packets}
            -serial unix:{folder}/serial,server=on,wait=off -serial {keys or "null"}
            -qmp unix:{folder}/monitor,server=on,wait=off
        """
        options += f"-bios {firmware}" if firmware else ""
        self._process = subprocess.Popen([program, *options.split()])
        self.callback(self.cut_power)
        self._monitor = self.enter_context(self._connect("monitor").makefile("rw"))
        self._serial = self._connect("serial")
        self._monitor.readline()
        self._ask("qmp_capabilities")
        self._commands = 0

    def cut_power(self):
        self._process.kill()
        self._process.wait()

    def screen(self):
        self._ask("screendump", filename=str(self.folder / "screen.ppm"))
        with Image.open(self.folder / "screen.ppm") as image:
            return image.copy()

    def put(self, x, y):
        """On QEMU's tablet, which Linux takes for a mouse, as it does many resistive screens."""
        axes = {"x": x / SIZE[0], "y": y / SIZE[1]}
        self._send(*(("abs", {"axis": a, "value": int(v * 0x7FFF)}) for a, v in axes.items()))
        self._send(("btn", {"button": "left", "down": True}))

    def lift(self):
        self._send(("btn", {"button": "left", "down": False}))

    def serial_answer(self, line, seconds):
        """All that the first serial port has said, that long after the line was typed."""
        self._serial.sendall(f"{line}\n".encode())
        self._serial.settimeout(seconds)
        try:
            return self._serial.recv(65536)
        except TimeoutError:
            return b""

    def shell(self, command):
        """Its output. The owner must have turned on the shell at the first serial port."""
        if not self._commands:
            eventually(lambda: b"42" in self.serial_answer("stty -echo; echo $((6 * 7))", 3))
        self._commands += 1
        mark = f"<{self._commands}>"
        self._serial.settimeout(PATIENCE)
        self._serial.sendall(f"echo '<'{mark[1:-1]}'>'; {command}; echo '<'end'>'\n".encode())
        said = b""
        while not (found := re.search(f"(?s){mark}(.*)<end>".encode(), said)):
            said += self._serial.recv(65536)
        return found[1].decode().replace("\r", "").strip()

    def _connect(self, name):
        link = self.enter_context(socket.socket(socket.AF_UNIX))
        eventually(lambda: link.connect_ex(str(self.folder / name)) == 0, 30)
        return link

    def _send(self, *events):
        self._ask("input-send-event", events=[{"type": t, "data": data} for t, data in events])

    def _ask(self, command, **arguments):
        print(json.dumps({"execute": command, "arguments": arguments}), file=self._monitor)
        self._monitor.flush()
        while "return" not in (answer := json.loads(self._monitor.readline())):
            assert "error" not in answer, answer
