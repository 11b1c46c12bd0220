import QtQuick
import QtQuick.Controls.Fusion
import QtQuick.Dialogs
import QtQuick.Layouts
import Dmi.Private

// Chooses a scenario or a recording, and a moment of it.
RowLayout {
    id: root

    required property WorkbenchModel controls
    required property PlaybackModel playback

    function clock(seconds: real): string {
        return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds) % 60).padStart(2, "0")}`;
    }

    spacing: 10

    ComboBox {
        objectName: "runs"
        Layout.preferredWidth: 170
        model: root.controls.runs
        displayText: root.controls.runs[root.controls.run] ?? ""
        currentIndex: root.controls.run
        onActivated: index => root.controls.runPicked(index)
    }

    Button { text: "Open…"; onClicked: files.open() }
    Button { objectName: "play"; text: root.playback.playing ? "Pause" : "Play"; onClicked: root.playback.toggled() }

    Slider {
        objectName: "scrubber"
        Layout.fillWidth: true
        to: root.playback.length
        stepSize: 1
        value: root.playback.position
        onMoved: root.playback.sought(value)
    }

    Label { text: `${root.clock(root.playback.position)} / ${root.clock(root.playback.length)}` }

    FileDialog {
        id: files

        objectName: "files"
        title: "Open a scenario or a recording"
        onAccepted: root.controls.runOpened(selectedFile)
    }
}
