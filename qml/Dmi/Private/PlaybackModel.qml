// Written by tools/make_qml_types.py from dmi.viewmodels.window.PlaybackModel.
import QtQuick

// The controls that play a run, for TransportBar.qml and the workbench's Scrubber.qml.
QtObject {
    // Whether the run is playing.
    property bool playing: false
    // How many times faster than real time it plays.
    property real speed: 1
    // The seconds from the start of the run.
    property real position: 0
    // The run's length in seconds.
    property real length: 0
    // Whether the recording tells of the built-in simulator's cab.
    property bool hasCab: false
    // From -1, the full service brake, to 1, full traction.
    property real lever: 0
    // Who drives, and the direction unless it is forward.
    property string driving: ""
    // What has just happened.
    property string note: ""
    // The seconds of each event, override and going back.
    property list<real> events: []
    // The seconds of each trip, intervention and other fault.
    property list<real> faults: []
    // The user wants to play or to pause.
    signal toggled()
    // The user wants to go to a moment.
    signal sought(real seconds)
    // The user wants it faster (1) or slower (-1).
    signal speedStepped(int step)
}
