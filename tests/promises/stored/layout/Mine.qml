import QtQuick
import Dmi

// A designer's own layout. It draws the text messages itself, and answers a request by signals.
Rectangle {
    id: root

    readonly property ButtonModel answer: Buttons.ack
    readonly property list<ButtonModel> menu: [Buttons.main, Buttons.dataView]
    readonly property var gestures: [
        ["cancelled", name => Buttons.cancelled(name)],
        ["slid off", name => { Buttons.slid(name, false); Buttons.released(name); }],
        ["released", name => { Buttons.slid(name, true); Buttons.released(name); }]
    ]
    property int gesturesMade: 0
    property bool holding: false

    width: 640
    height: 480
    color: Theme.background
    Component.onCompleted: Messages.boxMeasured(2, 600, small.font, small.font)

    Speedometer { x: 54; y: 15 }
    Movable { area: "B7"; home: Qt.point(290, 271); ModeArea {} }
    Lamp { x: 400; y: 20; button: root.answer }
    Lamp { x: 450; y: 20; button: root.menu[1] }

    // A bar with a cell for each km/h, in the pointer's colour.
    Block { x: 400; y: 100; width: Math.max(Speed.train, 0); height: 20; color: Theme.colour(Speed.pointerColour) }
    Block { x: 400; y: 130; width: Theme.snap(Math.max(Speed.permitted, 0)); height: 20; color: Theme.blue }
    Text { id: small; font.family: Theme.fontFamily; font.pixelSize: Theme.fontSize(10) }

    // A mark for each line of text, and one where each gradient ends, at 20 m to the cell.
    Repeater {
        model: Messages.lines
        Block {
            required property int index
            required property string wording
            x: 400; y: 200 + 20 * index; width: wording.length; height: 10; color: Theme.white
        }
    }
    Repeater {
        model: Planning.gradients
        Block {
            required property real end
            required property bool downhill
            x: 400 + end / 20; y: 300; width: 4; height: 4; color: downhill ? Theme.lightRed : Theme.lightGreen
        }
    }

    Connections {
        target: Buttons
        function onReleased(name: string): void { console.log("heard the release of", name, root.gesturesMade); }
    }
    Connections {
        target: Status
        function onModeChanged(): void { if (Status.mode) console.log("the mode is", Status.mode); }
    }
    Timer {
        interval: 20
        repeat: true
        running: Status.mode === "SH" && root.answer.enabled && root.gesturesMade < root.gestures.length
        onTriggered: {
            root.holding = !root.holding;
            if (root.holding) {
                Buttons.touched(root.answer.objectName);
            } else {
                const [title, finish] = root.gestures[root.gesturesMade++];
                console.log(title, "while the request is", Status.request);
                finish(root.answer.objectName);
            }
        }
    }
}
