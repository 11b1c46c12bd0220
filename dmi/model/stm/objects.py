"""An STM's indicators and buttons (13.4.1, 13.4.3, 13.4.4)."""

import logging
from contextlib import suppress

from attrs import frozen

from dmi.model.stm.attributes import Attribute, RequestError, printable
from dmi.model.stm.config import Position, Style
from dmi.model.stm.service import UNIFIED, Icon, Service
from dmi.model.texts import TextStyle

log = logging.getLogger(__name__)

_LINE, _LONGEST_CAPTION = 6, 12  # 9.3.4.5, 15.1.1.1b
_Request = tuple[int, int, int, str]  # Position, icon, attribute and caption, as they came.


@frozen
class NationalObject:
    is_button: bool
    id: int
    position: Position
    font: Style
    style: TextStyle
    icon: Icon | None
    caption: str
    order: int  # Where positions overlap, the later lies on top.
    request: _Request


class Objects:
    def __init__(self, service: Service, *, soft_keys: bool) -> None:
        self._service = service
        places = service.places(soft_keys=soft_keys)
        self.positions = {
            **{(False, position.id): position for position in places.indicator_positions},
            **{(True, position.id): position for position in places.button_positions},
        }
        self.shown: dict[tuple[bool, int], NationalObject] = {}  # By kind and id, oldest first.
        self._requests = 0
        self._unplaced: dict[tuple[bool, int], _Request] = {}

    def clear(self) -> None:
        self.shown.clear()
        self._unplaced.clear()

    def carried_over(self, service: Service, *, soft_keys: bool) -> "Objects":
        """What that service has no place for is kept, for when the file is put right."""
        objects = Objects(service, soft_keys=soft_keys)
        requests = self._unplaced | {key: shown.request for key, shown in self.shown.items()}
        for (is_button, id), request in requests.items():
            with suppress(RequestError):
                objects.request(id, *request, is_button=is_button)
        objects._unplaced = {
            key: request for key, request in requests.items() if key not in objects.shown
        }
        return objects

    def request(
        self, id: int, position_id: int, icon_id: int, bits: int, caption: str, *, is_button: bool
    ) -> None:
        """Moves the object there, in place of whatever held the position."""
        request = position_id, icon_id, bits, caption
        self._unplaced.pop((is_button, id), None)
        font = self._service.style(id, is_button=is_button)
        if font is None:
            raise RequestError("the id is not configured")
        if not bits >> 9:
            self.shown.pop((is_button, id), None)
            return
        position = self.positions.get((is_button, position_id))
        if position is None:
            raise RequestError(f"there is no position {position_id}")
        style, icon, caption = Attribute.of(bits).style, self._icon(icon_id), printable(caption)
        if icon_id and not (icon and icon.text_upon):
            caption = ""  # 9.3.4.2
        lines = caption[:_LINE], caption[_LINE:_LONGEST_CAPTION]
        caption = "\n".join(filter(None, lines))
        self.shown = {
            key: other
            for key, other in self.shown.items()
            if key != (is_button, id) and other.position.rect != position.rect
        }
        self._requests += 1
        self.shown[is_button, id] = NationalObject(
            is_button, id, position, font, style, icon, caption, self._requests, request
        )

    def _icon(self, icon_id: int) -> Icon | None:
        if icon_id and self._service is UNIFIED:
            log.warning("STM: the unified DMI shows no icons")  # 9.5.1.4a
        elif icon_id and icon_id not in self._service.icons:
            raise RequestError(f"there is no icon {icon_id}")
        return self._service.icons.get(icon_id)
