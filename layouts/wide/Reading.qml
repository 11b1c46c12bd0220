import QtQuick
import Dmi

// One own value, as an instrument shows it. Only a number counts as known.
QtObject {
    id: root

    // As it comes from Extras.values.
    property var sent
    property real from: 0
    required property real to
    property int decimals: 1
    required property string unit

    readonly property bool known: Number.isFinite(sent)
    // The digits tell the truth even past the scale's ends. Number() drops the sign of a zero.
    readonly property string digits: known ? Number(sent.toFixed(decimals)).toFixed(decimals).replace("-", "−") : "– –"
    // Places on the scale, from 0 to 1.
    readonly property real zero: -from / (to - from)
    readonly property real place: glide.value

    readonly property Glide glide: Glide {
        target: root.known ? Math.max(0, Math.min(1, (root.sent - root.from) / (root.to - root.from))) : root.zero
        duration: root.known ? Speed.glideMs : 0
        // A value that has just become known must not sweep up from zero.
        longestStep: 0.1
        grain: 0.003 / Theme.pixelsPerCell
        isMinor: true
    }
}
