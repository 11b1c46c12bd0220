"""The first course, in the display's window.

The `course` says which sheet is open and what its buttons do, and the `explainer` which of a
lesson's explanations is due. The `demonstrator` works the display's windows for an onlooker.
"""
