"""Conformance test cases, played against the real display by `dmi conformance`.

A `case` comes from `cases` or `official`. The `runner` plays it as a `trial` on a fresh `bench`,
and the `judge` compares what comes out with the `spec`. `workers` share the cases out among
processes, and `report` writes the verdicts.
"""
