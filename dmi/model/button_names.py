"""The names by which layouts, scenarios and key profiles know the buttons."""

SOFT_KEYS = (*(f"F{n}" for n in range(1, 11)), *(f"H{n}" for n in range(2, 8)))
OF_DEFAULT_WINDOW = (
    *("main", "override", "dataView", "special", "settings", "textUp", "textDown", "zoomIn"),
    *("zoomOut", "ack", "trackAheadFree", "speedInfo", "tunnel", "position", "ato", "skipStop"),
)
OF_SUB_WINDOWS = (
    *("close", "previous", "next", "yes", "switchEntry", "runningNumber", "startUpSettings"),
    *(f"key{number}" for number in range(1, 13)),
    *(f"{part}{number}" for part in ("label", "data") for number in range(1, 5)),
)
# These go by the request that they make, because soft keys have them behind [More].
BY_REQUEST = ("InitiateSM", "ContinueSM", "ExitSM")
EXTRA_KEYS = tuple(f"extra{number}" for number in range(1, 9))  # For a layout's own buttons.
# In the order of the AP9's keys 1 to 24. The rest have a key only if a profile assigns one.
HARD_KEYS = (
    *SOFT_KEYS,
    *("ack", "dim", "brighten", "quieter", "louder", "language", "speedInfo", "autoBrightness"),
    *("settings", "isolate"),  # 8.6.1.6, 5.6.1.1
    *("engage", "disengage", "skip"),  # 8.5.2.9, 8.5.8.7
    "theme",
    *EXTRA_KEYS,
)


def bare_key(soft_key: str) -> str:
    """What a soft key is called on a touch layout, where only a layout's own button can have it."""
    return f"bare {soft_key}"
