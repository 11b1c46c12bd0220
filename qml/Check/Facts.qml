pragma ComponentBehavior: Bound
import QtQuick
import Dmi
import Dmi.Private

// A page's findings. Those that do not fit are shown a leaf at a time.
Item {
    id: root

    required property CheckModel check
    readonly property real step: Math.max(height - 44, 20) // Two lines are shown on both leaves.
    readonly property int leaves: lines.height > 0 ? 1 + Math.max(0, Math.ceil((lines.height - height) / step)) : 1

    clip: true
    onLeavesChanged: check.overflowed(leaves > 1)

    Column {
        id: lines

        y: -(root.check.leaf % root.leaves) * root.step

        Repeater {
            model: root.check.facts

            Item {
                id: fact

                required property string label
                required property string value
                required property string tone

                width: root.width
                height: Math.max(name.height, finding.height) + 14

                Rectangle { width: parent.width; height: 1; color: Theme.paspDark }

                Words { id: name; y: 8; width: 150; text: fact.label; plainColor: Theme.mediumGrey }

                Words {
                    id: finding

                    x: fact.label ? 160 : 0
                    y: 8
                    width: root.width - x - 12
                    text: fact.value
                    tone: fact.tone
                    plainColor: Theme.white
                }
            }
        }
    }

    Rectangle {
        visible: root.leaves > 1
        x: root.width - width
        y: (root.check.leaf % root.leaves) * height
        width: 4
        height: root.height / root.leaves
        color: Theme.mediumGrey
    }
}
