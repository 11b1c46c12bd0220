pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// A straight instrument, under its name and its digits.
Item {
    id: root

    required property string name
    required property Reading reading
    required property color color
    // The bar has this many pieces, with a number at each joint.
    required property int pieces

    width: 262
    height: 56

    Label { y: 14; width: 165; indent: 0; capitalHeight: 11; color: Inks.caption; text: root.name }

    Label {
        x: 170
        y: 11
        width: root.width - 28 - x
        indent: 0
        alignment: Text.AlignRight
        capitalHeight: 17
        color: root.reading.known ? Inks.reading : Inks.faint
        text: root.reading.digits
    }

    Label {
        x: root.width - 22
        y: 14.5
        indent: 0
        capitalHeight: 10
        color: Inks.caption
        text: root.reading.unit
    }

    Repeater {
        model: root.pieces

        Block {
            id: piece

            required property int index

            x: Theme.snap(index * (root.width + 2) / root.pieces)
            y: Theme.snap(28)
            width: Theme.snap((index + 1) * (root.width + 2) / root.pieces) - Theme.snap(2) - x
            height: Theme.snap(9)
            color: Inks.track

            Block {
                width: Theme.snap(piece.width * Math.max(0, Math.min(1, root.reading.place * root.pieces - piece.index)))
                height: piece.height
                visible: width > 0
                color: root.color
            }
        }
    }

    // The cursor tells a zero from an unknown value.
    Block {
        x: Theme.snap(root.reading.place * (root.width - width))
        y: Theme.snap(26)
        width: Theme.snap(3)
        height: Theme.snap(13)
        visible: root.reading.known
        color: Inks.reading
    }

    Repeater {
        model: root.pieces + 1

        Label {
            required property int index

            x: Math.max(0, Math.min(root.width - width, index * root.width / root.pieces - width / 2))
            y: 49
            width: 30
            indent: 0
            alignment: index === 0 ? Text.AlignLeft : index === root.pieces ? Text.AlignRight : Text.AlignHCenter
            capitalHeight: 8
            color: root.reading.known ? Inks.caption : Inks.faint
            text: root.reading.to * index / root.pieces
        }
    }
}
