"""The commissioning screen, with which the owner of a panel tries out its devices.

Each test is a `Page` in plain Python, which says what to show and what its buttons do. The
`Navigator` holds the open pages and the focus, `window` draws the top page with qml/Check and
brings it the touches, and `run` puts it all together. The report is made of the same pages' facts.
"""
