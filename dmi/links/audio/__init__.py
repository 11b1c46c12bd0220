"""The loudspeaker. `samples` makes a sound's bytes at the set volume, and `loudspeaker` plays."""
