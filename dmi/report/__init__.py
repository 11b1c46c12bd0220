"""What an instructor wants to know of a recorded run.

`analysis` replays the recording into a `run`, which is written as CSV `tables` and as a `page`.
"""
