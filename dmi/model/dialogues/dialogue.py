"""What every dialogue works with, and the steps that several of them share."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, Protocol, TypeVar

from attrs import define, evolve, frozen

from dmi.etcs import Command, Item, Keys, MenuButton, Symbol, Units, items
from dmi.etcs.specific_data import SpecificData
from dmi.model.acknowledgements import Acknowledgements
from dmi.model.buttons import Button, Kind
from dmi.model.data import DATA, NO_YES
from dmi.model.dialogues.conditions import CONDITIONS
from dmi.model.dialogues.facts import Facts
from dmi.model.dialogues.speeds_in_mph import in_mph
from dmi.model.mission import Mission
from dmi.model.onboard import Onboard
from dmi.model.outbox import Outbox
from dmi.model.preferences import Preferences
from dmi.model.reports import Reports
from dmi.model.state import DriverState, EvcState
from dmi.model.system_status import StatusMessages
from dmi.model.units import MPH
from dmi.model.windows.base import Host
from dmi.model.windows.data_view import Extension
from dmi.model.windows.entry import EntryWindow
from dmi.model.windows.form import Form, Input, choices
from dmi.model.windows.menu import MenuWindow
from dmi.model.windows.stack import WindowStack

T = TypeVar("T")
Step = Callable[[], None]


@frozen
class Option:
    name: MenuButton
    label: str
    action: Step
    kind: Kind = Kind.UP
    symbol: Symbol | None = None


class SpecificSteps(Protocol):
    """Where chapter 11 leads into chapter 12."""

    def follow(self, said: SpecificData) -> None: ...

    def begin(self, then: Step) -> None: ...

    def review(self) -> None: ...

    def forget_views(self) -> None: ...

    def data_views(self) -> Iterable[Extension]: ...


@define(slots=False)
class Dialogue:
    host: Host
    state: EvcState
    driver: DriverState
    mission: Mission
    onboard: Onboard
    preferences: Preferences
    requests: Acknowledgements
    system_status: StatusMessages
    reports: Reports
    outbox: Outbox
    units: Callable[[], Units]
    starting_up: bool = False
    specific: SpecificSteps | None = None  # Once the EVC has named a system with data of its own.
    language_window: EntryWindow | None = None

    def __attrs_post_init__(self) -> None:
        self.facts = Facts(self.state, self.driver, self.mission, self.onboard)
        self.stack = WindowStack(self.host, self.state)

    def allows(self, button: MenuButton) -> bool:
        return CONDITIONS[button](self.facts) and button not in self.state[items.BUTTONS_DISABLED]

    def menu(
        self, title: str, options: Callable[[], Sequence[Option | None]], *, waits: bool = False
    ) -> MenuWindow:
        def buttons() -> list[Button | None]:
            return [self.button(option) if option else None for option in options()]

        window = MenuWindow(self.host, title, buttons)
        window.has_hour_glass = waits
        return window

    def button(self, option: Option) -> Button:
        # 11.2.1.4. During start-up a request is held back, so it cannot block (11.7.1.8).
        is_blocked = bool(self.requests.waiting) and not self.starting_up
        enabled = self.allows(option.name) and not is_blocked
        name, action, kind = option.name, option.action, option.kind
        return Button(name, action, kind, enabled, option.label, option.symbol, subject=name)

    def enter(self, button: MenuButton, form: Form) -> EntryWindow:
        """Opens a window that stays while `button` is enabled (11.7.1.7)."""
        window = EntryWindow(self.host, in_mph(form, self.onboard) if self.units() is MPH else form)
        window.allowed = lambda: self.allows(button)
        self.stack.push(window)
        return window

    def ask(
        self,
        button: MenuButton,
        title: str,
        field: Input,
        value: str | Callable[[], str],
        done: Callable[[str], None],
        extra_buttons: Sequence[Button] = (),
    ) -> EntryWindow:
        """A window on the half grid. It closes before `done` goes on.

        A `value` that is a function is followed while the window is open.
        """

        def accept(values: dict[str, str]) -> None:
            self.stack.pop()
            done(values[field.key])

        proposed = {field.key: value() if callable(value) else value}
        form = Form(title, [field], accept, proposed, extra_buttons=extra_buttons)
        return self.enter(button, evolve(form, current=value) if callable(value) else form)

    def ask_for(
        self, button: MenuButton, field: Input, then: Step, extra_buttons: Sequence[Button] = ()
    ) -> EntryWindow:
        """Asks for the datum that the field's key names, proposing its stored value."""

        def done(text: str) -> None:
            self.commit({field.key: text})
            then()

        value = self.mission.values.get(field.key, "")
        return self.ask(button, DATA[field.key].label, field, value, done, extra_buttons)

    def validate(self, title: str, then: Step) -> None:
        """Follows the entry window on top; 'No' returns to it as it was (10.6.1.3)."""
        entry = self.stack.top
        assert isinstance(entry, EntryWindow)

        def answer(values: dict[str, str]) -> None:
            if values["valid"] == "yes":
                self.stack.pop()
                then()
            else:
                entry.select(0)
                self.stack.replace(entry)

        field = Input("valid", Keys.NO_YES, choices=choices(NO_YES))
        form = Form(title, [field], answer, {"valid": "yes"}, validates=entry.echoes)
        self.stack.replace(EntryWindow(entry.host, form))

    def input_for(self, key: str) -> Input:
        datum, limits = DATA[key], self.onboard.range_of(key)
        if datum.choices:
            offered = self.onboard.choices_of(key)
            keys = Keys.NO_YES if offered == NO_YES else Keys.DEDICATED
            return Input(key, keys, datum.label, choices(offered))
        keys = Keys.ENHANCED_NUMERIC if limits.resolution % 1 else Keys.NUMERIC
        return Input(key, keys, datum.label, fault=lambda text: limits.fault(key, text))

    def commit(self, values: Mapping[str, str]) -> None:
        """Stores the values and sends them, in one message."""
        self.mission.store(values)
        self.outbox.send_values(*(DATA[key].value_of(text) for key, text in values.items()))

    def command(self, command: Command) -> None:
        """Sends it, and returns to the default window."""
        self.outbox.send(command)
        self.stack.show_only()

    def await_item(self, item: Item[T], then: Callable[[T | None], None]) -> None:
        """Waits until the EVC sends it anew, and not as false. None tells of a time-out."""

        def answer() -> T | None:
            is_new = self.state.is_known(item) and item not in self.driver.outdated
            return self.state[item] if is_new else None

        self.driver.outdated.add(item)
        self.stack.wait(lambda: answer() not in (None, False), lambda: then(answer()))

    def next_answer(self, item: Item[Any]) -> Callable[[], bool]:
        """Tells whether the EVC has reacted since now: by mode, request, status or that item."""

        def signs() -> Iterable[object]:
            counts = self.requests.count, self.system_status.count
            return counts, self.state.mode, self.state[item]

        before = signs()
        return lambda: signs() != before
