import QtQuick
import Dmi

// What AtoArea shows.
Area {
    id: root

    required property AtoArea row

    bordered: false

    // 8.5.2
    Switch {
        width: root.row.statusOnly ? root.width : 49
        touchable: root.row.touchable
        symbol: Ato.statusSymbol
        button: Buttons.ato
    }

    Area {
        bordered: false
        visible: !root.row.statusOnly

        // 8.5.4 to 8.5.6
        Cell { x: 49; symbol: Ato.accuracySymbol }
        Cell { x: 98; symbol: Ato.holdSymbol }
        Cell { x: 147; symbol: Ato.doorSymbol }

        // 8.5.5.4 to 6, in the heights of 5.1.2.2.3d and e.
        Label {
            id: seconds

            x: 98
            width: 49
            // On the minutes' baseline.
            height: 50 + 12 - capitalHeight
            alignment: Text.AlignRight
            indent: Ato.dwellMinutes ? 11 : 18
            capitalHeight: Ato.dwellMinutes ? 10 : 12
            text: Ato.dwellMinutes ? ":" + Ato.dwellSeconds : Ato.dwellSeconds
        }

        Label {
            x: 100
            width: 47
            height: 50
            alignment: Text.AlignRight
            indent: seconds.indent + seconds.textWidth
            text: Ato.dwellMinutes
        }

        // 8.5.7: G2 to G4 are one area.
        Cover {
            x: 49
            width: 147
            visible: Ato.nextStop !== "" || Ato.arrivalTime !== ""

            Line { y: 1; text: Ato.nextStop }
            Line { y: 25; text: Ato.arrivalTime }
        }

        // 8.5.8
        Switch {
            x: 196
            width: 50
            touchable: root.row.touchable
            symbol: Ato.skipSymbol
            button: Buttons.skipStop
        }
    }

    component Cell: SymbolArea {
        width: 49
        height: 50
        bordered: false
    }

    component Line: Label {
        width: 147
        height: 24
        alignment: Text.AlignHCenter
    }

    // It hides the borders beneath it.
    component Cover: Area {
        id: cover

        height: 50

        Block { width: cover.snappedWidth; height: cover.snappedHeight; color: Theme.background }
    }

    // A symbol that is at times a button.
    component Switch: Cover {
        id: control

        required property string symbol
        required property ButtonModel button
        required property bool touchable
        readonly property bool isButton: touchable && button.shown

        visible: symbol !== ""
        bordered: !isButton

        Icon { name: control.isButton ? "" : control.symbol }
        PushButton { width: control.width; height: 50; visible: control.isButton; button: control.button }
    }
}
