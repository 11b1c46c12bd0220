import QtQuick
import Dmi

// A sheet that lies on the foot of the desk. A click folds it away to a tab, or opens it again.
Item {
    id: root

    property string title
    property string text
    property bool folded

    onTextChanged: folded = false

    Rectangle {
        id: sheet

        objectName: "writtenOrder"
        x: root.folded ? 182 : 6
        y: root.folded ? 4 : root.height - height - 4
        width: root.folded ? 32 : 208
        height: root.folded ? 22 : words.y + words.height + 10
        radius: 3
        color: "#f6efd8"

        Label {
            x: root.folded ? 0 : 5; y: root.folded ? 0 : 4
            width: sheet.width - 2 * x; height: 22
            alignment: root.folded ? Text.AlignHCenter : Text.AlignLeft
            capitalHeight: 10
            bold: true
            color: "#8a1c12"
            text: root.folded ? "§" : root.title
        }
        Text {
            id: words

            x: 8; y: 28; width: 192
            visible: !root.folded
            text: root.text
            textFormat: Text.PlainText
            wrapMode: Text.Wrap
            maximumLineCount: 30
            elide: Text.ElideRight
            color: "#1c1f24"
            font.family: Theme.fontFamily
            font.pixelSize: Theme.fontSize(9)
        }
        MouseArea {
            anchors.fill: parent
            onClicked: root.folded = !root.folded
        }
    }
}
