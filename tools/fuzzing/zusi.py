"""What Zusi 3 sends."""

from collections.abc import Iterator
from pathlib import Path

from dmi.codec.zusi import encode, from_plain
from dmi.codec.zusi_names import Plain
from fuzzing.streams import decode_as, hear_from
from fuzzing.target import Target

_STANDING = {"level": 4, "mode": 7, "radio": {"state": 2}}
_SETTINGS = {
    "data_state": 2,
    "stms": [{"index": 1, "name": "PZB"}],
    "train": {"brake_percentage": 150, "length": 200, "running_number": "571", "driver_id": "7"},
    "adhesion": {"state": 1},
}
_EVENTS: tuple[Plain, ...] = (
    {"announced_mode": {"mode": 3, "acknowledgement": 3}, "shunting_request": {"state": 3}},
    {"announced_level": {"level": 1, "acknowledgement": 3}, "power_order": {"state": 8}},
    {"mode": 2, "track_ahead_free": 2, "texts": [{"id": 7, "text": "Süd", "asks": 1}]},
    {"level": 1, "mode": 15, "active_stm": {"index": 1}, "override": 1, "brake_reason": 17},
)


def _take(data: bytes, folder: Path) -> None:
    hear_from("zusi", data)
    decode_as("zusi", data)


def _cab(etcs: Plain, settings: Plain | None = None, **values: float) -> bytes:
    protection = {"etcs": etcs} | ({"settings": settings} if settings else {})
    return encode(from_plain({"desk": {"cab": {**values, "protection": protection}}}))


def _braking(run: float) -> bytes:
    points = [
        {"distance": 0, "parameter": 100, "gradient": 10, "height": run / 100},
        {"distance": 300 - run, "parameter": 6},
        {"distance": 900 - run, "speed": 0, "height": 9},
    ]
    speeds = {"permitted_speed": 30 - run / 30, "warning_speed": 25, "release_speed": 7}
    target = {"target_speed": 0, "target_distance": 900 - run, "braking_curve": 1}
    etcs = {"level": 4, "mode": 1, "points": points, **speeds, **target}
    return _cab(etcs, speed=24, kilometre=run / 1000, time_of_day=run / 86400)


def _seeds() -> Iterator[bytes]:
    accepted = encode(from_plain({"connection": {"ack_hello": {"version": "3.5", "refusal": 0}}}))
    accepted += encode(from_plain({"desk": {"ack_needed_data": {"refusal": 0}}}))
    yield accepted + b"".join(map(_braking, (0, 250, 500, 800)))
    for event in _EVENTS:
        standing = _cab(_STANDING, _SETTINGS, speed=0, cruise_control=1, set_speed=20, cab_off=0)
        yield accepted + standing + _cab(_STANDING | event) * 2 + _cab(_STANDING)
    yield _braking(0) + encode(from_plain({"desk": {"program": {"new_train": 1}}}))


TARGETS = {"zusi": Target(_take, _seeds, 2048)}
