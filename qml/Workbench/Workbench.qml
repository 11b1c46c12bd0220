pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Controls.Fusion
import QtQuick.Layouts
import Dmi.Private

// The window of `dmi design`. dmi/design/workbench.py puts a layout into each frame.
ApplicationWindow {
    id: root

    required property WorkbenchModel controls
    required property PlaybackModel playback

    title: "ETCS DMI workbench"
    width: Math.min(1560, Screen.desktopAvailableWidth)
    height: Math.min(790, Screen.desktopAvailableHeight)
    minimumWidth: 1000
    minimumHeight: 560
    font.family: "Arimo"
    font.pixelSize: 13
    palette {
        window: "#2b2e33"
        windowText: "#e4e6ea"
        base: "#16181b"
        text: "#e4e6ea"
        button: "#40444b"
        buttonText: "#e4e6ea"
        light: "#2b2e33"
        alternateBase: "#1d2024"
        placeholderText: "#8d929b"
        highlight: "#2f6fb5"
        highlightedText: "#ffffff"
    }

    RowLayout {
        anchors.fill: parent
        anchors.margins: 12
        spacing: 12

        Gallery { controls: root.controls; Layout.fillWidth: false; Layout.preferredWidth: 232 }

        ColumnLayout {
            spacing: 8

            RowLayout {
                spacing: 8

                Label {
                    Layout.fillWidth: true
                    elide: Text.ElideRight
                    textFormat: Text.PlainText
                    font.pixelSize: root.controls.problem ? 13 : 17
                    color: root.controls.problem ? "#ff8a80" : palette.windowText
                    text: root.controls.problem || root.controls.heading
                }

                CheckBox { objectName: "grid"; text: "Area grid"; onToggled: root.controls.gridToggled(checked) }
                Label { text: "Dial"; leftPadding: 8 }
                ComboBox { objectName: "dial"; model: root.controls.dials; currentIndex: root.controls.dial; onActivated: index => root.controls.dialPicked(index) }
                Label { text: "Language"; leftPadding: 8 }
                ComboBox { objectName: "language"; model: root.controls.languages; currentIndex: root.controls.language; onActivated: index => root.controls.languagePicked(index) }
            }

            PaneGrid {
                id: panes

                count: root.controls.layoutNames.length
                shapes: root.controls.shapes
                room: Qt.size(root.width - 270, root.height - 300)

                Repeater {
                    model: root.controls.layoutNames

                    Frame {}
                }
            }

            ColourWarnings { model: root.controls.colourWarnings; Layout.fillWidth: true }

            GroupBox {
                Layout.fillWidth: true
                title: "Play a scenario or a recording"

                Scrubber { controls: root.controls; playback: root.playback; anchors.fill: parent }
            }

            GroupBox {
                Layout.fillWidth: true
                title: "Set values by hand"

                HandValues { controls: root.controls; anchors.fill: parent }
            }
        }
    }

    component Frame: Item {
        id: frame

        required property int index
        required property string modelData

        Layout.fillWidth: true
        Layout.fillHeight: true
        // The spare room is shared out in proportion to these.
        Layout.preferredWidth: Math.min(panes.cells(index, 0), 4000) / 20
        Layout.preferredHeight: Math.min(panes.cells(index, 1), 4000) / 20
        Component.onCompleted: root.controls.frameCreated(index, holder)

        Label {
            readonly property string theme: root.controls.themeCaptions[frame.index] ?? ""

            width: frame.width
            elide: theme ? Text.ElideRight : Text.ElideMiddle
            textFormat: Text.PlainText
            color: keys.activeFocus ? palette.windowText : palette.placeholderText
            text: [frame.modelData, theme, keys.activeFocus ? "has the keyboard" : ""].filter(Boolean).join("  ·  ")
        }

        FocusScope {
            id: keys

            y: 20
            width: frame.width
            height: frame.height - y
            clip: true

            Item { id: holder; anchors.fill: parent }

            // This lies above the layout, so it sees every press. It passes them all on.
            Item {
                anchors.fill: parent

                PointHandler { onActiveChanged: if (active) keys.forceActiveFocus() }
            }
        }
    }
}
