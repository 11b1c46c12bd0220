pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Controls.Fusion
import QtQuick.Layouts
import Dmi.Private

// Sets one of the designer's own values: a name that is there already, or a new one.
RowLayout {
    id: root

    required property WorkbenchModel controls
    readonly property string sent: controls.extraTexts[controls.extraNames.indexOf(name.text.trim())] ?? ""

    function send(value: string): void {
        controls.lineEntered(`Extra "${(name.text + "=" + value).replace(/["\\]/g, "\\$&")}"`);
    }

    spacing: 8
    onSentChanged: field.text = sent

    Label { text: "Own value" }

    TextField {
        id: name

        objectName: "extra name"
        Layout.preferredWidth: 150
        placeholderText: "Name"
        text: "BrakePipe"
    }

    ComboBox {
        id: known

        objectName: "extra names"
        model: root.controls.extraNames
        enabled: count > 0
        displayText: "Pick"
        popup.width: 240
        onActivated: index => name.text = textAt(index)

        delegate: ItemDelegate {
            id: row

            required property string modelData

            width: known.popup.availableWidth
            contentItem: Label { text: row.modelData; textFormat: Text.PlainText; elide: Text.ElideRight }
        }
    }

    TextField {
        id: field

        objectName: "extra value"
        Layout.preferredWidth: 150
        placeholderText: "undefined"
        onAccepted: root.send(text)
        Component.onCompleted: text = root.sent
    }

    Button {
        objectName: "extra remove"
        text: "Remove"
        enabled: root.sent !== ""
        onClicked: root.send("")
    }

    Label {
        Layout.fillWidth: true
        Layout.preferredWidth: 0
        leftPadding: 8
        textFormat: Text.PlainText
        elide: Text.ElideRight
        text: root.controls.extraSent ? `The layout has sent ${root.controls.extraSent}` : ""
    }
}
