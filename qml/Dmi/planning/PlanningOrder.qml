pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// An order, an announcement or a stopping point, in D2 to D4 (8.3.4.22 to 24).
Icon {
    id: root

    required property real stretch
    required property real laneWidth
    required property int index
    required property real position
    required property string symbol
    required property int lane

    x: Theme.snap(30 + laneWidth * (lane + 0.5))
    y: DistanceAxis.yAt(position, stretch) - height
    z: -index
    width: Theme.snap(20)
    height: width
    visible: DistanceAxis.shows(position)
    name: own.filled ? "" : symbol

    PartSlot {
        id: own

        name: "planningOrder"
        anchors.fill: parent
        inputs: QtObject {
            readonly property string symbol: root.symbol
            readonly property real distance: root.position - DistanceAxis.front
        }
    }
}
