"""For enums whose members are codes of the standard, such as MO11, and need no further name."""

from enum import StrEnum
from typing import TYPE_CHECKING

if TYPE_CHECKING:  # mypy checks the members of `Codes("Name", "A B")` only if this is StrEnum.
    from enum import StrEnum as Codes
else:

    class Codes(StrEnum):
        @staticmethod
        def _generate_next_value_(name, *_):
            return name


__all__ = ["Codes"]
