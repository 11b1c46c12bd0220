pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// The twelve keys of a keyboard (table 25), or the buttons of a menu (table 20).
Area {
    id: root

    // It holds while no keys are shown, as laying them out anew is most of a window's opening.
    property bool isMenu: true
    readonly property string kind: Dialogue.kind

    function followKind(): void {
        if (kind === "menu" || kind === "entry")
            isMenu = kind === "menu";
    }

    bordered: false
    onKindChanged: followKind()
    Component.onCompleted: followKind()

    Repeater {
        model: 12

        PushButton {
            required property int index
            readonly property int columns: root.isMenu ? 2 : 3

            x: index % columns * width
            y: Math.floor(index / columns) * height
            width: root.width / columns
            height: 50
            button: Buttons.keys[index]
        }
    }
}
