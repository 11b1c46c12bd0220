import QtQuick
import Dmi

// What the soft keys F1 to F10 stand for (10.2.2, 10.3.6.22). Its y is the first line's top.
Area {
    bordered: false

    Repeater {
        model: 10

        Label {
            required property int index
            readonly property ButtonModel button: Buttons.keys[index]
            // Ten lines below four input fields need a closer pitch than the usual one.
            readonly property real pitch: Buttons.keys[9].number && Dialogue.totalGrid ? 22 : 24

            y: Theme.snap(index * pitch - 6)
            width: (parent?.width ?? 0) - 2
            height: 24
            indent: 15
            color: button.enabled ? Theme.text : Theme.disabled
            text: button.number ? `${button.number} - ${button.label}` : ""
        }
    }
}
