"""All that surrounds the on-board: the train, its driver, and the line with its trackside.

`line_file` reads a `Line`, and `layout` places its balise groups. In each cycle, `simulation` lets
the desk or the automatic driver move the train, then gives the on-board what the antenna and the
radio have received. On a line with a timetable, `ato` stands between the desk and the train.
A `track` lists its telegrams and messages instead, and `trackside` is what the two have in common.
`track_summary` and `track_export` watch a simulation, to sum up a ride or to list a line's entries.
Clause numbers are those of SUBSET-026 4.0.0.
"""
