pragma ComponentBehavior: Bound
import QtQuick
import Dmi
import Dmi.Private

// The commissioning screen. A page is scaled evenly; a test that needs every pixel fills it all.
Rectangle {
    id: root

    required property CheckModel check
    readonly property real zoom: Math.max(0.01, Math.min(width / page.width, height / page.height))

    anchors.fill: parent
    color: Theme.background
    onActiveFocusChanged: if (!activeFocus) check.focusLost()
    Keys.onPressed: event => {
        event.accepted = true;
        if (!event.isAutoRepeat)
            check.keyPressed(event.key);
    }
    Keys.onReleased: event => {
        if (!event.isAutoRepeat)
            check.keyReleased(event.key);
    }

    PageFrame {
        id: page

        check: root.check
        visible: !root.check.fillsScreen
        x: Math.round((root.width - width * scale) / 2)
        y: Math.round((root.height - height * scale) / 2)
        scale: root.zoom
        transformOrigin: Item.TopLeft
    }

    // dmi/check/frame_rate.py puts the display's layout here.
    Item {
        objectName: "display"
        anchors.fill: parent
        visible: root.check.view === "display"
    }

    Loader {
        anchors.fill: parent
        active: root.check.view === "targets"
        sourceComponent: Targets { drawing: root.check.drawing }
    }

    Loader {
        anchors.fill: parent
        active: root.check.view === "cross"
        sourceComponent: Cross { drawing: root.check.drawing; zoom: root.zoom }
    }

    Loader {
        anchors.fill: parent
        active: root.check.view === "field"
        sourceComponent: Rectangle {
            color: root.check.drawing.colour
            border.color: Theme.white
            border.width: root.check.drawing.border ? 1 / Screen.devicePixelRatio : 0
        }
    }

    Words {
        visible: root.check.fillsScreen
        x: 0.08 * root.width
        y: (root.check.view === "cross" ? 0.7 : 0.5) * root.height - height / 2
        width: 0.84 * root.width
        text: root.check.text
        size: Math.max(8, 20 * root.zoom)
        lineHeight: 1.25
        plainColor: root.check.drawing.colour === "#ffffff" ? Theme.black : Theme.white
        horizontalAlignment: Text.AlignHCenter
    }

    // Where the finger is. It would spoil a colour field, and mislead beside a cross.
    Rectangle {
        objectName: "finger"
        visible: root.check.finger.length > 0 && root.check.view !== "field"
                 && (root.check.view !== "cross" || root.check.drawing.ring)
        x: (root.check.finger[0] ?? 0) * root.width - radius
        y: (root.check.finger[1] ?? 0) * root.height - radius
        width: 2 * radius
        height: 2 * radius
        radius: 22 * root.zoom
        color: "transparent"
        border.color: Theme.white
        border.width: 3
    }
}
