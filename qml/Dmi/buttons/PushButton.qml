pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// A button, or the label of a soft key: lifted until it is pressed (5.3.2.5).
Area {
    id: root

    required property ButtonModel button

    bordered: false
    visible: button.shown

    Bevel {
        width: root.snappedWidth
        height: root.snappedHeight
        lifted: true
        visible: !root.button.pressed && !own.filled
    }

    Label {
        anchors.fill: parent
        alignment: Text.AlignHCenter
        wrap: true
        capitalHeight: text === "TRN" ? 10 : 12 // 5.1.2.2.3g
        // A space without width lets FRMCS+GSM-R break after its plus, as in figure 129b.
        text: root.button.symbol || own.filled ? "" : root.button.label.replace(/\+\b/g, "+\u200b")
        color: root.button.enabled ? Theme.text : Theme.disabled
    }

    Loader {
        anchors.fill: parent
        sourceComponent: own.filled ? null : root.button.character ? keyCap : root.button.symbol ? symbol : null

        Component { id: keyCap; KeyCap { button: root.button } }
        Component { id: symbol; Item { Icon { name: root.button.symbol } } }
    }

    ButtonFaceSlot { id: own; button: root.button }

    TouchSurface { button: root.button }
}
