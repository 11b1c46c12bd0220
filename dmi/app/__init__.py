"""The one place that puts a display together. Commands, tools and other programs all start here.

`assembly` builds a display and its window from a `DisplayConfig`, and one of the `sources` gives it
an EVC. `live`, `off_screen`, `snapshot` and `replay` are the ways to run it, and `embedded` is the
API for another program. Each imports Qt and the device libraries only when it needs them.
"""
