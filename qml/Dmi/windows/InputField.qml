pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// 10.3.1, 10.3.2
Area {
    id: root

    required property ButtonModel labelButton
    required property ButtonModel dataButton
    required property string label
    required property string text
    required property bool selected
    required property bool accepted
    required property int cursor
    readonly property bool cursorShown: cursor >= 0 && Status.fastFlashOn

    height: 50
    bordered: false

    FieldBox {
        id: labelPart

        width: root.label ? root.width - 102 : 0
        height: root.height
        visible: root.label !== "" && !own.filled
        color: Theme.field
        borderColor: root.labelButton.pressed ? Theme.background : Theme.mediumGrey

        Label {
            anchors.fill: parent
            alignment: Text.AlignRight
            indent: 10
            wrap: true
            color: Theme.fieldText
            text: root.label
        }
    }

    FieldBox {
        x: labelPart.width
        width: root.width - x
        height: root.height
        visible: !own.filled
        color: root.selected ? Theme.selectedField : Theme.field
        borderColor: root.dataButton.pressed ? Theme.background : Theme.mediumGrey

        Label {
            id: value

            width: parent.width - 2
            height: parent.height
            indent: 10
            linePitch: 20
            color: root.selected ? Theme.selectedText : root.accepted ? Theme.acceptedText : Theme.fieldText
            text: root.text
        }

        Block {
            readonly property list<string> linesBefore: root.text.slice(0, root.cursor).split("\n")

            function advance(text: string): real {
                return metrics.advanceWidth(text) * value.squeeze;
            }

            x: Theme.snap(value.indent + advance(linesBefore[linesBefore.length - 1]))
            y: Theme.snap((root.height - value.textHeight) / 2 + value.capitalHeight + 3
                          + (linesBefore.length - 1) * value.linePitch)
            width: Theme.snap(advance(root.text[root.cursor] ?? "0"))
            height: Theme.snap(2)
            visible: root.cursorShown
            color: Theme.selectedText
        }
    }

    PartSlot {
        id: own

        name: "inputField"
        anchors.fill: parent
        inputs: QtObject {
            readonly property string label: root.label
            readonly property string text: root.text
            readonly property bool selected: root.selected
            readonly property bool accepted: root.accepted
            readonly property int cursor: root.cursor
            readonly property bool cursorShown: root.cursorShown
            readonly property real labelWidth: labelPart.width
            readonly property bool labelPressed: root.labelButton.pressed
            readonly property bool dataPressed: root.dataButton.pressed
        }
    }

    TouchSurface { width: labelPart.width; visible: width > 0; button: root.labelButton }
    TouchSurface { x: labelPart.width; width: root.width - x; button: root.dataButton }

    FontMetrics {
        id: metrics

        font: value.font
    }
}
