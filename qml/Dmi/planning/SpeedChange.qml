pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// A speed discontinuity in D6 and D7 (8.3.6). Its y is the underside of the symbol's bar.
Item {
    id: root

    required property real stretch
    required property real profileX
    required property real position
    required property int speed
    required property string symbol
    // The neighbours whose numbers would lie on top of this one's.
    required property real nearRival
    required property real farRival
    readonly property bool rise: symbol === "PL21"
    readonly property bool indicated: symbol === "PL23" || symbol === "PL37"
    readonly property color ink: indicated ? Theme.ink(Planning.indicationColour) : Theme.grey
    // Two numbers in one place could be read as a third.
    readonly property bool numberShown: (!DistanceAxis.shows(nearRival) || DistanceAxis.yAt(nearRival, stretch) - y > 10)
                                        && (!DistanceAxis.shows(farRival)
                                            || y - DistanceAxis.yAt(farRival, stretch) > (rise ? 20 : 10))

    y: DistanceAxis.yAt(position, stretch)
    z: indicated ? 2 : rise ? 0 : 1 // 8.3.6.9
    visible: DistanceAxis.shows(position)

    Icon {
        x: Theme.snap(root.profileX - 10)
        y: -Theme.snap(root.rise ? 18 : 4)
        name: own.filled ? "" : root.symbol
    }

    Label {
        x: root.profileX
        y: root.rise ? -Theme.snap(height) : 0
        height: 10
        visible: root.numberShown && !own.filled
        indent: 11
        capitalHeight: 10
        color: root.ink
        text: root.speed
    }

    PartSlot {
        id: own

        name: "planningSpeedChange"
        x: Theme.snap(root.profileX)
        inputs: QtObject {
            readonly property int speed: root.speed
            readonly property string symbol: root.symbol
            readonly property bool rise: root.rise
            readonly property color color: root.ink
            readonly property bool numberShown: root.numberShown
            readonly property real distance: root.position - DistanceAxis.front
        }
    }
}
