"""The kinds of event as the window offers them, and an event from what was typed for one."""

from collections.abc import Mapping
from typing import get_args

from attrs import fields_dict

from dmi.evc.world.events.event import KEYS, NEEDED, Event, Kind, parse_event

KINDS: tuple[str, ...] = get_args(Kind)
_WHEN = "at", "time"
# Any other kind is called by its name.
_TITLES = {
    "missed_group": "Missed balise group",
    "emergency_stop": "Unconditional emergency stop",
    "conditional_stop": "Conditional emergency stop",
    "revoke_stop": "Revoke emergency stops",
    "shorten_authority": "Shortened authority",
    "signal_stop": "Signal put back to stop",
    "signal_clear": "Signal cleared",
    "restriction": "Temporary speed restriction",
    "text": "Text message",
    "stm_failure": "STM failure",
}
_CAPTIONS = {
    "at": "When at (m)",
    "time": "or at time (s)",
    "seconds": "Lasts (s)",
    "place": "Place (m)",
    "ahead": "or ahead (m)",
    "length": "Length (m)",
    "speed": "Speed (km/h)",
    "override": "Allows override",
}


def title(kind: str) -> str:
    return _TITLES.get(kind) or kind.replace("_", " ").capitalize()


def forms() -> list[dict[str, object]]:
    return [
        {
            "title": title(kind),
            "parameters": [_parameter(kind, key) for key in (*KEYS.get(kind, ()), *_WHEN)],
        }
        for kind in KINDS
    ]


def typed_event(kind: str, typed: Mapping[str, str | bool]) -> Event:
    """A field that is left empty has its default. Raises ValueError."""
    given = {key: value for key, value in typed.items() if str(value).strip()}
    return parse_event({**given, "kind": kind})


def _parameter(kind: str, key: str) -> dict[str, object]:
    return {
        "kind": kind,  # So QML makes new fields even for a kind with the same keys as the last.
        "name": key,
        "title": _CAPTIONS.get(key, key.capitalize()),
        "hint": "at once" if key in _WHEN else "needed" if NEEDED.get(kind) == key else "optional",
        "isFlag": fields_dict(Event)[key].type is bool,
    }
