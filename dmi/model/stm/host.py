"""The parts of the display that are there for an STM, whether or not one ever comes."""

from attrs import frozen

from dmi.clock import Clock
from dmi.model.acknowledgements import Acknowledgements
from dmi.model.sounds import Speaker
from dmi.model.state import Technology
from dmi.model.texts import Texts


@frozen
class StmHost:
    """What an STM shares with the rest of the display."""

    clock: Clock
    technology: Technology
    texts: Texts
    requests: Acknowledgements
    speaker: Speaker
