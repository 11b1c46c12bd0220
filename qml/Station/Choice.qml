pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Controls.Fusion

// A list to choose from, whose texts may come from a file.
ComboBox {
    id: root

    delegate: ItemDelegate {
        id: row

        required property int index
        required property string modelData

        width: root.popup.availableWidth
        height: 26
        highlighted: root.highlightedIndex === index
        contentItem: Plain { text: row.modelData; verticalAlignment: Text.AlignVCenter }
    }
}
