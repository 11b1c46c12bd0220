"""An example STM, after the Czech LS cab signal. Clauses are those of SUBSET-035 4.0.0.

`states` does what every STM does, `stm` adds the cab signal, and `data` the datum that it asks of
the driver. `channels` puts an STM on redundant displays. They take and give bytes only.
"""
