"""The QObjects that QML binds to, one for each concern. None of them needs a QML engine.

A view-model declares each property and signal once, with the helpers in `base`. Its `show`
methods take the parts of the model that they need and set the properties, which notify QML only
when they change. The `Presenter` calls those methods, and passes the driver's touches back.

A layout knows `SpeedViewModel` as the singleton `Speed`, and the others likewise. The window's
own QML is handed its view-model, such as a `HostModel`, when it is created. After changing a
declaration, run tools/make_qml_types.py, which describes the view-models to Qt's tools.
"""
