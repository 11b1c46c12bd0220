"""The own values that desks have set for the displays."""

from dmi.etcs.extras import MAX_EXTRAS, Extra

MAX_FROM_DESKS = MAX_EXTRAS - 6  # A display must have room for the train's instruments too.


class DeskExtras:
    """A value belongs to the desk that set it last, and goes with that desk."""

    def __init__(self) -> None:
        self.values: dict[str, str] = {}
        self._owners: dict[str, object] = {}

    def set(self, extra: Extra, owner: object) -> None:
        """Raises ValueError."""
        if not extra.value:
            self.values.pop(extra.name, None)
            self._owners.pop(extra.name, None)
        elif extra.name in self.values or len(self.values) < MAX_FROM_DESKS:
            self.values[extra.name], self._owners[extra.name] = extra.value, owner
        else:
            raise ValueError(f"{MAX_FROM_DESKS} names are the limit")

    def withdraw(self, owner: object) -> None:
        for name in [name for name, its in self._owners.items() if its is owner]:
            del self.values[name], self._owners[name]
