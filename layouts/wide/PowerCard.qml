import QtQuick
import Dmi

// Traction and line voltage.
Card {
    id: root

    readonly property Reading traction: Reading { sent: Extras.values.Traction; from: -100; to: 100; decimals: 0; unit: "%" }

    Dial {
        x: root.width / 2
        y: 150
        name: root.traction.known && root.traction.sent < 0 ? qsTr("Braking") : qsTr("Traction")
        reading: root.traction
        pieces: 8
        color: root.traction.sent < 0 ? Inks.braking : Inks.power
    }

    Meter {
        x: 20
        y: 306
        name: qsTr("Line voltage")
        reading: Reading { sent: Extras.values.LineVoltage; to: 30; unit: "kV" }
        pieces: 6
        color: Inks.power
    }
}
