"""Makes events happen, whether they come from a line file, the station or the desk socket.

The `Stage` lets each happen when it is due, by working the signals, the radio, the RBC and the
balises. The on-board learns of it only through those.
"""
