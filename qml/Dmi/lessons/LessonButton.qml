import QtQuick

// A button large enough for a finger, with the keys that do the same.
MouseArea {
    id: root

    required property string caption
    required property string keys
    property bool lit

    height: 44

    Rectangle {
        anchors.fill: parent
        radius: 6
        color: root.containsPress ? "#101215" : root.lit ? "#27604a" : "#3b3f46"
        border.color: root.lit ? "#4fc08d" : "#0d0f12"
    }

    LessonText {
        y: 5; width: root.width
        horizontalAlignment: Text.AlignHCenter
        text: root.caption
    }

    LessonText {
        y: 25; width: root.width
        horizontalAlignment: Text.AlignHCenter
        font.pixelSize: 11
        color: "#c3c7cd"
        text: root.keys
    }
}
