"""A simple Automatic Train Operation (ATO), for lines with a timetable. It is not SUBSET-125.

`operation` decides whether it drives, works the lever and tells the on-board what to show.
`calls` follows the train from stop to stop, `pacing` plans how to reach one on time, and
`timekeeping` renews that plan. `attendant` is the automatic driver's way of working with it.
"""

from dmi.evc.world.ato.attendant import Attendant
from dmi.evc.world.ato.operation import Ato

__all__ = ["Ato", "Attendant"]
