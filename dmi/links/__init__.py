"""The only code that touches the outside world, in a folder for each device or transport.

`tcp`, `can` and `local` carry bytes. They hand them to an `EvcSession` or an `StmSession`, which
are the same for every transport. `keys` is the AP9's keyboard, and `audio` the loudspeaker.
"""
