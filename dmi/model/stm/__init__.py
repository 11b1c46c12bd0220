"""The STM DMI function. Clause numbers from 13 up are SUBSET-035's.

`function` takes the packets of every connected STM, and decides which one is active. A `module`
holds what one STM has asked for, within its `service`. `window` fits that into the default window.
"""
