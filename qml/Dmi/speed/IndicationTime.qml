import QtQuick
import Dmi

// Area A1: the time to indication (8.2.2.5), or in LS the lowest supervised speed (8.2.1.7).
Area {
    width: 54
    height: 54

    // Its edges are whole pixels, since releases of Qt round half a pixel differently.
    component Square: Block {
        required property real side

        x: Theme.snap(27 - side / 2)
        y: x
        width: Theme.snap(27 + side / 2) - x
        height: width
        visible: Target.timeToIndicationStep > 0
    }

    Square {
        side: 50
        color: Theme.darkGrey
    }

    Square {
        side: 5 * Target.timeToIndicationStep
        color: Theme.white
    }

    Icon { name: Target.lowestSpeedDigits ? "LS01" : "" }

    Label {
        anchors.fill: parent
        alignment: Text.AlignHCenter
        text: Target.lowestSpeedDigits
    }
}
