"""The loudspeaker. `samples` makes a sound's bytes at the set volume, and `loudspeaker` plays them.

simpleaudio holds the GIL while it opens a device, so a hung one would stop every thread. It
therefore runs in a process of its own: `player_process` is that program, and `player` drives it.
"""
