import QtQuick
import Dmi

// The input fields of the window on top, one below the other. Disabled, they ignore touch.
Area {
    bordered: false

    Repeater {
        model: Dialogue.fields

        InputField {
            required property int index

            y: index * height
            width: parent?.width ?? 0
            labelButton: Buttons.fieldLabels[index]
            dataButton: Buttons.fieldData[index]
        }
    }
}
