pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// The next advice change marker, in area D7 (8.5.11).
Item {
    visible: Ato.adviceChangeShown && distance.value <= Planning.range

    Glide {
        id: distance

        target: Ato.adviceChangeDistance
        duration: Planning.shown && Ato.adviceChangeShown ? Planning.glideMs : 0
        longestStep: 300
        grain: DistanceAxis.metresPerPixel(Ato.adviceChangeDistance)
        isMinor: true
    }

    Repeater {
        model: 5

        Block {
            required property int index

            x: Theme.snap(147 + 20 * index)
            y: DistanceAxis.yAhead(distance.value) - height
            width: Theme.snap(10)
            height: Theme.snap(2)
            color: Theme.grey
            hides: false
        }
    }
}
