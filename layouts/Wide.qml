import QtQuick
import Dmi
import "wide"

// The standard display beside a train's own instruments, for a screen of 1280x480.
Rectangle {
    readonly property string defaultTheme: "slate"

    width: 1280
    height: 480
    color: Theme.background

    TouchDisplay {
        pointer: Blade {}
        pointerHub: Hub {}
    }

    PowerCard { x: 652; y: 15 }
    AirCard { x: 966; y: 15 }
}
