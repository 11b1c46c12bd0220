import QtQuick
import Dmi

// Any sub-level window within one half, even one that the standard spreads over both.
Item {
    id: root

    readonly property bool asks: Dialogue.question !== ""

    height: 480
    visible: Dialogue.kind !== ""

    Block { anchors.fill: parent; color: Theme.background }
    WindowTitle { width: root.width }

    Repeater {
        model: Dialogue.fields

        InputField {
            required property int index

            y: (Dialogue.totalGrid ? 24 : 50) + index * height
            width: parent?.width ?? 0
            height: 44
            labelButton: Buttons.fieldLabels[index]
            dataButton: Buttons.fieldData[index]
        }
    }

    // The data view, or the values to validate.
    LabelledLines { y: Dialogue.totalGrid ? 90 : 50; width: root.width; divide: 204; room: 210; visible: !root.asks }
    KeyGrid { y: Dialogue.kind === "menu" ? 50 : 200; width: root.width }

    Item {
        y: 400
        width: root.width - 102
        height: 40
        visible: root.asks

        Label { anchors.fill: parent; capitalHeight: 10; linePitch: 18; wrap: true; text: Dialogue.question }

        // There is no room for echo texts, so one that tells of a failed check takes this place.
        Repeater {
            model: Dialogue.lines

            Block {
                id: echo

                required property string label
                required property string value
                required property string valueColour

                width: parent?.width ?? 0
                height: 40
                visible: ["red", "yellow"].includes(valueColour)
                color: Theme.background

                Label {
                    anchors.fill: parent
                    color: Theme.ink(echo.valueColour)
                    text: `${echo.label} ${echo.value}`
                }
            }
        }
    }

    AnswerButton { x: root.width - width; y: 400; width: 102; height: 40; button: Buttons.yes }

    Key { x: 0; button: Buttons.close }
    Key { x: 82; button: Buttons.previous }
    Key { x: 164; button: Buttons.next }
    Key { x: root.width - width; width: 60; button: Buttons.switchEntry }
    Key { x: root.width - 2 * width; button: Buttons.runningNumber }
    Key { x: root.width - width; button: Buttons.startUpSettings }

    component Key: PushButton {
        y: 440
        width: 82
        height: 40
    }
}
