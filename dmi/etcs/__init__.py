"""The vocabulary that the display, the on-board and every protocol share. It imports nothing.

`terms` and `symbols` hold the standard's names as enums, which can be imported from here. `items`
declares each value that an EVC and a display exchange. The display's port takes `updates` from an
EVC, and gives `requests` back. `windows` is how an EVC that runs the dialogues describes them.
"""

from dmi.etcs.item import Item as Item
from dmi.etcs.item import Value as Value
from dmi.etcs.requests import Command as Command
from dmi.etcs.symbols import Symbol as Symbol
from dmi.etcs.terms import *  # noqa: F403
from dmi.etcs.windows import Keys as Keys
from dmi.etcs.windows import WindowButton as WindowButton
