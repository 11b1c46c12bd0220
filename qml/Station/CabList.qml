pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Controls.Fusion
import QtQuick.Dialogs
import QtQuick.Layouts
import Dmi.Private

// The class, with the controls that add a cab and save the summary.
ColumnLayout {
    id: root

    required property StationModel controls
    required property var cabs

    spacing: 6

    RowLayout {
        Label { Layout.fillWidth: true; font.pixelSize: 17; text: "Class" }

        Button {
            objectName: "save"
            Layout.preferredWidth: 124
            text: "Save summary…"
            enabled: root.cabs.length > 0
            onClicked: folders.open()
        }
    }

    ListView {
        id: list

        Layout.fillWidth: true
        Layout.fillHeight: true
        clip: true
        spacing: 3
        activeFocusOnTab: true
        boundsBehavior: Flickable.StopAtBounds
        // A number as the model keeps the rows, and the scrolling, while their values change.
        model: root.cabs.length
        ScrollBar.vertical: ScrollBar {}
        Keys.onUpPressed: root.controls.cabPicked(Math.max(root.controls.chosen - 1, 0))
        Keys.onDownPressed: root.controls.cabPicked(Math.min(root.controls.chosen + 1, count - 1))

        delegate: CabRow {
            required property int index

            objectName: `cab ${index}`
            width: list.width
            height: Math.max(45, Math.min(56, Math.floor((list.height + list.spacing) / list.count) - list.spacing))
            cab: root.cabs[index] ?? { name: "", live: false, status: "", speed: "", mode: "", marks: "" }
            isChosen: index === root.controls.chosen
            onPicked: {
                list.forceActiveFocus();
                root.controls.cabPicked(index);
            }
        }
    }

    RowLayout {
        TextField {
            id: address

            readonly property int classSize: root.cabs.length

            objectName: "address"
            Layout.fillWidth: true
            placeholderText: "A cab's address"
            maximumLength: 300
            onAccepted: root.controls.cabAdded(text)
            onClassSizeChanged: clear()  // A refused address stays, to be corrected.
        }

        Button { objectName: "add"; Layout.preferredWidth: 56; text: "Add"; enabled: address.text !== ""; onClicked: root.controls.cabAdded(address.text) }
        Button { objectName: "remove"; Layout.preferredWidth: 70; text: "Remove"; enabled: root.controls.chosen >= 0; onClicked: root.controls.cabRemoved(root.controls.chosen) }
    }

    FolderDialog {
        id: folders

        objectName: "folders"
        title: "Choose a folder for the class's summary"
        onAccepted: root.controls.summarySaved(selectedFolder)
    }
}
