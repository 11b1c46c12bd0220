pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// The master controller: traction above the middle, the brake below it.
MouseArea {
    id: root

    // From -1 to 1.
    required property real value
    required property var captions
    readonly property real travel: height / 2 - 20
    readonly property color tractionColour: "#4fc08d"
    readonly property color brakeColour: "#ef8354"

    signal moved(real value)

    function yOf(value: real): real {
        return height / 2 - value * travel;
    }

    onPressed: mouse => moved((height / 2 - mouse.y) / travel)
    onPositionChanged: mouse => moved((height / 2 - mouse.y) / travel)

    Rectangle {
        anchors.fill: parent
        radius: 8
        color: "#272b32"
    }

    Repeater {
        model: 9

        Rectangle {
            required property int index

            x: 54 - width / 2
            y: root.yOf(index / 4 - 1)
            width: index % 4 ? 40 : 76
            height: 1
            color: "#6b717b"
        }
    }

    Rectangle {
        x: 47; y: root.yOf(1) - 8; width: 14; height: 2 * root.travel + 16
        radius: 7
        color: "#0d0f12"
    }

    Rectangle {
        x: 50; y: root.yOf(Math.max(root.value, 0)); width: 8
        height: Math.abs(root.value) * root.travel
        color: root.value > 0 ? root.tractionColour : root.brakeColour
    }

    Rectangle {
        x: 20; y: Math.round(root.yOf(root.value)) - 14; width: 68; height: 28
        radius: 8
        border.color: "#0d0f12"
        gradient: Gradient {
            GradientStop { position: 0; color: "#eceff3" }
            GradientStop { position: 1; color: "#9aa1ab" }
        }

        Label {
            anchors.fill: parent
            alignment: Text.AlignHCenter
            capitalHeight: 10
            bold: true
            color: "#14161a"
            text: `${Math.round(Math.abs(root.value) * 100)} %`
        }
    }

    component Legend: Label {
        id: legend

        required property real at
        required property string key

        x: 94; y: root.yOf(at) - 16; width: 74; height: 32
        capitalHeight: 10
        wrap: true
        linePitch: 16

        KeyHint { x: 75; y: 7; key: legend.key }
    }

    Legend { at: 1; key: "W"; text: root.captions.traction; color: root.tractionColour }
    Legend { at: 0; key: "Q"; text: root.captions.coast }
    Legend { at: -1; key: "X"; text: root.captions.brake; color: root.brakeColour }
}
