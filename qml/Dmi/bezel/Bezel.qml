pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// A housing with the 24 hard keys. Its origin is the display's top left corner.
// Its size is the display's. Around a small one, the keys keep the places that they have at 640x480.
Item {
    id: root

    // The housing's outer edge.
    required property rect extent
    // Without soft keys the F and H keys do nothing, and are drawn as disabled.
    required property bool softKeys
    property bool themeKey
    readonly property color color: Theme.bezel

    signal pressed(string name)
    signal released(string name)
    signal cancelled(string name)

    component Key: BezelKey {
        onKeyDown: root.pressed(name)
        onKeyUp: root.released(name)
        onKeyLeft: root.cancelled(name)
    }

    component Side: Block {
        color: root.color
    }

    component DeskKey: Key {
        required property int row

        x: -70
        y: 4 + row * 60
        width: 58
        height: 52
    }

    width: 640
    height: 480

    Side { x: root.extent.x; y: root.extent.y; width: root.extent.width; height: -y }
    Side { x: root.extent.x; y: root.height; width: root.extent.width; height: root.extent.bottom - y }
    Side { x: root.extent.x; y: root.extent.y; width: -x; height: root.extent.height }
    Side { x: root.width; y: root.extent.y; width: root.extent.right - x; height: root.extent.height }

    Repeater {
        model: 10

        Key {
            required property int index

            x: 4 + index * 64
            y: Math.max(root.height, 480) + 12
            width: 56
            height: 52
            name: "F" + (index + 1)
            caption: name
            enabled: root.softKeys
        }
    }

    Repeater {
        model: 6

        Key {
            required property int index

            x: Math.max(root.width, 640) + 12
            y: 32 + index * 64
            width: 56
            height: index === 5 ? 74 : 56
            name: "H" + (index + 2)
            caption: name
            enabled: root.softKeys
        }
    }

    DeskKey { row: 0; name: "brighten"; symbol: "SE01"; caption: "+" }
    DeskKey { row: 1; name: "dim"; symbol: "SE01"; caption: "−" }
    DeskKey { row: 2; name: "autoBrightness"; symbol: "SE01"; caption: "A" }
    DeskKey { row: 3; name: "louder"; symbol: "SE02"; caption: "+" }
    DeskKey { row: 4; name: "quieter"; symbol: "SE02"; caption: "−" }
    DeskKey { row: 5; name: "language"; symbol: "SE03" }
    DeskKey { row: 6; name: "speedInfo"; symbol: "DR01" }
    DeskKey { row: 7; name: "ack"; symbol: "DR04" }
    DeskKey { row: 8; name: "theme"; caption: "Aa"; y: root.height + 12; visible: root.themeKey }
}
