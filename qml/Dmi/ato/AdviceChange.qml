pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// The next advice change marker, in area D7 (8.5.11).
Item {
    id: root

    required property PlanningArea area
    readonly property real widening: area.profileWidth / 93

    visible: Ato.adviceChangeShown && glide.value <= Planning.range

    Glide {
        id: glide

        target: Ato.adviceChangeDistance
        duration: Planning.shown && Ato.adviceChangeShown ? Planning.glideMs : 0
        longestStep: 300
        grain: DistanceAxis.metresPerPixel(Ato.adviceChangeDistance, root.area.stretch)
        isMinor: true
    }

    Item {
        id: line

        x: Theme.snap(root.area.profileX)
        y: DistanceAxis.yAhead(glide.value, root.area.stretch) - height
        width: Theme.snap(root.area.profileWidth)
        height: Theme.snap(2)

        PartSlot {
            id: own

            name: "planningAdvice"
            anchors.fill: parent
            inputs: QtObject {
                readonly property real distance: glide.value
            }
        }
    }

    Repeater {
        model: own.filled ? 0 : 5

        Block {
            required property int index

            x: Theme.snap(root.area.profileX + 20 * root.widening * index)
            y: line.y
            width: Theme.snap(10 * root.widening)
            height: line.height
            color: Theme.grey
            hides: false
        }
    }
}
