"""Brings every rule of the display up to date after each input, so that no caller has to."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import wraps
from typing import Any, TypeVar, cast

from dmi.clock import Clock, Timer

_Method = TypeVar("_Method", bound=Callable[..., None])


class Review:
    """A part marks its inputs with `@reviewed`, and takes its timers from here."""

    def __init__(self, clock: Clock, apply_rules: Callable[[], None]) -> None:
        self.clock = clock
        self._apply_rules = apply_rules
        self._is_due = False
        self._is_held = False

    def request(self) -> None:
        with self.held():
            self._is_due = True

    @contextmanager
    def held(self) -> Iterator[None]:
        """Inputs that belong together get one review, at the end."""
        was_held, self._is_held = self._is_held, True
        try:
            yield
            while self._is_due and not was_held:
                self._is_due = False
                self._apply_rules()
        finally:
            self._is_held = was_held

    def timer(self, action: Callable[[], None] = lambda: None) -> Timer:
        def fire() -> None:
            with self.held():
                self.request()
                action()

        return self.clock.timer(fire)


def reviewed(method: _Method) -> _Method:
    """For a method of a part that keeps the Review as `_review`."""

    @wraps(method)
    def with_review(part: Any, *arguments: Any, **options: Any) -> None:
        with part._review.held():
            part._review.request()
            method(part, *arguments, **options)

    return cast(_Method, with_review)
