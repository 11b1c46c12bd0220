import QtQuick

// Where a designer's own part goes. Its owner hides the standard one while this is `filled`.
Loader {
    // The property of DisplayArea that holds the part.
    required property string name
    // An object with the values that the part may require. It is created only for a part.
    property Component inputs
    // A part that cannot be created leaves this false, so the driver still gets the standard one.
    property bool filled
    // From the nearest DisplayArea that has one. Types are known by a property, as in Area.qml.
    readonly property Component part: {
        // qmllint disable missing-property
        for (let around = parent; around; around = around.parent) {
            if (around.givesParts && around[name])
                return around[name];
            if (around.holdsPart === name) // A part may be built on the standard one.
                break;
        }
        // qmllint enable missing-property
        return null;
    }

    source: part ? Qt.resolvedUrl("OwnPart.qml") : ""
    onItemChanged: if (!item) filled = false
}
