// Written by tools/make_qml_types.py from dmi.viewmodels.ato.AtoViewModel.
pragma Singleton
import QtQuick

// Automatic Train Operation (8.5). Its stopping points are among `Planning.orders`.
ViewModel {
    // Whether the EVC has an ATO, and its selector is on.
    property bool shown: false
    // The ATO's status, for area G1.
    property string statusSymbol: ""
    // The stopping accuracy, for area G2.
    property string accuracySymbol: ""
    // The dwell time's minutes; empty below one minute.
    property string dwellMinutes: ""
    // The dwell time's seconds, as two digits if there are minutes.
    property string dwellSeconds: ""
    // Train hold, for area G3.
    property string holdSymbol: ""
    // The door information, for area G4.
    property string doorSymbol: ""
    // The name of the next stopping point.
    property string nextStop: ""
    // The estimated arrival there, as hh:mm:ss.
    property string arrivalTime: ""
    // The skip stopping point status, for area G5.
    property string skipSymbol: ""
    // The target advice speed in km/h, or -1 if it is not shown.
    property real adviceSpeed: -1
    // The target advice speed on the dial.
    property real adviceAngle: -144
    // The coasting advice, for area B8.
    property string coastingSymbol: ""
    // Whether the next advice change marker is shown.
    property bool adviceChangeShown: false
    // The metres from the train to that marker.
    property real adviceChangeDistance: 0
}
