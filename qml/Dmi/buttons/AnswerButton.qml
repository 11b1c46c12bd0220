import QtQuick
import Dmi

// A "Yes" in black on grey (8.2.3.3.11, 10.3.5.10). Pressed, it loses its border.
FieldBox {
    id: root

    required property ButtonModel button
    property bool touchable: true
    // How far the surface reaches above the button.
    property real reach

    visible: button.shown
    boxShown: !own.filled
    color: button.enabled ? Theme.selectedField : Theme.field
    borderColor: button.pressed ? Theme.background : Theme.mediumGrey

    Label {
        anchors.fill: parent
        visible: !own.filled
        alignment: Text.AlignHCenter
        wrap: true
        color: root.button.enabled ? Theme.selectedText : Theme.disabledAnswer
        text: root.button.label
    }

    ButtonFaceSlot { id: own; button: root.button; isAnswer: true }

    TouchSurface {
        y: -root.reach
        height: root.height + root.reach
        visible: root.touchable
        button: root.button
    }
}
