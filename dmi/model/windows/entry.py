"""Data entry and validation windows (10.3, 10.4)."""

from collections.abc import Iterator
from functools import partial

from attrs import evolve

from dmi.etcs import Symbol
from dmi.model.buttons import Button, Kind
from dmi.model.phrases import YES
from dmi.model.windows.base import FieldView, Host, Line, View, Window, grouped
from dmi.model.windows.form import Form, Input
from dmi.model.windows.process import Process
from dmi.model.windows.typed import Typed

_FIELDS_PER_PAGE = 4  # 10.3.5.1
_COLOURS = {"technical": "red", "operational": "yellow"}

# Where the selection stands: on a field by its index, or with soft keys on "yes" or "switch".
_Place = int | str


class EntryWindow(Window):
    is_entry = True

    def __init__(self, host: Host, form: Form) -> None:
        super().__init__(host)
        self._form = form
        self._process = Process(form)
        self._place: _Place = 0
        self._typed: Typed | None = None
        self._current = form.current() if form.current else ""
        self.select(0)

    @property
    def selected(self) -> Input | None:
        return self._field if self._typed else None

    def follow_desk(self) -> None:
        if self._form.current and (value := self._form.current()) != self._current:
            self._process.values[self._field.key] = self._current = value
            self._typed = None
            self.select(0)

    def select(self, place: _Place) -> None:
        if self._typed and self._typed.text is not None:
            self._process.erase(self._field)  # 10.3.1.20
        self._place, self._typed = place, None
        if isinstance(place, int):
            self.page = place // _FIELDS_PER_PAGE
            value = self._process.values.get(self._field.key, "")
            self._typed = Typed(self.host, self._field, value, self._on_key)

    def page_count(self) -> int:
        return -(-len(self._form.inputs) // _FIELDS_PER_PAGE)

    def can_turn(self) -> bool:
        return self._process.range_fault is None  # 10.3.4.2.4, 10.3.4.5.4

    def turn_to(self, page: int) -> None:
        self.select(page * _FIELDS_PER_PAGE)

    def view(self) -> View:
        form = self._form
        has_echoes = form.question and form.has_echoes
        return View(
            "entry",
            self.title_of(form.title),
            total_grid=bool(form.question or form.validates),
            fields=tuple(map(self._field_view, self._on_page())),
            lines=tuple(
                form.validates() if form.validates else self.echoes() if has_echoes else ()
            ),
            question=self.host.translate(form.question),
        )

    def echoes(self) -> list[Line]:
        """10.3.3, 10.3.4"""
        process, lines = self._process, []
        for index, field in enumerate(self._form.inputs):
            colour = "white" if field.key in process.accepted else "grey"
            value, value_colour = self._wording(field, process.values.get(field.key, "")), colour
            if process.range_fault and index == self._place:
                value, value_colour = "++++", _COLOURS[process.range_fault]
            elif process.failed and field.key in process.failed.keys:
                value, value_colour = "????", _COLOURS[process.failed.kind]
            value = value.replace("\n", " ")  # Each echo text has one line.
            lines.append(Line(field.wording(self.host.translate), value, colour, value_colour))
        return lines

    def buttons(self) -> Iterator[Button]:
        if self._typed:
            yield from self._typed.buttons()
        yield from (
            self._soft_key_buttons()
            if self.host.technology.has_soft_key_windows
            else self._field_buttons()
        )
        if self._form.question:
            overrules = self._process.failed is not None
            yield Button(
                "yes",
                self._complete,
                Kind.DELAY if overrules else Kind.UP,  # 10.3.4.6.4
                self._is_complete(),
                self.host.translate(YES),
                key="F3" if self._place == "yes" else "",
                subject=self,
            )
        if switch := self._form.switch:
            label = self.host.translate(switch.label)
            yield evolve(switch, label=label, key="F9" if self._place == "switch" else "")
        for button in self._form.extra_buttons:
            yield evolve(button, label=self.host.translate(button.label))

    @property
    def _field(self) -> Input:
        return self._form.inputs[int(self._place)]

    def _on_page(self) -> range:
        first = self.page * _FIELDS_PER_PAGE
        return range(len(self._form.inputs))[first : first + _FIELDS_PER_PAGE]

    def _wording(self, field: Input, text: str) -> str:
        if not any(field.choices):
            return grouped(text)
        chosen = next((choice for choice in field.choices if choice and choice.value == text), None)
        return chosen.wording(self.host.translate) if chosen else ""

    def _field_view(self, index: int) -> FieldView:
        field = self._form.inputs[index]
        typed = self._typed if index == self._place else None
        text = typed.shown if typed else self._process.values.get(field.key, "")
        if typed and not field.choices:
            text, cursor = typed.with_cursor()
        else:  # 10.3.2.1: a dedicated keyboard's next choice replaces the text from its start.
            text, cursor = self._wording(field, text), 0 if typed else -1
        label = field.wording(self.host.translate)
        return FieldView(label, text, bool(typed), field.key in self._process.accepted, cursor)

    def _enter_button(self, name: str) -> Button:
        fault = self._process.range_fault
        enabled = bool(self._typed and self._typed.shown) and fault != "technical"
        kind = Kind.DELAY if fault == "operational" else Kind.UP  # 5.3.2.7.3
        return Button(name, self._enter, kind, enabled, subject=self._typed)

    def _field_buttons(self) -> Iterator[Button]:
        """10.3.1.22, 10.3.1.26"""
        for number, index in enumerate(self._on_page(), 1):
            if index == self._place:
                yield self._enter_button(f"data{number}")
                continue
            for part in ("label", "data"):
                select = partial(self.select, index)
                yield Button(f"{part}{number}", select, enabled=self.can_turn(), subject=self)

    def _soft_key_buttons(self) -> Iterator[Button]:
        """10.3.6.9, 10.3.6.10"""
        enter = self._enter_button("enter")
        yield evolve(enter, symbol=Symbol.NA20 if enter.enabled else Symbol.NA22, key="H7")
        if len(self._places()) > 1:
            enabled = self.can_turn()
            for name, step, key, symbols in (
                ("up", -1, "H5", (Symbol.NA15, Symbol.NA13)),
                ("down", 1, "H6", (Symbol.NA16, Symbol.NA14)),
            ):
                action = partial(self._scroll, step)
                yield Button(name, action, Kind.REPEAT, enabled, symbol=symbols[enabled], key=key)

    def _places(self) -> list[_Place]:
        """10.3.6.15.1, 11.3.9.7.6."""
        places: list[_Place] = [*range(len(self._form.inputs))]
        if self._form.question and self._is_complete():
            places.append("yes")
        return [*places, "switch"] if self._form.switch else places

    def _scroll(self, step: int) -> None:
        places = self._places()
        self.select(places[(places.index(self._place) + step) % len(places)])

    def _is_complete(self) -> bool:
        """10.3.5.9, 10.3.4.4.4"""
        failed, is_typing = self._process.failed, self._typed and self._typed.text is not None
        is_refused = failed and failed.kind == "technical"
        return self._process.is_filled() and not is_typing and not is_refused

    def _on_key(self) -> None:
        self._process.range_fault = None

    def _enter(self) -> None:
        if self._typed is None:
            return
        check = self._form.ask_for_check or self.accept
        check(self._field.key, self._typed.shown)

    def accept(self, key: str, text: str) -> None:
        """It does nothing if the driver has gone on while the EVC was checking."""
        if self._typed is None or (self._field.key, self._typed.shown) != (key, text):
            return
        self._typed.start_over_from(text)
        if self._process.accept(self._field, text):
            self.select((int(self._place) + 1) % len(self._form.inputs))  # 10.3.1.24
            if not self._form.question:
                self._form.done(self._process.values)

    def _complete(self) -> None:
        if field := self._process.unchecked_fault():
            self.select(self._form.inputs.index(field))
            self._enter()
        elif self._process.passes_cross_checks():
            self._form.done(self._process.values)
        elif not self._is_complete() and self._place == "yes":
            self.select(0)
