import QtQuick
import Dmi

// A designer's own component, with ButtonModel as the type of a property.
Area {
    id: root

    required property ButtonModel button

    width: 40
    height: 40

    Block { anchors.fill: parent; color: root.button.enabled ? Theme.green : Theme.red }
    TouchSurface { button: root.button }
}
