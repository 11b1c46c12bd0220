import QtQuick
import Dmi

// Areas A2 and A3: the distance to the target as digits (8.2.2.2) and as a bar (8.2.2.1).
MovingArea {
    width: 54
    height: 221
    visible: Stm.dialShown

    Glide {
        id: glide

        target: Target.barHeight
        duration: Target.barShown ? Target.glideMs : 0
        longestStep: 40
        grain: 1 / Theme.pixelsPerCell
        isMinor: true
    }

    Label {
        width: parent.width
        height: 30
        alignment: Text.AlignRight
        indent: 10
        capitalHeight: 10
        text: Target.digits
    }

    Item {
        y: Theme.snap(30)
        visible: Target.barShown

        // Table 12
        Figure {
            function ticks(tops: var, left: real, thickness: real): string {
                const x = Theme.snap(left);
                return tops.map(top => `M${x} ${Theme.snap(top) - y}H${Theme.snap(25)}v${thickness}H${x}z`).join("");
            }

            y: -Theme.snap(2)
            width: 26
            height: 191
            color: Theme.grey
            outline: ticks([-1, 45, 185], 12, Theme.snap(2))
                     + ticks([6, 13, 22, 32, 59, 79, 105, 152], 16, Theme.line)
        }

        Block {
            x: Theme.snap(29)
            y: Theme.snap(186) - height
            width: Theme.snap(10)
            height: Theme.snap(glide.value)
            color: Theme.grey
            hides: false
        }
    }
}
