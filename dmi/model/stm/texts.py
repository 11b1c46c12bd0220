"""An STM's text messages, which join the ETCS ones (13.4.2, 9.3.3)."""

import logging
from collections.abc import Callable
from functools import partial

from attrs import Factory, frozen

from dmi.codec.bits import Values
from dmi.etcs import Topic
from dmi.model.acknowledgements import Acknowledgements, Request
from dmi.model.stm.attributes import Attribute, printable
from dmi.model.texts import TextMessage, Texts

log = logging.getLogger(__name__)

MAX_TEXTS = 30  # 15.1.1.4 asks for ten. The limit leaves room for the ETCS messages.

_Content = tuple[str, Attribute, bool]  # The last says whether it is to be acknowledged.


@frozen
class _Key:
    nid_stm: int
    id: int


@frozen
class NationalTexts:
    """Requests wait until `show`, since those of hot standby are only preliminary."""

    _shown: Texts
    _requests: Acknowledgements
    _nid_stm: int
    _acknowledged: Callable[[int], None]
    _texts: dict[int, _Content] = Factory(dict)  # Oldest first.
    _waiting: dict[int, _Content] = Factory(dict)

    def request(self, values: Values) -> None:
        id, text = values["NID_XMESSAGE"], printable(values["X_TEXT"])
        content = text, Attribute.of(values["M_XATTRIBUTE"]), bool(values["Q_ACK"])
        is_open = any(
            request.subject == _Key(self._nid_stm, id) for request in self._requests.waiting
        )
        if is_open and content == self._texts.get(id):
            return  # Our choice: replacing it would blank it for the pause of 5.4.1.9.
        self.delete(id)  # 13.4.2.4
        if len(self._texts) == MAX_TEXTS:
            log.warning(
                "STM %d: more than %d texts; the oldest is dropped", self._nid_stm, MAX_TEXTS
            )
            self.delete(next(iter(self._texts)))
        self._texts[id] = self._waiting[id] = content

    def delete(self, id: int) -> bool:
        """Whether there was such a text."""
        if self._texts.pop(id, None) is None:
            return False
        self._waiting.pop(id, None)
        self._shown.remove(lambda key: key == _Key(self._nid_stm, id))
        return True

    def show(self) -> None:
        for id, (text, attribute, is_asked) in self._waiting.items():
            key, time = _Key(self._nid_stm, id), self._shown.time_of_day.stamp()
            self._shown.add(
                TextMessage(key, text, time, not attribute.top_bit, style=attribute.style)
            )
            if is_asked:
                self._requests.add([Request(Topic.NTC_TEXT, key, partial(self._acknowledged, id))])
        self._waiting.clear()

    def clear(self) -> None:
        for id in list(self._texts):
            self.delete(id)
