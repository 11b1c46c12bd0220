import QtQuick
import Dmi

// A button. The yellow frame marks the one that a key would choose.
Rectangle {
    id: root

    required property int index
    required property string label
    required property string detail
    required property string tone
    required property bool focused
    required property bool usable

    signal chosen

    objectName: "choice"
    color: area.containsPress ? Theme.paspLight : usable ? Theme.paspDark : Theme.shadow
    border.color: focused ? Theme.yellow : usable ? Theme.paspLight : Theme.paspDark
    border.width: focused ? 3 : 1

    Column {
        anchors.centerIn: parent
        width: root.width - 16
        spacing: 4

        Words {
            width: parent.width
            text: root.label
            size: 20
            plainColor: root.usable ? Theme.white : Theme.darkGrey
            horizontalAlignment: Text.AlignHCenter
            wrapMode: Text.NoWrap
            fontSizeMode: Text.HorizontalFit
            minimumPixelSize: 14
            elide: Text.ElideMiddle
        }

        Words {
            width: parent.width
            visible: text !== ""
            text: root.detail
            tone: root.tone
            size: 15
            horizontalAlignment: Text.AlignHCenter
            maximumLineCount: root.height > 90 ? 2 : 1
            elide: Text.ElideRight
        }
    }

    MouseArea {
        id: area

        anchors.fill: parent
        enabled: root.usable
        onClicked: root.chosen()
    }
}
