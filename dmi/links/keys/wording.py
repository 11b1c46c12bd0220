"""Says in words what a profile makes of the bytes from a keyboard."""

from dmi.codec.ap9 import Frame, Noise
from dmi.files.keys_profile import KeysProfile


def meaning(found: Frame | Noise, profile: KeysProfile) -> str:
    if isinstance(found, Noise):
        return f"no frame: {repr(found.data)[1:]}"
    commands, keys = profile.commands, profile.keys
    if found.values == (commands.refused,):
        return "refused"
    if found.command != commands.keys:
        return {
            commands.brightness: "screen brightness",
            commands.backlight: "key backlight",
            commands.light: "light sensor",
        }.get(found.command, "not in the profile")
    numbers = profile.numbers_down(found.values)
    if numbers is None:
        return f"not {profile.values.key_digits} hex digits"
    named = (
        f"key {number} ({keys.get(number, 'not in the profile')})" for number in sorted(numbers)
    )
    return ", ".join(named) or "no key"
