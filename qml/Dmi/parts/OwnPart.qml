import QtQuick

// A designer's part in its PartSlot. As a Repeater's delegate, it gets the inputs that it requires,
// and Qt names the designer's line if it requires any other.
Item {
    id: root

    readonly property var slot: parent
    readonly property string holdsPart: slot?.name ?? ""

    Loader {
        id: inputs

        sourceComponent: root.slot?.inputs ?? null
    }

    Repeater {
        model: inputs.item
        delegate: root.slot?.part ?? null
        onItemAdded: (index, part) => {
            // A slot that is anchored to nothing is a point, from which the part places itself.
            if (root.slot.anchors.fill)
                part.anchors.fill = root;
            root.slot.filled = true;
        }
        onItemRemoved: if (root.slot) root.slot.filled = false
    }
}
