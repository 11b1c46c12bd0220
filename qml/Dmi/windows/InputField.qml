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

    height: 50
    bordered: false

    FieldBox {
        id: labelPart

        width: root.label ? root.width - 102 : 0
        height: root.height
        visible: root.label !== ""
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

        TouchSurface { button: root.labelButton }
    }

    FieldBox {
        x: labelPart.width
        width: root.width - x
        height: root.height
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
            visible: root.cursor >= 0 && Status.fastFlashOn
            color: Theme.selectedText
        }

        TouchSurface { button: root.dataButton }
    }

    FontMetrics {
        id: metrics

        font: value.font
    }
}
