"""One data entry process (10.6): the values, which are accepted, and the checks (10.3.4)."""

import re

from dmi.etcs.windows import Keys, Severity
from dmi.model.checks import CrossCheck
from dmi.model.windows.form import Form, Input

_NUMERIC = (Keys.NUMERIC, Keys.ENHANCED_NUMERIC)


class Process:
    def __init__(self, form: Form) -> None:
        self._form = form
        self.values = {
            field.key: text
            for field in form.inputs
            if (text := form.proposed.get(field.key)) and _can_hold(field, text)
        }
        self.accepted: set[str] = set()
        self.range_fault: Severity | None = None  # Of the selected field.
        self.failed: CrossCheck | None = None
        self._overruled: set[CrossCheck] = set()

    def accept(self, field: Input, text: str) -> bool:
        """Accepting a value a second time overrules its operational range check."""
        fault = _fault(field, text)
        if fault and not fault == self.range_fault == "operational":
            self.range_fault = fault
            self.erase(field)
            return False
        if field.keys in _NUMERIC and not field.keeps_leading_zeros:
            whole, _, fraction = text.partition(".")
            text = f"{int(whole or 0)}.{fraction}".rstrip("0").rstrip(".")
        self.values[field.key] = text
        self.accepted.add(field.key)
        self.range_fault = self.failed = None
        self._overruled.clear()
        return True

    def erase(self, field: Input) -> None:
        self.values.pop(field.key, None)
        self.accepted.discard(field.key)

    def is_filled(self) -> bool:
        return all(field.key in self.values for field in self._form.inputs)

    def unchecked_fault(self) -> Input | None:
        """A proposed value that the driver never accepted has to pass its checks too."""
        proposed = (field for field in self._form.inputs if field.key not in self.accepted)
        return next((field for field in proposed if _fault(field, self.values[field.key])), None)

    def passes_cross_checks(self) -> bool:
        """The technical ones first. Asking again overrules a failed operational one."""
        if self.failed and self.failed.kind == "operational":
            self._overruled.add(self.failed)
        values = {**(self._form.given or {}), **self._form.as_stored(self.values)}
        rules = sorted(self._form.cross_checks, key=lambda rule: rule.kind != "technical")
        failing = (rule for rule in rules if rule.keys & self.values.keys() and rule.fails(values))
        self.failed = next((rule for rule in failing if rule not in self._overruled), None)
        return self.failed is None


def _fault(field: Input, text: str) -> Severity | None:
    if field.keys in _NUMERIC and not re.fullmatch(r"[0-9]+\.?[0-9]*|\.[0-9]+", text):
        return "technical"
    return field.fault(text)


def _can_hold(field: Input, text: str) -> bool:
    if field.choices:
        return any(choice and choice.enabled and choice.value == text for choice in field.choices)
    return len(text) <= field.longest
