// Written by tools/make_qml_types.py from dmi.viewmodels.planning.PlanningViewModel.
pragma Singleton
import QtQuick

// The planning area (8.3). Positions are metres along the track; rows come nearest first.
ViewModel {
    // Whether the planning information is shown.
    property bool shown: false
    // The metres in sight.
    property int range: 4000
    // How long a move to a new position should take.
    property int glideMs: 0
    // The position of the train's front.
    property real position: 0
    // The metres from the train to the nearest object.
    property real clearAhead: 0
    // Whether the indication marker is shown.
    property bool indicationShown: false
    // The metres from the train to the indication marker.
    property real indicationDistance: 0
    // The colour of that marker and of its target's speed.
    property string indicationColour: "yellow"
    // Orders, announcements and stopping points, in lanes 0 to 2.
    // Roles: position, symbol, lane.
    property var orders
    // The gradient profile.
    // Roles: start, end, downhill, permille.
    property var gradients
    // Speed discontinuities, in `Speed.unit`. A rival is the position of a number that would cover this one.
    // Roles: position, speed, symbol, nearRival, farRival.
    property var speedChanges
    // The speed profile, 1 to 4 quarters wide.
    // Roles: start, end, quarters.
    property var speedSteps
}
