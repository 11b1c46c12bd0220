"""The one datum that the LS06 asks of the driver (SUBSET-035 10.7, 10.8)."""

from dmi.codec.stm import Packet, packet
from dmi.codec.stm_packets import Nid

_ID, _LABEL = 1, "Vigilance (s)"
_CHOICES = ("12", "16", "20")  # Our choice. The first holds until the driver enters another.


class VigilanceInterval:
    """The seconds between two checks of the driver."""

    def __init__(self) -> None:
        self._value = _CHOICES[0]
        self._is_entered = False
        self._is_entering = False

    @property
    def seconds(self) -> int:
        return int(self._value)

    def needs(self) -> list[Packet]:
        """For a new connection, a message each: it needs data by design, and perhaps has it."""
        needs = (1, 0) if self._is_entered else (1,)
        return [packet(Nid.DATA_NEED, Q_DATAENTRY=need) for need in needs]

    def answers(self, received: Packet) -> list[Packet]:
        if received.nid == Nid.DATA_ENTRY_FLAG:
            self._is_entering = bool(received.values["M_DATAENTRYFLAG"])
        elif received.nid == Nid.DATA_VIEW_REQUEST:
            return [packet(Nid.DATA_VIEW_VALUES, Q_FOLLOWING=0, data=[self._datum()])]
        elif received.nid == Nid.TRAIN_DATA and self._is_entering:  # 10.7.4.5
            return [self._request()]
        elif received.nid == Nid.DATA_VALUES and self._is_entering:  # 10.7.4.8
            values = {datum["NID_DATA"]: datum["X_VALUE"] for datum in received.values["data"]}
            if values.get(_ID) not in _CHOICES:
                return [self._request()]
            self._value, self._is_entered = values[_ID], True
            end = packet(Nid.DATA_ENTRY_REQUEST, Q_FOLLOWING=0, data=[])
            return [end, packet(Nid.DATA_NEED, Q_DATAENTRY=0)]
        return []

    def _request(self) -> Packet:
        keys = [{"X_VALUE": choice} for choice in _CHOICES]
        return packet(Nid.DATA_ENTRY_REQUEST, Q_FOLLOWING=0, data=[self._datum() | {"keys": keys}])

    def _datum(self) -> dict[str, object]:
        return {"NID_DATA": _ID, "X_CAPTION": _LABEL, "X_VALUE": self._value}
