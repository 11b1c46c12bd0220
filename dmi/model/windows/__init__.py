"""The engine of the sub-level windows (chapter 10). It knows no particular window.

A window is a menu, an entry window made from a `Form`, or a data view. The `stack` holds the open
ones. The one on top gives its buttons, and a `View` for either layout to draw.
"""
