import QtQuick
import Dmi

// Traction, line voltage and the buttons.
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

    Tile {
        x: 20
        y: 380
        action: ExtraButton { name: "Sand"; value: 1; releaseValue: 0; key: "F9"; text: qsTr("Sand") }
        picture: "M3 1h18l-7 9v3h-4v-3zM11 15h2v2h-2zM8 18h2v2h-2zM14 18h2v2h-2zM5 21h2v2h-2zM11 21h2v2h-2zM17 21h2v2h-2z"
    }

    Tile {
        id: dayTile

        // The theme to return to.
        property string night: "standard"

        x: 156
        y: 380
        action: ExtraButton {
            key: "F10"
            text: Theme.name === "day" ? qsTr("Night") : qsTr("Day")
            available: Theme.names.includes(Theme.name === "day" ? dayTile.night : "day")
            onActivated: {
                if (Theme.name === "day") {
                    Theme.choose(dayTile.night);
                } else {
                    dayTile.night = Theme.name;
                    Theme.choose("day");
                }
            }
        }
        picture: "M1 12a11 11 0 0 1 22 0a11 11 0 0 1 -22 0zM12 3v18a9 9 0 0 0 0 -18z"
    }
}
