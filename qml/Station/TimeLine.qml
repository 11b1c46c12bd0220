pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Controls.Fusion
import QtQuick.Layouts
import Dmi.Private
import "Look.js" as Look

// Pauses the run, and takes it back to a moment that is picked on its time line.
ColumnLayout {
    id: root

    required property StationModel controls
    required property var cab
    required property bool canOrder
    readonly property var moments: controls.moments
    readonly property real now: cab.time ?? 0
    readonly property int chosen: controls.chosen
    // The moment to go back to, or -1.
    property real picked: -1
    property string pointedAt

    function along(seconds: real): real {
        return 8 + Math.min(1, seconds / now || 0) * (track.width - 16);
    }

    spacing: 2
    onChosenChanged: picked = -1
    onMomentsChanged: pointedAt = ""
    onNowChanged: if (picked > now) picked = -1

    Item {
        id: track

        Layout.fillWidth: true
        implicitHeight: 34

        MouseArea {
            function pick(x: real): void {
                root.picked = Math.floor(Math.max(0, Math.min(1, (x - 8) / (width - 16))) * root.now);
            }

            objectName: "timeLine"
            anchors.fill: parent
            enabled: root.cab.live
            onPressed: mouse => pick(mouse.x)
            onPositionChanged: mouse => pick(mouse.x)
        }

        Rectangle { x: 8; y: 20; width: track.width - 16; height: 6; radius: 3; color: root.cab.live ? "#2f6fb5" : Look.rail }

        Repeater {
            model: root.moments.length

            MouseArea {
                id: mark

                required property int index
                readonly property var moment: root.moments[index] ?? { time: 0, text: "", kind: "" }

                objectName: `moment ${index}`
                x: root.along(moment.time) - width / 2
                z: moment.kind === "mode" ? 0 : 1
                width: 12
                height: 15
                hoverEnabled: true
                cursorShape: Qt.PointingHandCursor
                onContainsMouseChanged: root.pointedAt = containsMouse ? `${Look.clock(moment.time)}  ${moment.text}` : ""
                onClicked: root.picked = Math.max(0, Math.floor(moment.time) - 10)  // Time to get ready.

                Rectangle {
                    anchors.centerIn: parent
                    width: mark.moment.kind === "mode" ? 6 : 9
                    height: width
                    rotation: 45
                    antialiasing: true
                    color: ({ mode: Look.dim, trip: Look.bad })[mark.moment.kind] ?? Look.warning
                }
            }
        }

        Rectangle { x: root.along(root.picked) - 3; y: 14; visible: root.picked >= 0; width: 6; height: 18; radius: 2; color: "white" }
    }

    RowLayout {
        spacing: 6

        Button { objectName: "pause"; text: "Pause"; enabled: root.canOrder && (root.controls.forAll || !root.cab.paused); onClicked: root.controls.paused(true) }
        Button { objectName: "resume"; text: "Drive on"; enabled: root.canOrder && (root.controls.forAll || !!root.cab.paused); onClicked: root.controls.paused(false) }

        Button {
            objectName: "goBack"
            Layout.preferredWidth: 130
            text: root.picked < 0 ? "Go back" : `Go back to ${Look.clock(root.picked)}`
            enabled: root.canOrder && root.picked >= 0
            onClicked: {
                root.controls.wentBack(root.picked);
                root.picked = -1;
            }
        }

        Plain {
            Layout.fillWidth: true
            leftPadding: 4
            color: root.pointedAt ? palette.windowText : Look.dim
            text: root.pointedAt || (root.cab.live && root.picked < 0 ? "Click the time line to pick a moment" : "")
        }

        Plain { rightPadding: 8; font.bold: true; text: root.cab.live ? Look.clock(root.now) : "" }
    }
}
