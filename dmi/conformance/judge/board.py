"""The indicators and buttons that one STM should have on display, and whether it has."""

from collections.abc import Iterable

from PySide6.QtGui import QImage

from dmi.conformance.judge import borders
from dmi.conformance.judge.look import Lettering, Look, expect_look
from dmi.conformance.judge.mismatch import MismatchError
from dmi.conformance.judge.pixels import expect_empty, is_empty, without
from dmi.conformance.spec.areas import Box, Technology
from dmi.conformance.spec.configuration import Configuration
from dmi.conformance.spec.requests import KINDS, Object

_LINE = 6  # DMI 9.3.4.5


class Board:
    def __init__(self, config: Configuration, technology: Technology) -> None:
        self.config = config
        self.technology = technology
        self.objects: list[Object] = []
        self._passed: dict[tuple[Object, bool], tuple[QImage, bool]] = {}

    def take(self, requests: Iterable[Object]) -> None:
        """A request moves its object, and replaces whatever held the position."""
        for new in requests:
            kept = [old for old in self.objects if (old.kind, old.id) != (new.kind, new.id)]
            if new.shown:
                kept = [*(old for old in kept if self.box_of(old) != self.box_of(new)), new]
            self.objects = kept

    def box_of(self, request: Object) -> Box:
        return self.config.positions(self.technology, request.kind)[request.position].box

    def look(self, request: Object) -> Look:
        """DMI 9.3.4.2, 9.5.1.4"""
        icon = self.config.icons.get(request.icon)
        lines = tuple(filter(None, (request.caption[:_LINE], request.caption[_LINE:])))
        attribute, style = request.attribute, self.config.styles[request.kind][request.id]
        has_caption = lines and (icon is None or icon.text_upon)
        lettering = Lettering(lines, attribute.ink, style) if has_caption else None
        return Look(attribute.background, icon, lettering=lettering)

    def judge(self, picture: QImage, request: Object, *, pressed: bool = False) -> bool:
        """Whether a flashing object is in its lit phase. In neither phase it is a mismatch."""
        seen, passed = picture.copy(*self.box_of(request)), self._passed.get((request, pressed))
        if not (passed and passed[0] == seen):  # The same pixels need not be judged twice.
            passed = self._passed[request, pressed] = seen, self._judge(picture, request, pressed)
        return passed[1]

    def _judge(self, picture: QImage, request: Object, pressed: bool) -> bool:
        box, what = self.box_of(request), describe(request)
        is_flashing = bool(request.attribute.flashing)
        by_frame = self.config.flashing_style == "frame"
        if is_flashing and not by_frame and is_empty(picture, box):  # DMI 9.3.2.2
            return False
        is_framed = is_flashing and by_frame and borders.is_framed(picture, box)  # DMI 9.3.2.1
        is_lifted = request.kind == "button" and not pressed and not is_framed  # DMI 9.3.5.2
        if is_lifted:
            borders.expect_lifted(picture, box, what)
        # Whether an indicator keeps the border of its area is left open.
        inside = box.inset(borders.WIDTH if is_framed or is_lifted else 1)
        expect_look(picture, box, self.look(request), inside, what + ", pressed," * pressed)
        return is_framed or not by_frame

    def judge_vacant(self, picture: QImage, *, but: Iterable[Box] = ()) -> None:
        rest = without(picture, [*map(self.box_of, self.objects), *but])
        for kind in KINDS:
            for id, place in self.config.positions(self.technology, kind).items():
                expect_empty(rest, place.box, f"{kind} position {id}")

    def judge_rest(self, picture: QImage, before: QImage, *, but: Iterable[Box]) -> None:
        """Outside the objects, every pixel is as it was before there were any."""
        covered = [*map(self.box_of, self.objects), *but]
        if without(picture, covered) != without(before, covered):
            self.judge_vacant(picture, but=but)
            raise MismatchError("something has changed outside the STM's objects", before)


def describe(request: Object) -> str:
    return f"{request.kind} {request.id} at position {request.position}"
