pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// The panel from the front. The key to press is yellow, and those already learnt are green.
Item {
    id: root

    required property var drawing

    Item {
        anchors.centerIn: parent
        width: 800
        height: 600
        scale: root.height / height

        Bezel {
            id: bezel

            x: 80
            y: 40
            extent: Qt.rect(-80, -40, 800, 600)
            softKeys: true
        }

        Repeater {
            model: Array.from(bezel.children).filter(child => child instanceof BezelKey)

            Rectangle {
                required property BezelKey modelData
                readonly property bool asked: modelData.name === root.drawing.key

                x: bezel.x + modelData.x - 4
                y: bezel.y + modelData.y - 4
                width: modelData.width + 8
                height: modelData.height + 8
                radius: 8
                visible: asked || root.drawing.learnt.includes(modelData.name)
                color: Qt.alpha(asked ? Theme.yellow : Theme.green, asked ? 0.45 : 0.25)
                border.color: Theme.yellow
                border.width: asked ? 6 : 0
            }
        }

        Column {
            x: 110
            y: 200
            width: 580
            spacing: 28

            Words {
                width: parent.width
                text: root.drawing.request
                size: 42
                plainColor: Theme.white
                horizontalAlignment: Text.AlignHCenter
            }

            Words {
                width: parent.width
                text: root.drawing.progress
                size: 28
                horizontalAlignment: Text.AlignHCenter
            }
        }
    }
}
