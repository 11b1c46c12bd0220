// Written by tools/make_qml_types.py from dmi.viewmodels.speed.TargetViewModel.
pragma Singleton
import QtQuick

// The target information in area A (8.2.1.7, 8.2.2).
ViewModel {
    // How long the bar should take to reach a new height.
    property int glideMs: 0
    // The metres to the target, or -1 if they are not shown.
    property real distance: -1
    // Whether the distance bar is shown.
    property bool barShown: false
    // The bar's height in cells, which is 186 from 1000 m.
    property real barHeight: 0
    // The distance, rounded to 10 m.
    property string digits: ""
    // The lowest supervised speed in LS, in `Speed.unit`.
    property string lowestSpeedDigits: ""
    // From 1 to 10 as the time runs out; 0 if it is not shown.
    property int timeToIndicationStep: 0
}
