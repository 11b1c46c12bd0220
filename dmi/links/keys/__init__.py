"""The AP9's keyboard, on a serial port.

`link` runs the port on a thread of its own. There a `session` polls the keys and sets the `lights`,
one request at a time. `stand_in` plays the keyboard's part on a pseudo-terminal.
`tap` shows the commissioning screen what passes on a port.
"""
