pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Layouts
import "Look.js" as Look

// One cab of the class: who drives, the speed, mode and marks, and the place on a strip of the line.
Rectangle {
    id: root

    required property var cab
    required property bool isChosen

    signal picked

    radius: 3
    color: isChosen ? "#24466d" : mouse.hovered ? "#262a30" : "#1d2024"
    border.color: isChosen ? Look.accent : "transparent"

    HoverHandler { id: mouse }
    TapHandler { onTapped: root.picked() }

    Rectangle {
        x: 8
        y: 8
        width: 9
        height: 9
        radius: 5
        color: !root.cab.live ? Look.bad : root.cab.paused ? Look.warning : Look.good
    }

    ColumnLayout {
        anchors { fill: parent; leftMargin: 24; rightMargin: 8; topMargin: 4; bottomMargin: 3 }
        spacing: 0

        RowLayout {
            spacing: 8

            Plain { Layout.fillWidth: true; font.bold: true; text: root.cab.name }
            Plain { visible: root.cab.live; text: root.cab.speed }

            Plain {
                Layout.preferredWidth: 26
                visible: root.cab.live
                font.bold: true
                color: ["TR", "PT", "SF"].includes(text) ? Look.bad : palette.windowText
                text: root.cab.mode
            }

            Plain {
                Layout.preferredWidth: 62
                visible: root.cab.live
                horizontalAlignment: Text.AlignRight
                color: Look.ofOutcome(root.cab.outcome)
                text: root.cab.marks
            }
        }

        RowLayout {
            spacing: 8

            Plain {
                Layout.fillWidth: true
                font.pixelSize: 12
                color: !root.cab.live ? Look.bad : root.cab.paused ? Look.warning : Look.dim
                text: root.cab.status
            }

            Plain {
                visible: root.cab.live
                font.pixelSize: 12
                color: Look.dim
                text: visible ? Look.metres(root.cab.place) : ""
            }
        }

        Item {
            id: strip

            readonly property real run: Math.max(0, Math.min(1, root.cab.place / root.cab.length || 0)) * width

            Layout.fillWidth: true
            Layout.fillHeight: true
            opacity: root.cab.live ? 1 : 0

            Rectangle { anchors.verticalCenter: parent.verticalCenter; width: strip.width; height: 2; color: Look.rail }
            Rectangle { anchors.verticalCenter: parent.verticalCenter; width: strip.run; height: 2; color: Look.accent }

            Rectangle {
                objectName: "train"
                anchors.verticalCenter: parent.verticalCenter
                x: strip.run - width / 2
                width: 10
                height: 6
                radius: 2
                color: "white"
            }
        }
    }
}
