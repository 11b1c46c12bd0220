"""A layout's own button. It follows the rules of all buttons, and sends an own value."""

from functools import partial

from attrs import frozen

from dmi.etcs import Symbol
from dmi.etcs.extras import Extra
from dmi.model.button_names import SOFT_KEYS, bare_key
from dmi.model.buttons import Button, Kind
from dmi.model.extras import Extras


@frozen
class ExtraButton:
    """Without a value to send, it only tells its layout."""

    sends: Extra | None
    sends_on_release: Extra | None
    kind: Kind
    key: str
    label: str
    symbol: Symbol | None
    is_enabled: bool
    is_shown: bool

    @property
    def reviewed_part(self) -> object:
        """What the display's rules depend on. Only a soft key's label is drawn from here."""
        look = (self.label, self.symbol) if self.key in SOFT_KEYS else None
        return self.sends is None, self.kind, self.key, self.is_enabled, self.is_shown, look

    def as_button(self, name: str, extras: Extras, *, has_key: bool, soft_keys: bool) -> Button:
        key = self.key if soft_keys or self.key not in SOFT_KEYS else bare_key(self.key)
        return Button(
            name,
            partial(_activate, extras, name),
            self.kind,
            self.is_enabled and (extras.state.is_linked or self.sends is None),
            self.label,
            self.symbol,
            key if has_key else "",
            on_release=partial(_release, extras, self.sends_on_release),
        )


def _activate(extras: Extras, name: str) -> None:
    declared = extras.use.buttons().get(name)  # Its value may have changed during the press.
    if declared and declared.sends:
        extras.send(declared.sends, may_wait=False)
    for listener in tuple(extras.use.on_activated):
        listener(name)


def _release(extras: Extras, extra: Extra | None) -> None:
    if extra:
        extras.send(extra, may_wait=False)
