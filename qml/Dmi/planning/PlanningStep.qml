pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// One stretch of the speed profile, in D7 (8.3.7).
Block {
    id: root

    required property real stretch
    required property real profileWidth
    required property real start
    required property real end
    required property int quarters

    y: end > DistanceAxis.front + DistanceAxis.range ? Theme.snap(15) : DistanceAxis.yAt(end, stretch)
    width: Theme.snap(profileWidth * quarters / 4)
    height: DistanceAxis.yAt(start, stretch) - y
    visible: height > 0 && start < DistanceAxis.front + DistanceAxis.range
    color: own.filled ? "transparent" : Theme.paspLight
    hides: false

    PartSlot {
        id: own

        name: "planningSpeedStep"
        anchors.fill: parent
        inputs: QtObject {
            readonly property int quarters: root.quarters
        }
    }
}
