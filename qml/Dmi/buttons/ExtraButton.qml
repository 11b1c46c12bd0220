import QtQuick
import Dmi

// A layout's own button, which sends one of your own values by touch or by a hard key.
Item {
    id: root

    // The name to send. Without one, the button only emits activated.
    property string name
    // The number, string or boolean to send.
    property var value: 1
    // If it is set, the button sends value when pressed, and this however the press ends.
    property var releaseValue
    // When it acts: "up", "down", "repeat" or "delay" (5.3.2.6).
    property string kind: "up"
    // Its hard key: "F1" to "F10", "H2" to "H7", or "extra1" to "extra8".
    property string key
    // Its label, which a free soft key shows too.
    property string text
    // A symbol in the label's place, such as "SE04".
    property string symbol
    // Whether it answers a press. Unlike enabled, this shows in a replay and in the workbench too.
    property bool available: true
    // Its look, for a face of your own.
    readonly property ButtonModel button: ButtonModel {
        function activate(): void {
            root.activated();
        }

        shown: true
        label: root.text
        symbol: root.symbol
    }

    // The driver has worked it.
    signal activated

    QtObject {
        id: declaration

        property bool isComplete
        readonly property var wishes: ({
            name: root.name, value: root.value, releaseValue: root.releaseValue,
            isHeld: root.releaseValue !== undefined, kind: root.kind, key: root.key,
            text: root.text, symbol: root.symbol, available: root.available,
            enabled: root.enabled, visible: root.visible
        })

        onWishesChanged: if (isComplete) Extras.buttonDeclared(root.button, wishes)
        Component.onCompleted: {
            isComplete = true;
            Extras.buttonDeclared(root.button, wishes);
        }
        Component.onDestruction: {
            isComplete = false;
            Extras.buttonRemoved(root.button);
        }
    }

    PushButton {
        anchors.fill: parent
        visible: root.width > 0 && root.height > 0
        button: root.button
    }
}
