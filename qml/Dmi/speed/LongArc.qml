pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// An Arc in pieces. The software renderer paints all of a Shape again when anything within its
// bounds changes, and a long arc's bounds take in most of the dial.
Item {
    id: root

    required property real from
    required property real to
    required property color color
    readonly property int pieceAngle: 45
    // The end pieces take over a remainder that would be shorter than a tab.
    readonly property int first: Math.floor((from + 1) / pieceAngle)
    readonly property int last: Math.max(first, Math.floor((to - 1) / pieceAngle))

    Repeater {
        model: 360 / root.pieceAngle

        Arc {
            required property int index
            readonly property int number: index - 180 / root.pieceAngle
            readonly property bool isUsed: number >= root.first && number <= root.last

            from: number === root.first ? root.from : number * root.pieceAngle
            to: !isUsed ? from : number === root.last ? root.to : (number + 1) * root.pieceAngle
            hasTab: number < root.last
            color: root.color
        }
    }
}
