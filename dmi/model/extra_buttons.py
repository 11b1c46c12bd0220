"""A layout's own button. It follows the rules of all buttons, and sends an own value."""

from collections.abc import Container

from attrs import frozen

from dmi.etcs import Symbol
from dmi.etcs.extras import Extra
from dmi.model.button_names import SOFT_KEYS, bare_key
from dmi.model.buttons import Kind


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

    def slot(self, taken_keys: Container[str], *, soft_keys: bool) -> str:
        """The key that it answers to now, if any."""
        if self.key in taken_keys:
            return ""
        return self.key if soft_keys or self.key not in SOFT_KEYS else bare_key(self.key)
