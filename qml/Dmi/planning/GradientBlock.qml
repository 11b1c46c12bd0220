pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// One element of the gradient profile, in D5 (8.3.5).
Rectangle {
    id: root

    required property real stretch
    required property real start
    required property real end
    required property bool downhill
    required property int permille
    readonly property color ink: downhill ? Theme.inkOn(Theme.white, Theme.darkGrey) : Theme.inkOn(Theme.black, Theme.grey)
    // 8.3.5.6 gives a level stretch no sign, so its number needs less room.
    readonly property string sign: permille === 0 ? "" : downhill ? "\u2212" : "+"

    y: DistanceAxis.yAt(end, stretch)
    width: Theme.snap(18)
    height: DistanceAxis.yAt(start, stretch) - y
    visible: height > 0
    color: own.filled ? "transparent" : downhill ? Theme.grey : Theme.white
    radius: 0.0001 // As in a Block that hides nothing.

    Rectangle {
        x: Theme.line
        y: Theme.line
        width: root.width - x
        height: root.height - y
        visible: !own.filled
        color: root.downhill ? Theme.darkGrey : Theme.grey
        radius: root.radius
    }

    Rectangle {
        y: root.height - height
        width: root.width
        height: Theme.line
        visible: !own.filled
        color: Theme.black
        radius: root.radius
    }

    Mark {
        y: root.height >= 28 ? 0 : Theme.snap((root.height - height) / 2)
        visible: !own.filled && root.height >= 14
        color: root.ink
        text: root.sign
    }

    Mark {
        y: Theme.snap((root.height - height) / 2)
        visible: !own.filled && root.height >= (root.sign ? 44 : 14)
        color: root.ink
        text: root.permille
    }

    Mark {
        y: root.height - height
        visible: !own.filled && root.height >= 28
        color: root.ink
        text: root.sign
    }

    PartSlot {
        id: own

        name: "planningGradient"
        anchors.fill: parent
        inputs: QtObject {
            readonly property bool downhill: root.downhill
            readonly property int permille: root.permille
        }
    }

    component Mark: Label {
        width: 18
        height: Theme.snap(14)
        alignment: Text.AlignHCenter
        indent: 0.5
        capitalHeight: 10
    }
}
