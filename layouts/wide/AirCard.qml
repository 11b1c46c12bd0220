import QtQuick
import Dmi

// The air brake's pressures.
Card {
    id: root

    Dial {
        x: root.width / 2
        y: 150
        name: qsTr("Brake pipe")
        reading: Reading { sent: Extras.values.BrakePipe; to: 6; unit: "bar" }
        pieces: 6
        color: Inks.air
    }

    Meter {
        x: 20
        y: 306
        name: qsTr("Brake cylinder")
        reading: Reading { sent: Extras.values.BrakeCylinder; to: 5; unit: "bar" }
        pieces: 5
        color: Inks.braking
    }

    Meter {
        x: 20
        y: 380
        name: qsTr("Main reservoir")
        reading: Reading { sent: Extras.values.MainReservoir; to: 12; unit: "bar" }
        pieces: 6
        color: Inks.air
    }
}
