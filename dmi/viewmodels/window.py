"""What the display's window shows around a layout."""

from PySide6.QtCore import QObject, QTimer

from dmi.viewmodels.base import ViewModel, signal, value


class HostModel(ViewModel):
    """The frame that scales and dims a layout and takes the keys, for Host.qml."""

    layout: QObject | None = value(None, "The layout's root item, once it is loaded")
    bezel: bool = value(False, "Whether the hard keys are drawn around the layout")
    softKeys: bool = value(False, "Whether the layout is worked by soft keys")
    shade: float = value(0, "How much of the picture's light is taken away, from 0 to 1")
    footerHeight: float = value(0, "The cells to keep free below the layout")
    problem: str = value("", "Why the files on disk are not the ones shown")
    theme: object = value(None, "What the theme in use changes, which becomes Theme.own")
    themeKey: bool = value(False, "Whether the bezel has a key for the next theme")
    glideTimer: QObject | None = value(None, "The timer that paces whatever glides")

    keyPressed = signal("A key of the computer went down", key=int, scanCode=int, shift=bool)
    keyReleased = signal("A key of the computer came up", key=int, scanCode=int)
    focusLost = signal("The keys now go elsewhere")
    themeAsked = signal("The layout wants this theme, or without a name the next", name=str)
    bezelPressed = signal("A key of the bezel went down", name=str)
    bezelReleased = signal("A key of the bezel came up", name=str)
    bezelCancelled = signal("The finger slid off a key of the bezel", name=str)

    def __init__(self) -> None:
        super().__init__()
        self.glideTimer = QTimer(self)
        self.glideTimer.setProperty("timerType", "PreciseTimer")  # By name: `Qt` is slow to build.


class PlaybackModel(ViewModel):
    """The controls that play a run, for TransportBar.qml and the workbench's Scrubber.qml."""

    playing: bool = value(False, "Whether the run is playing")
    speed: float = value(1, "How many times faster than real time it plays")
    position: float = value(0, "The seconds from the start of the run")
    length: float = value(0, "The run's length in seconds")
    hasCab: bool = value(False, "Whether the recording tells of the built-in simulator's cab")
    lever: float = value(0, "From -1, the full service brake, to 1, full traction")
    driving: str = value("", "Who drives, and the direction unless it is forward")
    note: str = value("", "What has just happened")
    events: list[float] = value([], "The seconds of each event, override and going back")
    faults: list[float] = value([], "The seconds of each trip, intervention and other fault")

    toggled = signal("The user wants to play or to pause")
    sought = signal("The user wants to go to a moment", seconds=float)
    speedStepped = signal("The user wants it faster (1) or slower (-1)", step=int)
