"""`dmi instructor`: the window from which a class of cabs is watched and taught.

The `Station` holds a link to each cab, and turns the controls of qml/Station into orders. What a
cab tells is worded for the window in `shown.py`. The station itself simulates nothing.
"""
