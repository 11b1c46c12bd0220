"""An ETCS Driver Machine Interface. Bare clause numbers refer to ERA_ERTMS_015560 4.0.0.

Data runs from `links` through `protocols` into the `model`, and on through `viewmodels` to QML.
All of them speak the vocabulary of `etcs`. `app` puts them together, and `cli` is the command.
"""
