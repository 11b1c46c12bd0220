"""Connects the loudspeaker and the hard keyboard to a running display."""

from contextlib import ExitStack, closing
from pathlib import Path
from typing import TYPE_CHECKING

from dmi.model.display import Display
from dmi.model.preferences import Preferences
from dmi.model.sounds import Speaker

if TYPE_CHECKING:
    from dmi.files.keys_profile import KeysProfile
    from dmi.view.window import DisplayWindow


def open_loudspeaker(stack: ExitStack, preferences: Preferences) -> Speaker:
    from dmi.links.audio.loudspeaker import Loudspeaker

    loudspeaker = stack.enter_context(closing(Loudspeaker()))
    loudspeaker.follow(preferences.settings)
    preferences.observers.append(loudspeaker.follow)
    return loudspeaker


def keyboard_profile(path: Path | None) -> "KeysProfile":
    from dmi.files.keys_profile import read_keys_profile

    return read_keys_profile(path)


def connect_keys(
    stack: ExitStack, display: Display, window: "DisplayWindow", url: str, profile: "KeysProfile"
) -> None:
    from dmi.links.keys.link import Ap9Link

    stack.enter_context(closing(Ap9Link(display, url, profile, window.leave_dimming_to_device)))
