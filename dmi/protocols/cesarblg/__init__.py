"""The link to cesarBLG's EVC, as of its commit 55c712a. It has no version number of its own.

That EVC sends a whole snapshot ten times a second. `status` and `planning` turn it into items and
profiles, and `requests` finds what the driver is to acknowledge. The EVC runs the dialogues:
`definitions` reads the window that a snapshot names, and `windows` answers it. The EVC aborts on
input that it does not expect, so nothing is sent that the last snapshot does not offer.
"""

from dmi.protocols.cesarblg.adapter import CesarBlgAdapter as CesarBlgAdapter
