"""Faults and orders as plain data, which a line can hold. `staging` makes them happen."""
