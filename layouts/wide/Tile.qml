import QtQuick
import Dmi

// The face of an own button: a picture, a text, and the name of its hard key.
Rectangle {
    id: root

    // It has no size of its own, so it does not draw the standard face.
    required property ExtraButton action
    // An SVG path within 24x24 cells.
    required property string picture

    readonly property ButtonModel button: action.button
    readonly property color ink: button.pressed ? Theme.background : button.enabled ? Inks.reading : Inks.faint

    width: 126
    height: 52
    radius: 8
    color: button.pressed ? Inks.power : button.enabled ? Inks.track : Inks.between(Inks.card, Inks.track, 0.4)

    Figure { x: 12; y: 14; width: 24; height: 24; color: root.ink; outline: root.picture }
    Label { x: 46; y: 19; width: 74; indent: 0; capitalHeight: 11; color: root.ink; text: root.button.label }

    Label {
        x: 46
        y: 36
        indent: 0
        capitalHeight: 8
        color: root.button.enabled && !root.button.pressed ? Inks.caption : root.ink
        text: root.action.key
    }

    TouchSurface { button: root.button }
}
