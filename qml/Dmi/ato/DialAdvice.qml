import QtQuick
import Dmi

// ATO's advice in area B.
Area {
    id: root

    bordered: false

    // 8.5.10: area B8.
    SymbolArea { x: 122; y: 198; width: 36; height: 36; bordered: false; symbol: Ato.coastingSymbol }

    // 8.5.9
    Figure {
        visible: Ato.adviceSpeed >= 0
        x: root.width / 2 + 111 * Math.sin(Ato.adviceAngle * Math.PI / 180) - 5
        y: root.height / 2 - 111 * Math.cos(Ato.adviceAngle * Math.PI / 180) - 5
        width: 10
        height: 10
        color: Theme.mediumGrey
        outline: "M0 5a5 5 0 0 1 10 0a5 5 0 0 1 -10 0z"
    }
}
