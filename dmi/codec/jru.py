"""Juridical messages (SUBSET-027 4.2), both ways. A recorder's file holds them back to back."""

from collections.abc import Iterator
from datetime import datetime
from io import BytesIO

from dmi.codec import balise
from dmi.codec.bits import MalformedError, Values, plain, to_bits, to_bytes, variables
from dmi.codec.evc import TooLongError
from dmi.codec.jru_messages import BODIES, RUNS
from dmi.codec.jru_messages import Nid as Nid
from dmi.codec.variables import blaming
from dmi.codec.versions import VERSION_2_0, VERSIONS, spelt

MAX_FILE_BYTES = 64 * 2**20  # Our choice.
_DRIVER_BYTES = 16
UNKNOWN_DRIVER = "?" * _DRIVER_BYTES


def _position(reference: str) -> dict[str, int]:
    names = ("Q_SCALE_", "NID_", "D_", "Q_DIR", "Q_D", "L_DOUBTOVER_", "L_DOUBTUNDER_")
    widths = (2, 24, 15, 2, 2, 15, 15)
    return {name + reference: width for name, width in zip(names, widths, strict=True)}


_START = {"NID_MESSAGE": 8, "L_MESSAGE": 11}
_TIME = {"YEAR": 7, "MONTH": 4, "DAY": 5, "HOUR": 5, "MINUTES": 6, "SECONDS": 6, "TTS": 5}
_WHERE = _START | _TIME | _position("SOLR") | {"Q_LRBG": 2}
_LRBG = _position("LRBG")
_LRBG_FOLLOWS = 2
_WHO = {"V_TRAIN": 10, "DRIVER_ID": 128, "NID_ENGINE": 24, "M_VERSION": 7}
_WHO |= {"M_LEVEL": 3, "M_MODE": 5}
HEADER = (*_WHERE, *_LRBG, *_WHO)  # The names of its variables.
_PARSE_WHERE, _PARSE_LRBG, _PARSE_WHO = (variables(**run) for run in (_WHERE, _LRBG, _WHO))

_START_BITS, _START_BYTES = sum(_START.values()), 3
_MIN_BYTES, _MAX_BYTES = 39, 2047
_ASSIGNED = {*range(1, 55), 255}  # Table 1.
_CARRIERS = (Nid.TELEGRAM, Nid.FROM_RBC, Nid.TO_RBC)


class CutShortError(MalformedError):
    """The file ends inside the message that starts at `offset`."""

    def __init__(self, offset: int, left: int) -> None:
        super().__init__(f"it starts at byte {offset} and is cut short after {left} bytes")
        self.offset = offset


def timestamp(moment: datetime) -> Values:
    """The header's date and time, of a moment in UTC."""
    date = (moment.year % 100, moment.month, moment.day)
    time = (moment.hour, moment.minute, moment.second, moment.microsecond // 50_000)
    return dict(zip(_TIME, date + time, strict=True))


def encode(message: Values) -> bytes:
    """Shifts the header and the fixed runs into one integer, as construct is too slow for them."""
    nid = message["NID_MESSAGE"]
    with blaming(f"NID_MESSAGE {nid}"):
        if nid not in BODIES:
            raise MalformedError("its variables are not known")
        values: Values = message | _recordable(message) | {"L_MESSAGE": 0}
        lrbg = _LRBG if values["Q_LRBG"] == _LRBG_FOLLOWS else {}
        number, width = _pack(values, _WHERE, lrbg, _WHO, RUNS.get(nid, {}))
        if nid in _CARRIERS:
            rest, rest_width = values["data"], 8 * len(values["data"])
        else:
            bits = b"" if nid in RUNS else BODIES[nid].build(values)
            rest, rest_width = to_bytes(bytes(-len(bits) % 8) + bits), len(bits)
    number, width = number << rest_width | int.from_bytes(rest), width + rest_width
    size = -(-width // 8)
    if size > _MAX_BYTES:
        raise TooLongError(f"{size} bytes are more than the {_MAX_BYTES} that a message holds")
    number |= size << (width - _START_BITS)
    return (number << -width % 8).to_bytes(size)


def decode(data: bytes) -> Values:
    """Raises MalformedError. Of a message that is not built here, the body is left as `data`."""
    if (size := _size(data)) != len(data):
        raise MalformedError(f"L_MESSAGE {size} does not match its {len(data)} bytes")
    nid, stream = data[0], BytesIO(to_bits(data))
    with blaming(f"NID_MESSAGE {nid}", f"L_MESSAGE {size} is shorter than its variables"):
        message: Values = plain(_PARSE_WHERE.parse_stream(stream))
        if message["Q_LRBG"] == _LRBG_FOLLOWS:
            message |= plain(_PARSE_LRBG.parse_stream(stream))
        message |= plain(_PARSE_WHO.parse_stream(stream))
        driver = message["DRIVER_ID"].to_bytes(_DRIVER_BYTES)
        message["DRIVER_ID"] = driver.rstrip(b"\0").decode("latin-1")
        if nid in BODIES:
            message |= plain(BODIES[nid].parse_stream(stream))
        rest = stream.read()
        if nid in _CARRIERS:
            message |= _carried(nid, rest, message["M_VERSION"])
        elif nid not in BODIES:
            message["data"] = to_bytes(rest)
        elif len(rest) >= 8:  # Less is padding.
            raise MalformedError(f"L_MESSAGE {size} is longer than its variables")
    return message


def read(data: bytes) -> Iterator[Values]:
    """Every whole message of a file; then CutShortError if the file ends inside another."""
    start = 0
    while left := len(data) - start:
        if left < _START_BYTES or left < (size := _size(data[start : start + _START_BYTES])):
            raise CutShortError(start, left)
        yield decode(data[start : start + size])
        start += size


def _recordable(message: Values) -> Values:
    """A letter that ISO 8859-1 lacks must not cost the record, so it becomes a question mark."""
    driver = message["DRIVER_ID"].encode("latin-1", "replace")[:_DRIVER_BYTES]
    values: Values = {"DRIVER_ID": int.from_bytes(driver.ljust(_DRIVER_BYTES, b"\0"))}
    if "X_TEXT" in message:
        values["X_TEXT"] = message["X_TEXT"].encode("latin-1", "replace").decode("latin-1")
    return values


def _pack(values: Values, *runs: dict[str, int]) -> tuple[int, int]:
    number = total = 0
    for run in runs:
        for name, width in run.items():
            value = values[name]
            if not isinstance(value, int) or value >> width:
                raise MalformedError(f"{name} {value!r} does not fit {width} bits")
            number = number << width | value
            total += width
    return number, total


def _carried(nid: int, bits: bytes, operated: int) -> Values:
    """The recorder keeps what came, so a rejected telegram leaves its record sound."""
    data = to_bytes(bits[: len(bits) // 8 * 8])
    try:
        if nid == Nid.TELEGRAM:
            return {"data": data, "telegram": balise.decode_bits(bits)}
        return {"data": data, **_radio_message(data, operated)}
    except MalformedError as error:
        return {"data": data, "rejected": str(error)}


def _radio_message(data: bytes, operated: int) -> Values:
    """An RBC may speak another version than the operated one, as it does before a handover."""
    from dmi.codec.radio_readings import readings

    likeliest = operated if operated in VERSIONS else VERSION_2_0
    version, message = readings(data, likeliest)[0]
    return {"message": message} | ({} if version == likeliest else {"read_as": spelt(version)})


def _size(data: bytes) -> int:
    if len(data) < _START_BYTES:
        raise MalformedError("header: it is cut short")
    nid, size = divmod(int.from_bytes(data[:_START_BYTES]) >> -_START_BITS % 8, _MAX_BYTES + 1)
    if nid not in _ASSIGNED:
        raise MalformedError(f"NID_MESSAGE {nid} is a spare value")
    if size < _MIN_BYTES:
        raise MalformedError(f"L_MESSAGE {size} is shorter than the header")
    return size
