import QtQuick

// A designer's part in its PartSlot. As a Repeater's delegate, it gets the inputs that it requires.
Item {
    id: root

    readonly property var slot: parent

    function fit(index: int, part: Item): void {
        if (slot.fills)
            part.anchors.fill = root;
    }

    function refuseIfFaulty(): void {
        if (slot.giver && !parts.itemAt(0))
            slot.giver.faultyParts.push(slot.name);
    }

    Loader {
        id: inputs

        sourceComponent: root.slot?.inputs ?? null
    }

    Repeater {
        id: parts

        model: inputs.item
        delegate: root.slot?.giver?.[root.slot.name] ?? null
        onItemAdded: (index, part) => root.fit(index, part)
    }
}
