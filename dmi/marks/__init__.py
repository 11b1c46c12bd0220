"""Marks a run against a lesson's `criteria`, live and from a recording alike.

A `witness` turns what it sees into the happenings of a `logbook`, and `judge` reads nothing else.
A recording holds the simulator's logbook, so its report gives the marks that the cab gave.
"""
