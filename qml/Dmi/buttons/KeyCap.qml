import QtQuick
import Dmi

// A key's character with its letters, centred together (5.1.2.2.3a and g).
Item {
    id: root

    required property ButtonModel button
    readonly property color ink: button.enabled ? Theme.text : Theme.disabled

    Label {
        id: character

        x: (root.width - textWidth - (letters.text ? letters.indent + letters.textWidth : 0)) / 2
        height: root.height
        indent: 0
        capitalHeight: 16
        bold: text === "." // 5.1.2.1.5
        color: root.ink
        text: root.button.character
    }

    Label {
        id: letters

        x: character.x + character.textWidth
        // On the character's baseline.
        height: root.height + character.capitalHeight - capitalHeight
        indent: 4
        capitalHeight: text === "." ? 16 : 10
        bold: text === "."
        color: root.ink
        text: root.button.letters
    }
}
