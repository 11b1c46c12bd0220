import QtQuick

// The base of the stand-ins in this folder. The display never loads them, as it registers the
// Python classes in their place. In a plain viewer they fill themselves with sample data.
QtObject {
    id: root

    property bool filled

    function fillWithSample(): void {
        // The display does load those of a copy of the module, and has set `inDisplay`.
        if (!filled && typeof inDisplay === "undefined") // qmllint disable unqualified
            Qt.createComponent("../preview/Sample.qml").createObject(root);
    }

    Component.onCompleted: Qt.callLater(fillWithSample)
}
