"""Faults and orders that an instructor stages, from a line file, live or on the desk socket.

`event.py` says what an event is. The `Stage` lets each happen when it is due, by working the
signals, the radio, the RBC and the balises. The on-board learns of it only through those.
"""
