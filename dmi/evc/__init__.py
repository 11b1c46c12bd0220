"""The built-in EVC. It reaches a display only as the bytes that an outside EVC would send.

`scenario` reads a script and `player` plays it. The simulator works the values out instead:
`onboard` is the EVC, `monitoring` has its braking curves, and `world` is the train and the line
around it. `ports` declares what the on-board and the world exchange.
"""
