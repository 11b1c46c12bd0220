pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// A round instrument. Its position is its centre.
Item {
    id: root

    required property string name
    required property Reading reading
    required property color color
    // The ring has this many pieces, with a number at each joint and finer marks between.
    required property int pieces
    property int marksInPiece: 5

    readonly property real sweep: 270
    readonly property real zeroAngle: angleOf(reading.zero)
    readonly property real angle: angleOf(reading.place)

    function angleOf(place: real): real {
        return (place - 0.5) * sweep;
    }

    Repeater {
        model: root.pieces

        Item {
            id: piece

            required property int index
            readonly property real from: root.angleOf(index / root.pieces) + 0.5
            readonly property real to: root.angleOf((index + 1) / root.pieces) - 0.5

            function within(angle: real): real {
                return Math.max(from, Math.min(to, angle));
            }

            Band { from: piece.from; to: piece.to; inner: 117; outer: 126; color: Inks.track }

            Band {
                from: piece.within(Math.min(root.zeroAngle, root.angle))
                to: piece.within(Math.max(root.zeroAngle, root.angle))
                inner: 117
                outer: 126
                color: root.color
            }
        }
    }

    Repeater {
        model: root.pieces * root.marksInPiece + 1

        Rectangle {
            id: mark

            required property int index
            readonly property bool isLong: index % root.marksInPiece === 0

            x: -width / 2
            y: -112
            width: isLong ? 2 : 1
            height: isLong ? 10 : 5
            antialiasing: true
            color: isLong && root.reading.known ? Inks.caption : Inks.faint
            transform: Rotation {
                origin.x: -mark.x
                origin.y: -mark.y
                angle: root.angleOf(mark.index / root.pieces / root.marksInPiece)
            }
        }
    }

    Repeater {
        model: root.pieces + 1

        Label {
            required property int index
            readonly property real turn: root.angleOf(index / root.pieces) * Math.PI / 180

            x: 85 * Math.sin(turn)
            y: -87 * Math.cos(turn)
            alignment: Text.AlignHCenter
            capitalHeight: 11
            color: root.reading.known ? Inks.caption : Inks.faint
            text: Math.abs(root.reading.from + (root.reading.to - root.reading.from) * index / root.pieces)
        }
    }

    // The needle is a nose on the hub and a cursor on the ring, so that it never hides a number.
    Item {
        visible: root.reading.known
        rotation: root.angle

        Figure { x: -6; y: -68; width: 12; height: 23; color: root.color; outline: "M0 23L5.4 0h1.2L12 23z" }
        Figure { x: -3; y: -130; width: 6; height: 30; color: Inks.reading; outline: "M0 0h6L4 30h-2z" }
    }

    Disc { radius: 46; color: root.reading.known ? root.color : Inks.track }
    Disc { radius: 44; color: Theme.background }

    Label {
        x: -39
        y: -6
        width: 78
        alignment: Text.AlignHCenter
        capitalHeight: 21
        color: root.reading.known ? Inks.reading : Inks.faint
        text: root.reading.digits
    }

    Label {
        y: 22
        alignment: Text.AlignHCenter
        capitalHeight: 10
        color: Inks.caption
        text: root.reading.unit
    }

    Label {
        x: -80
        y: 108
        width: 160
        alignment: Text.AlignHCenter
        capitalHeight: 13
        color: Inks.caption
        text: root.name
    }
}
