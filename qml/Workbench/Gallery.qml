pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Controls.Fusion
import QtQuick.Layouts
import Dmi.Private

// The list of situations, with a filter.
ColumnLayout {
    id: root

    required property WorkbenchModel controls
    readonly property var matches: controls.situations.filter(
        ({ group, name }) => `${group} ${name}`.toLowerCase().includes(filter.text.trim().toLowerCase()))
    readonly property int currentRow: matches.findIndex(match => match.number === controls.situation)

    function step(rows: int): void {
        const row = currentRow + rows;
        if (row >= 0 && row < matches.length)
            controls.situationPicked(matches[row].number);
    }

    Keys.onUpPressed: step(-1)
    Keys.onDownPressed: step(1)

    TextField {
        id: filter

        objectName: "filter"
        Layout.fillWidth: true
        placeholderText: "Find a situation"
        onAccepted: root.step(1)
    }

    ListView {
        id: list

        objectName: "gallery"
        Layout.fillWidth: true
        Layout.fillHeight: true
        clip: true
        focus: true
        keyNavigationEnabled: false
        currentIndex: count ? root.currentRow : -1
        highlightMoveDuration: 0
        highlightResizeDuration: 0
        boundsBehavior: Flickable.StopAtBounds
        model: root.matches
        ScrollBar.vertical: ScrollBar { policy: ScrollBar.AlwaysOn }

        delegate: Column {
            id: row

            required property int index
            required property int number
            required property string group
            required property string name

            Label {
                visible: root.matches[row.index - 1]?.group !== row.group
                topPadding: 10
                bottomPadding: 4
                font.bold: true
                text: row.group
            }

            ItemDelegate {
                objectName: row.name
                width: list.width - 12
                height: 24
                leftPadding: 10
                highlighted: row.number === root.controls.situation
                text: row.name
                onClicked: {
                    list.forceActiveFocus();
                    root.controls.situationPicked(row.number);
                }
            }
        }
    }
}
