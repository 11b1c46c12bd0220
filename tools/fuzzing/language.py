"""Sound telegrams and messages of every system version, and a check of what is read."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from dmi.codec import balise, loop, radio, train_packets
from dmi.codec.bits import MalformedError, Values, plain
from dmi.codec.evc import TooLongError
from dmi.codec.radio_formats import formats
from dmi.codec.radio_numbers import FIRST_FROM_TRAIN
from dmi.codec.radio_readings import readings
from dmi.codec.versions import VERSION_1_1, VERSION_2_0, VERSION_2_3, VERSION_3_0, VERSIONS
from fuzzing import samples
from fuzzing.streams import decode_as
from fuzzing.target import Target

_LANGUAGES = (VERSION_1_1, VERSION_2_0, VERSION_2_3, VERSION_3_0)  # They have every layout.
_ENOUGH_BITS = 200
_HEADER = {"N_PIG": 0, "N_TOTAL": 0, "M_DUP": 0, "M_MCOUNT": 255, "Q_LINK": 0}
_HEADER |= {"NID_C": samples.COUNTRY, "NID_BG": 1, "NID_LOOP": 1}


def telegrams() -> Iterator[bytes]:
    for version in _LANGUAGES:
        for packet in _one_of_each(samples.trackside_packets(version)).values():
            with suppress(TooLongError):
                yield balise.encode(_HEADER | {"M_VERSION": version, "packets": [packet]})


def _loop_messages() -> Iterator[bytes]:
    for packet in _one_of_each(samples.trackside_packets()).values():
        yield loop.encode(_HEADER | {"packets": [packet]})


def _radio_messages() -> Iterator[bytes]:
    for version in _LANGUAGES:
        down = _one_of_each(samples.trackside_packets(version))
        up = _one_of_each(_train_packets(version))
        for nid, form in formats(version).items():
            known = down if nid < FIRST_FROM_TRAIN else up
            values = next(samples.readings(form.variables, version=version, size=0))
            required = [known[choices[0]] for choices in form.required]
            takes_each = nid in (radio.Nid.GENERAL, radio.Nid.POSITION_REPORT)
            for more in [[packet] for packet in known.values()] if takes_each else [[]]:
                message = values | {"NID_MESSAGE": nid, "packets": required + more}
                yield radio.encode(message, version)


def _train_packets(version: int) -> Iterator[Values]:
    for nid, body in train_packets.bodies(version).items():
        zeros = plain(body.parse(bytes(_ENOUGH_BITS), version=version))
        for values in (*samples.readings(body, version=version), zeros):
            yield values | {"NID_PACKET": nid}


def _one_of_each(packets: Iterator[Values]) -> dict[int, Values]:
    return {packet["NID_PACKET"]: packet for packet in reversed(list(packets))}


def _take_in_any_version(data: bytes, folder: Path) -> None:
    """What a version reads whole it must write again, and the search must find a reading."""
    for version in VERSIONS:
        with suppress(MalformedError):
            message = radio.decode(data, version)
            language = radio.language(data[0], version)
            if all(language.knows(each["NID_PACKET"]) for each in message["packets"]):
                _check_both_ways(data, message, version)
    decode_as("radio", data)


def _check_both_ways(data: bytes, message: Values, version: int) -> None:
    try:
        assert radio.decode(radio.encode(message, version), version) == message
        readings(data)
    except MalformedError as error:
        raise AssertionError(error) from error


TARGETS = {
    "loop": Target(lambda data, folder: decode_as("loop", data), _loop_messages, 300),
    "radio-versions": Target(_take_in_any_version, _radio_messages, 1100),
}
