import QtQuick
import Dmi

// Areas G1 to G5 with the objects of Automatic Train Operation (8.5). Draw it over their borders.
Area {
    id: root

    // Whether the status and the skip symbol are buttons, or only echo soft keys.
    property bool touchable: true
    // Whether the status alone fills this area, for a screen that has no area G.
    property bool statusOnly

    width: 246
    height: 50
    bordered: false

    AtoLoader {
        area: root
        Component.onCompleted: setSource("AtoObjects.qml", { row: root })
    }
}
