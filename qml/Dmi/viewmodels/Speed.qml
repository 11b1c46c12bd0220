// Written by tools/make_qml_types.py from dmi.viewmodels.speed.SpeedViewModel.
pragma Singleton
import QtQuick

// The speedometer (8.2.1). Angles are degrees clockwise from straight up.
ViewModel {
    // The train's speed in km/h, or -1 if it is unknown.
    property real train: -1
    // The permitted speed in km/h, or -1 if it is not shown.
    property real permitted: -1
    // The target speed in km/h, or -1 if it is not shown.
    property real target: -1
    // The intervention speed in km/h, or -1 if it is not shown.
    property real intervention: -1
    // The release speed in km/h, or -1 if it is not shown.
    property real release: -1
    // The top of the dial, in km/h.
    property int dialRange: 180
    // Of the dial's labels and of all speeds in digits: km/h or mph.
    property string unit: "km/h"
    // CSM, TSM or RSM.
    property string monitoring: "CSM"
    // NoS, IndS, OvS, WaS or IntS; empty while it is unknown.
    property string status: ""
    // The dial's marks, each with angle, long and label.
    property var ticks: []
    // How long the pointer should take to reach a new value.
    property int glideMs: 0
    // How long the limits should take to reach a new value.
    property int limitGlideMs: 0
    // How long this machine needs from one frame of a glide to the next.
    property int frameMs: 0
    // Whether the pointer is shown.
    property bool pointerShown: false
    // The train's speed on the dial.
    property real pointerAngle: -144
    // The pointer's colour.
    property string pointerColour: "grey"
    // The train's speed in `unit`, rounded up.
    property string digits: ""
    // The colour of those digits.
    property string digitColour: "black"
    // Whether the circular speed gauge is shown.
    property bool gaugeShown: false
    // The permitted speed on the gauge.
    property real permittedAngle: -144
    // The target speed on the gauge.
    property real targetAngle: -144
    // The colour from the target to the permitted speed.
    property string gaugeColour: "darkGrey"
    // Whether the gauge goes on past the permitted speed.
    property bool overSpeedShown: false
    // The intervention speed on the gauge.
    property real interventionAngle: -144
    // The colour past the permitted speed.
    property string overSpeedColour: "orange"
    // Whether the gauge shows the release speed.
    property bool releaseShown: false
    // The release speed on the gauge.
    property real releaseAngle: -144
    // The release speed in `unit`.
    property string releaseDigits: ""
    // The colour of those digits.
    property string releaseColour: "yellow"
    // Whether a hook alone marks the permitted speed.
    property bool permittedHookShown: false
    // The place of that hook.
    property real permittedHookAngle: -144
    // Whether a hook alone marks the target speed.
    property bool targetHookShown: false
    // The place of that hook.
    property real targetHookAngle: -144
    // Whether the set speed is shown.
    property bool setSpeedShown: false
    // The set speed on the dial.
    property real setSpeedAngle: -144
}
