import QtQuick
import Dmi

// One explanation. It takes no touch, so a button under it still works.
Rectangle {
    id: root

    required property string text
    required property string symbol
    readonly property real symbolRoom: symbol ? icon.width + 6 : 0

    radius: 5
    color: "#1c1f24"
    border.color: "#4fc08d"

    Icon {
        id: icon

        x: 5
        name: root.symbol
    }

    LessonText {
        objectName: "explanation"
        x: 6 + root.symbolRoom; y: 3
        width: root.width - x - 4; height: root.height - 6
        font.pixelSize: 14
        fontSizeMode: Text.VerticalFit
        minimumPixelSize: 9
        verticalAlignment: Text.AlignVCenter
        text: root.text
    }
}
