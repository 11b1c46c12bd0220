"""The ZIP, unpacked in an awkward folder of a Windows that has no Python."""

import array
import re
import shutil
from contextlib import closing
from pathlib import Path, PureWindowsPath

from PIL import Image, ImageChops
from windows_packing.archive import FOLDER, STARTER, build_zip
from windows_packing.wheels import ROOT

from dmi.files.keys_profile import read_keys_profile
from dmi.links.keys.stand_in import StandIn
from windows_check.verdict import expect, expect_status, wait_for
from windows_check.wine import Wine, windows

_HOME = PureWindowsPath(r"C:\Stažené soubory řidiče (1)") / FOLDER
_DMI = _HOME / "dmi.exe"
_DOUBLE_CLICK = windows("start", "/wait", "cmd", "/c", "call", _HOME / STARTER)  # In a new console.
# The colours of Table 4.
_BACKGROUND, _GREY, _ORANGE = (3, 17, 34), (195, 195, 195), (234, 145, 0)
_OVER_SPEED = "Seconds 900 Mode FS Supervision1 CSM Supervision2 WaS Vtrain 105 Vperm 100 VSBI 110"
_INTO_A_FILE = 'pcm.!default { type file; slave.pcm { type null }; file "/mnt/heard"; format raw }'


def build_and_unpack(wine: Wine) -> None:
    build_zip(packed := wine.folder / "dmi.zip")
    print(f"the ZIP has {packed.stat().st_size / 1e6:.0f} MB")
    shutil.unpack_archive(packed, wine.on_host(_HOME.parent))


def a_double_click_opens_the_demo_and_closing_ends_it(wine: Wine) -> None:
    close = "xdotool mousemove 800 550 click 1 sleep 2 key alt+F4"
    with wine.start(f"{_DOUBLE_CLICK} & read line; {close}; wait $!") as session:
        wait_for("the pointer", lambda: _count(_dial(wine.screenshot()), _GREY) > 1000)
        for _ in range(5):
            _wait_until_the_dial_changes(wine)
        wine.screenshot().save(wine.folder / "demo.png")
        session.communicate("\n", timeout=120)
        expect(session.returncode == 0, f"it ended with status {session.returncode}")


def a_mistake_in_the_file_stays_readable(wine: Wine) -> None:
    wine.on_host(_HOME / "dmi.toml").write_text("layuot = 'softkey'\n")
    done = wine.run(windows("cmd", "/c", "call", _HOME / STARTER))
    expect_status(done, 2)
    expect("dmi.toml" in done.stderr and "layout?" in done.stderr, f"it says: {done.stderr}")
    expect("Press any key" in done.stdout, "the console does not wait")


def an_evc_over_tcp_is_shown_and_heard_and_keys_work_on_a_com_port(wine: Wine) -> None:
    wine.on_host(_HOME / "dmi.toml").write_text("evc = '127.0.0.1:5000'\nkeys = 'COM77'\n")
    (wine.folder / "fast.txt").write_text(_OVER_SPEED)
    (wine.folder / "asound.conf").write_text(_INTO_A_FILE)
    with closing(StandIn(read_keys_profile(), wine.folder / "keyboard")) as keyboard:
        plug = "ln -sf /mnt/keyboard $WINEPREFIX/dosdevices/com77"
        evc = windows(_DMI, "evc", "fast.txt", "--listen", 5000)
        sound = {"ALSA_CONFIG_PATH": "/mnt/asound.conf"}
        with wine.start(f"{plug}; {evc} & {_DOUBLE_CLICK}", sound):
            wait_for("an orange pointer", lambda: _count(_dial(wine.screenshot()), _ORANGE) > 1000)
            wine.screenshot().save(wine.folder / "evc.png")
            wait_for("the warning sound", lambda: _loudest(wine.folder / "heard") > 1000)
            wait_for("the first brightness", lambda: keyboard.levels.get("brightness") == 60)
            keyboard.press("dim")
            wait_for("a lower brightness", lambda: keyboard.levels.get("brightness", 60) < 60)


def a_snapshot_shows_the_display(wine: Wine) -> None:
    expect(_dmi(wine, "snapshot", "tour", "--at", 28, "-o", "snímek.png") == "", "it complains")
    with Image.open(wine.folder / "snímek.png") as picture:
        is_drawn = _count(picture.convert("RGB"), _GREY) > 1000
        expect(is_drawn and _count(picture.convert("RGB"), _BACKGROUND) > 10**5, "it is empty")


def a_report_is_written(wine: Wine) -> None:
    shutil.copy(ROOT / "tests" / "recording" / "format_1.rec", wine.folder / "run.rec")
    _dmi(wine, "report", "run.rec", "-o", "report")
    page = (wine.folder / "report" / "index.html").read_text("utf-8")
    expect("<svg" in page or "<img" in page, "the report has no chart")


def the_workbench_opens(wine: Wine) -> None:
    """It loads the most of Qt, and so notices if too much has been trimmed."""
    with wine.start(windows(_DMI, "design")) as session:
        wait_for("the workbench", lambda: session.poll() or _count(wine.screenshot(), _BACKGROUND))
        wine.screenshot().save(wine.folder / "workbench.png")
        session.kill()
        said = session.communicate()[0]
        expect("qml" not in said.lower(), f"it says: {said}")


def the_conformance_cases_pass(wine: Wine) -> None:
    passed = re.findall(r" passed$", _dmi(wine, "conformance", "-o", "conformance"), re.MULTILINE)
    expect(len(passed) > 80, f"only {len(passed)} cases were played")


def _dmi(wine: Wine, *arguments: object) -> str:
    done = wine.run(windows(_DMI, *arguments))
    expect_status(done, 0)
    return done.stdout + done.stderr


def _count(picture: Image.Image, colour: tuple[int, int, int]) -> int:
    counted = picture.getcolors(2**24) or []
    return sum(count for count, found in counted if found == colour)


def _dial(screen: Image.Image) -> Image.Image:
    """Area B, wherever the window is. It leaves the clock out, which moves by itself."""
    others = ImageChops.difference(screen, Image.new("RGB", screen.size, _BACKGROUND))
    window = others.convert("L").point(lambda value: value == 0).getbbox() or (0, 0, 1, 1)
    return screen.crop(window).resize((640, 480), Image.Resampling.NEAREST).crop((54, 15, 334, 315))


def _wait_until_the_dial_changes(wine: Wine) -> None:
    before = _dial(wine.screenshot())
    wait_for("the pointer to move", lambda: _dial(wine.screenshot()) != before)


def _loudest(file: Path) -> int:
    data = file.read_bytes() if file.exists() else b""
    return max(array.array("h", data[: len(data) // 2 * 2]), default=0)
