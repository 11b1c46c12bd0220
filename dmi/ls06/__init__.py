"""An example STM, after the Czech LS cab signal. Clauses are those of SUBSET-035 4.0.0.

`states` does what every STM does, and `stm` adds the cab signal. `channels` puts an STM on
redundant displays. They take and give bytes only.
"""
