import QtQuick
import Dmi

// A speed discontinuity in D6 and D7 (8.3.6). Its y is the underside of the symbol's bar.
Item {
    id: root

    required property real position
    required property int speed
    required property string symbol
    // The neighbours whose numbers would lie on top of this one's.
    required property real nearRival
    required property real farRival
    readonly property bool rise: symbol === "PL21"
    readonly property bool indicated: symbol === "PL23" || symbol === "PL37"

    y: DistanceAxis.yAt(position)
    z: indicated ? 2 : rise ? 0 : 1 // 8.3.6.9
    visible: DistanceAxis.shows(position)

    Icon {
        x: Theme.snap(137)
        y: -Theme.snap(root.rise ? 18 : 4)
        name: root.symbol
    }

    Label {
        x: 147
        y: root.rise ? -Theme.snap(height) : 0
        height: 10
        // Two numbers in one place could be read as a third.
        visible: (!DistanceAxis.shows(root.nearRival) || DistanceAxis.yAt(root.nearRival) - root.y > 10)
                 && (!DistanceAxis.shows(root.farRival)
                     || root.y - DistanceAxis.yAt(root.farRival) > (root.rise ? 20 : 10))
        indent: 11
        capitalHeight: 10
        color: root.indicated ? Theme.ink(Planning.indicationColour) : Theme.grey
        text: root.speed
    }
}
