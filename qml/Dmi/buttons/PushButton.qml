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

    Icon { name: own.filled ? "" : root.button.symbol }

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
        active: root.button.character !== "" && !own.filled
        sourceComponent: KeyCap { button: root.button }
    }

    ButtonFaceSlot { id: own; button: root.button }

    TouchSurface { button: root.button }
}
