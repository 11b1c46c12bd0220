import QtQuick
import Dmi

// The question box in area D (8.2.3.3).
Area {
    id: root

    property bool touchable: true

    width: 244
    height: 50
    bordered: false
    visible: Buttons.trackAheadFree.shown

    FieldBox {
        width: 162
        height: 50
        color: Theme.field

        Icon { name: "DR02" }
    }

    AnswerButton {
        x: 162
        width: 82
        height: 50
        button: Buttons.trackAheadFree
        touchable: root.touchable
    }
}
