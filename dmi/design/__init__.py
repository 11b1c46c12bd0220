"""The layout designer's tools.

The `gallery` lists situations, each a few lines of a scenario. An `Exhibit` shows one layout in a
situation or in a run. The `workbench` puts exhibits side by side, and `sheets` photographs them.
"""
