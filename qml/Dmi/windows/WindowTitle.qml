import QtQuick
import Dmi

// 5.3.1.2, with the hour glass of 11.2.1.6.
Area {
    id: root

    height: 24
    bordered: false

    Block {
        width: root.snappedWidth
        height: root.snappedHeight
        color: Theme.titleBar
    }

    Label {
        id: title

        anchors.fill: parent
        alignment: Dialogue.totalGrid ? Text.AlignRight : Text.AlignLeft
        color: Theme.titleText
        text: Dialogue.title
    }

    Icon {
        readonly property int places: Math.floor((root.width - 42 - 20) / 26) + 1

        x: Theme.snap(42 + 26 * (Dialogue.hourGlassStep % places))
        name: Dialogue.hourGlassStep < 0 ? "" : "ST05"

        // This keeps the hour glass legible where it passes over a long title.
        Block {
            z: -1
            anchors.fill: parent
            color: Theme.titleBar
        }
    }
}
