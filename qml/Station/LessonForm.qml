import QtQuick
import QtQuick.Controls.Fusion
import QtQuick.Dialogs
import QtQuick.Layouts
import Dmi.Private
import "Look.js" as Look

// Chooses a lesson and the place at which it starts, and hands it out.
ColumnLayout {
    id: root

    required property StationModel controls
    required property bool canOrder
    property alias place: start.text

    RowLayout {
        Choice {
            objectName: "lessons"
            Layout.fillWidth: true
            model: root.controls.lessons
            displayText: root.controls.lessons[root.controls.lesson] ?? ""
            currentIndex: count ? root.controls.lesson : -1
            onActivated: index => root.controls.lessonPicked(index)
        }

        Button { objectName: "open"; Layout.preferredWidth: 64; text: "Open…"; onClicked: files.open() }
    }

    Plain {
        Layout.fillWidth: true
        Layout.preferredHeight: 44
        font.pixelSize: 12
        color: Look.dim
        wrapMode: Text.Wrap
        maximumLineCount: 3
        text: root.controls.briefing
    }

    RowLayout {
        Label { text: "Start at" }
        TextField { id: start; objectName: "start"; Layout.preferredWidth: 72; placeholderText: "0"; maximumLength: 12; horizontalAlignment: Text.AlignRight }
        Label { Layout.fillWidth: true; text: "m" }
        Button { objectName: "handOut"; text: "Hand out"; enabled: root.canOrder; onClicked: root.controls.handedOut(start.text) }
    }

    FileDialog {
        id: files

        objectName: "files"
        title: "Open a lesson"
        nameFilters: ["Lessons and lines (*.toml *.TOML)", "All files (*)"]
        onAccepted: root.controls.lessonOpened(selectedFile)
    }
}
