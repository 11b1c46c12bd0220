"""The ETCS on-board. Clause numbers are those of SUBSET-026 4.0.0 unless another text is named.

`Evc` queues what arrives until the next cycle. Then `trackside` filters balise and radio messages
into `stored`, and `driver_input` acts on what the driver did. `equipment` reviews each part in a
fixed order, `presenter` makes a `View` of the result, and each `link` sends its display what has
changed. Locations are odometer metres and speeds are m/s.
"""

from dmi.evc.onboard.evc import Evc

__all__ = ["Evc"]
