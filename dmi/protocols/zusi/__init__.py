"""The train simulator Zusi 3, whose own ETCS is the EVC. It is untried against Zusi.

Zusi sends state and takes requests, so the display's own dialogues run. `adapter` keeps the state.
`indications`, `supervision`, `planning` and `prompts` each make a part of the picture from it, and
`outgoing` words the driver's requests.

All that we know of the protocol comes from other clients. Where they disagree or say nothing, a
comment starts with "Our choice", and docs/integrator/zusi.md has a row.
"""

from dmi.protocols.zusi.adapter import ZusiAdapter as ZusiAdapter
