import QtQuick

// Where a designer's own part goes. Its owner hides the standard one while this is `active`.
Loader {
    // The property of DisplayArea that holds the part.
    required property string name
    // An object with the values that the part may require. It is created only for a part.
    property Component inputs: null
    // Whether the part gets the size of this slot. If not, only the position counts.
    property bool fills
    // The nearest DisplayArea that has such a part. It is known by a property, as in Area.qml.
    readonly property var giver: {
        for (let around = parent; around; around = around.parent) {
            // qmllint disable missing-property
            if (around.faultyParts && around[name] && !around.faultyParts.includes(name))
                return around;
            // qmllint enable missing-property
        }
        return null;
    }

    active: giver !== null
    visible: active
    source: active ? Qt.resolvedUrl("OwnPart.qml") : ""
}
