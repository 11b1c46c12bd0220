"""Both ends of the EVC's and the STMs' links over TCP, and the socket for a driver's desk.

The display's ends run in Qt's event loop. The other ends have a loop of their own and need no Qt.
"""
