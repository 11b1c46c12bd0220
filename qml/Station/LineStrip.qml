pragma ComponentBehavior: Bound
import QtQuick
import "Look.js" as Look

// The chosen cab's line, with its signals and its train. A click picks a signal or a place.
Item {
    id: root

    required property var cab
    required property var signalList
    required property int pickedSignal

    signal signalPicked(int index)
    signal placePicked(int metres)

    function along(place: real): real {
        return 8 + Math.max(0, Math.min(1, place / cab.length || 0)) * (width - 16);
    }

    implicitHeight: 48

    MouseArea {
        anchors.fill: parent
        enabled: root.cab.live
        onClicked: mouse => root.placePicked(10 * Math.round(Math.max(0, Math.min(1, (mouse.x - 8) / (width - 16))) * root.cab.length / 10))
    }

    Rectangle { x: 8; y: 27; width: root.width - 16; height: 3; color: Look.rail }
    Plain { x: 8; y: 34; visible: root.cab.live; font.pixelSize: 12; color: Look.dim; text: "0 m" }
    Plain { x: root.width - width - 8; y: 34; visible: root.cab.live; font.pixelSize: 12; color: Look.dim; text: Look.metres(root.cab.length ?? 0) }

    Repeater {
        model: root.signalList.length

        MouseArea {
            id: mast

            required property int index
            readonly property var shown: root.signalList[index] ?? { at: 0, atStop: true }

            objectName: `signal ${index}`
            x: root.along(shown.at) - width / 2
            width: 16
            height: 27
            cursorShape: Qt.PointingHandCursor
            onClicked: root.signalPicked(index)

            Rectangle { x: 7; y: 14; width: 2; height: 13; color: Look.rail }

            Rectangle {
                x: 1
                y: 2
                width: 14
                height: 14
                radius: mast.shown.atStop ? 2 : 7  // The shape tells as much as the colour.
                color: mast.shown.atStop ? "#ff5a4f" : "#3fca6b"
                border.color: "white"
                border.width: mast.index === root.pickedSignal ? 2 : 0
            }
        }
    }

    Rectangle { x: root.along(root.cab.place ?? 0) - width + 2; y: 24; visible: root.cab.live; width: 12; height: 9; radius: 3; color: "white" }
}
