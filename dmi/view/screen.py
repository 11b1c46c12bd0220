"""Finds out whether Qt can open a window, since Qt itself aborts when it cannot."""

import errno
import importlib.util
import os
import sys
from pathlib import Path

from dmi.errors import JobError

_FRAME_BUFFERS = ("/dev/fb0", "/dev/graphics/fb0")  # Where Qt looks unless it is told.
_GET_SCREEN_INFO, _SCREEN_INFO_BYTES = 0x4600, 160  # FBIOGET_VSCREENINFO in linux/fb.h


def why_no_screen() -> str:
    """The answer is empty if there is a screen, or if the user chose a platform that needs none."""
    platform = os.environ.get("QT_QPA_PLATFORM", "")
    if sys.platform == "win32" and platform == "minimal":  # Windows has no DISPLAY to unset.
        return "QT_QPA_PLATFORM is minimal"
    if sys.platform != "linux" or (platform and not platform.startswith(("xcb", "wayland"))):
        return ""
    if platform != "xcb" and _has_wayland():
        return ""
    if platform == "wayland":
        return "no Wayland compositor is running"
    name = os.environ.get("DISPLAY")
    if not name:
        return "DISPLAY is not set"
    import ctypes

    try:
        ctypes.CDLL(_x11_plugin())
        xcb = ctypes.CDLL("libxcb.so.1")
    except OSError as error:
        return f"Qt lacks a system library, which tools/run installs ({error})"
    xcb.xcb_connect.restype = ctypes.c_void_p
    # The probe stays connected: an X server resets itself when its last client leaves.
    failed = xcb.xcb_connection_has_error(ctypes.c_void_p(xcb.xcb_connect(None, None)))
    return f"the X server {name} does not answer" if failed else ""


def check_frame_buffer() -> None:
    """Who asks for linuxfb is at a panel, where printing in place of drawing would be no use."""
    platform, *options = os.environ.get("QT_QPA_PLATFORM", "").split(";")[0].split(":")
    uses_drm = os.environ.get("QT_QPA_FB_DRM", "0") not in ("", "0")
    if sys.platform != "linux" or platform.lower() != "linuxfb" or uses_drm:
        return
    import fcntl

    named = [option.removeprefix("fb=") for option in options if option.startswith("fb=")]
    usual = next(filter(os.path.exists, _FRAME_BUFFERS), _FRAME_BUFFERS[0])
    device = "".join(named[-1:]) or usual
    try:
        with Path(device).open("r+b", buffering=0) as frame_buffer:
            fcntl.ioctl(frame_buffer, _GET_SCREEN_INFO, bytes(_SCREEN_INFO_BYTES))
    except OSError as error:
        cause = "it is another kind of file" if error.errno == errno.ENOTTY else error.strerror
        hint = "; its user must be in the group video" * isinstance(error, PermissionError)
        raise JobError(f"cannot draw on the frame buffer {device}: {cause}{hint}") from error


def _has_wayland() -> bool:
    name = os.environ.get("WAYLAND_DISPLAY")
    return bool(name and Path(os.environ.get("XDG_RUNTIME_DIR", "/"), name).exists())


def _x11_plugin() -> str | None:
    """None with a distribution's own PySide6, whose package manager brings the libraries."""
    package = importlib.util.find_spec("PySide6")
    folder = Path(package.origin).parent if package and package.origin else Path()
    plugin = folder / "Qt" / "plugins" / "platforms" / "libqxcb.so"
    return str(plugin) if plugin.exists() else None
