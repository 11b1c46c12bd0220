"""Recordings: what entered the display, with its time, so that it can be shown again.

The `recorder` writes the display's journal to a `file`, after its `setup`. The `replayer` feeds the
entries to another display on a manual clock, and seeks by way of a `checkpoint` in memory.
"""
