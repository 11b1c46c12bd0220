"""The Qt application and its windows, which put a layout on the screen.

A `DisplayWindow` holds a `Pane`, which binds one layout to one display and takes the keyboard. The
pane's `Scene` is the layout as it was loaded: a QML `Engine` of its own with Host.qml, the layout
and a presenter. To reload, the pane builds a new scene, and drops the old one if QML found no
fault. The desk and a replay's transport bar are further QML, each with its own view-model.
"""
