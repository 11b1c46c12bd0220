pragma ComponentBehavior: Bound
import QtQuick
import Dmi
import Dmi.Private

// Fills its parent with a layout: scaled evenly, centred, and dimmed or dark. It passes the keys on.
Rectangle {
    id: root

    required property HostModel host
    readonly property Item layout: host.layout as Item
    readonly property size cells: Qt.size(usable(layout?.width ?? 0) || 640, usable(layout?.height ?? 0) || 480)
    // All that is drawn, in the layout's cells.
    readonly property rect extent: host.bezel
        ? Qt.rect(-80, -40, Math.max(cells.width, 640) + 160, Math.max(cells.height, 480) + 120)
        : Qt.rect(0, 0, Math.max(cells.width, host.footerHeight ? 640 : 0), cells.height + host.footerHeight)
    readonly property real zoom: Math.max(0.001, Math.min(width / extent.width, height / extent.height))

    function usable(length: real): real {
        return length > 0 && length < Infinity ? length : 0;
    }

    anchors.fill: parent
    color: Status.screenOff ? "black" : Theme.margin
    onActiveFocusChanged: if (!activeFocus) host.focusLost()
    Component.onCompleted: Theme.asked.connect(host.themeAsked)
    Keys.onPressed: event => {
        if (!event.isAutoRepeat)
            host.keyPressed(event.key, event.nativeScanCode, event.modifiers & Qt.ShiftModifier);
    }
    Keys.onReleased: event => {
        if (!event.isAutoRepeat)
            host.keyReleased(event.key, event.nativeScanCode);
    }

    Binding {
        target: Theme
        property: "pixelsPerCell"
        value: root.zoom * root.Screen.devicePixelRatio
    }

    Binding {
        target: Theme
        property: "own"
        value: root.host.theme
    }

    Binding {
        target: Metronome
        property: "timer"
        value: root.host.glideTimer
    }

    // Hidden and not covered, so that it takes no touch, and a replay's controls stay in sight.
    Binding {
        target: root.layout
        property: "visible"
        value: false
        when: Status.screenOff
    }

    Item {
        id: stage

        objectName: "stage"
        x: Math.round((root.width - root.extent.width * scale) / 2 - root.extent.x * scale)
        y: Math.round((root.height - root.extent.height * scale) / 2 - root.extent.y * scale)
        width: 640
        height: 480
        scale: root.zoom
        transformOrigin: Item.TopLeft

        Loader {
            z: 1
            active: root.host.bezel
            sourceComponent: Bezel {
                width: root.cells.width
                height: root.cells.height
                extent: root.extent
                softKeys: root.host.softKeys
                themeKey: root.host.themeKey
                onPressed: name => root.host.bezelPressed(name)
                onReleased: name => root.host.bezelReleased(name)
                onCancelled: name => root.host.bezelCancelled(name)
            }
        }
    }

    Rectangle {
        anchors.fill: parent
        color: Qt.rgba(0, 0, 0, root.host.shade)
        visible: root.host.shade > 0
    }

    Loader {
        width: root.width
        active: root.host.problem !== ""
        sourceComponent: Rectangle {
            height: message.height
            color: "#7a1010"

            Text {
                id: message

                objectName: "problem"
                width: root.width
                padding: 8
                color: "white"
                font.family: "Arimo"
                font.pixelSize: 14
                textFormat: Text.PlainText
                wrapMode: Text.Wrap
                maximumLineCount: 5
                text: root.host.problem
            }
        }
    }
}
