"""What stands around the simulator's state: real time, the displays, and the past.

Whatever changes the state from outside is a command. `history` keeps a `checkpoint` every few
seconds and the commands in between, so any moment can be worked out again, exactly.
`connections` are the displays' ends, which outlive a state, and `run_ahead` drives to a place.
"""
