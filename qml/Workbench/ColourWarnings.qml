pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Controls.Fusion
import QtQuick.Layouts

// The pairs of supervision colours that are too alike, each with a sample. More than three scroll.
ListView {
    id: root

    readonly property int rowHeight: 20

    objectName: "colourWarnings"
    implicitHeight: Math.min(count, 3) * rowHeight
    visible: count > 0
    clip: true
    boundsBehavior: Flickable.StopAtBounds
    ScrollBar.vertical: ScrollBar { policy: root.count > 3 ? ScrollBar.AlwaysOn : ScrollBar.AlwaysOff }

    delegate: RowLayout {
        id: warning

        required property string text
        required property string first
        required property string second

        width: root.width - 12
        height: root.rowHeight
        spacing: 8

        Rectangle {
            implicitWidth: 44
            implicitHeight: 16
            color: warning.second
            border.color: "#8d929b"

            Rectangle { x: 1; y: 1; width: 21; height: 14; color: warning.first }
        }

        Label {
            Layout.fillWidth: true
            elide: Text.ElideRight
            textFormat: Text.PlainText
            color: "#ffcc66"
            text: warning.text
        }
    }
}
