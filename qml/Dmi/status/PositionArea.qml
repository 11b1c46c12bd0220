import QtQuick
import Dmi

// Area G12: the geographical position (8.4.4).
SymbolArea {
    id: root

    property bool touchable: true

    width: 120
    height: 50
    bordered: !(touchable && Buttons.position.pressed)
    symbol: touchable && !Status.positionMetres ? Buttons.position.symbol : ""

    Block {
        width: root.snappedWidth
        height: root.snappedHeight
        visible: Status.positionMetres !== ""
        color: Theme.grey

        Label {
            id: kilometres

            x: (root.width - textWidth - metres.indent - metres.textWidth) / 2
            height: root.height
            indent: 0
            color: Theme.inkOn(Theme.black, Theme.grey)
            text: Status.positionKilometres
        }

        Label {
            id: metres

            x: kilometres.x + kilometres.textWidth
            // On the kilometres' baseline.
            height: root.height + kilometres.capitalHeight - capitalHeight
            indent: 5
            capitalHeight: 10
            color: Theme.inkOn(Theme.black, Theme.grey)
            text: Status.positionMetres
        }
    }

    TouchSurface {
        visible: root.touchable
        button: Buttons.position
    }
}
