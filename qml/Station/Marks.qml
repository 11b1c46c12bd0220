pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Controls.Fusion
import QtQuick.Layouts
import "Look.js" as Look

// The chosen trainee's criteria, each with pass or fail so far.
ListView {
    id: root

    required property var criteria

    clip: true
    spacing: 3
    boundsBehavior: Flickable.StopAtBounds
    model: criteria.length
    ScrollBar.vertical: ScrollBar { policy: root.contentHeight > root.height ? ScrollBar.AlwaysOn : ScrollBar.AlwaysOff }

    delegate: RowLayout {
        id: row

        required property int index
        readonly property var criterion: root.criteria[index] ?? { text: "", outcome: "open" }

        width: root.width - 10

        Plain {
            Layout.preferredWidth: 36
            Layout.alignment: Qt.AlignTop
            font.bold: true
            color: Look.ofOutcome(row.criterion.outcome)
            text: row.criterion.outcome
            font.capitalization: Font.Capitalize
        }

        Plain { Layout.fillWidth: true; wrapMode: Text.Wrap; text: row.criterion.text }
    }
}
