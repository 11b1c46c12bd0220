pragma ComponentBehavior: Bound

import QtQuick
import Dmi
import Dmi.Private

// Pause, seek and speed, below a replay. A run of the built-in simulator adds its lever and marks.
Item {
    id: root

    required property PlaybackModel playback

    function clock(seconds: real): string {
        const whole = Math.floor(seconds), twoDigits = number => String(number).padStart(2, "0");
        return `${Math.floor(whole / 3600)}:${twoDigits(Math.floor(whole / 60) % 60)}:${twoDigits(whole % 60)}`;
    }

    width: 640
    height: root.playback.hasCab ? 64 : 40

    Block { anchors.fill: parent; color: Theme.paspDark }

    Key {
        onClicked: root.playback.toggled()

        Figure {
            width: 40
            height: 40
            color: Theme.white
            outline: root.playback.playing ? "M13 11h5v18h-5zM22 11h5v18h-5z" : "M14 11L29 20L14 29z"
        }
    }

    Caption { x: 40; width: 126; text: `${root.clock(root.playback.position)} / ${root.clock(root.playback.length)}` }

    MouseArea {
        id: track

        function seek(mouse: MouseEvent): void {
            root.playback.sought(Math.max(0, Math.min(1, mouse.x / width)) * root.playback.length);
        }

        x: 176
        width: 334
        height: 40
        onPressed: mouse => seek(mouse)
        onPositionChanged: mouse => seek(mouse)

        Block { y: 18; width: track.width; height: 4; color: Theme.darkGrey }
        Block { y: 18; width: handle.x; height: 4; color: Theme.grey }

        Marks { y: 6; model: root.playback.events; color: Theme.yellow }
        Marks { y: 24; model: root.playback.faults; color: Theme.lightRed }

        Block {
            id: handle

            x: Theme.snap(root.playback.length ? (track.width - width) * root.playback.position / root.playback.length : 0)
            y: 10
            width: 6
            height: 20
            color: Theme.white
        }
    }

    Key { x: 520; onClicked: root.playback.speedStepped(-1); Caption { capitalHeight: 14; text: "\u2212" } }
    Caption { x: 560; text: `${root.playback.speed}\u00d7` }
    Key { x: 600; onClicked: root.playback.speedStepped(1); Caption { capitalHeight: 14; text: "+" } }

    Item {
        y: 38
        visible: root.playback.hasCab

        // The brake grows to the left of the middle, and traction to the right.
        Caption { x: 8; width: 44; height: 24; text: "Brake" }
        Block { x: 56; y: 7; width: 100; height: 10; color: Theme.darkGrey }

        Block {
            x: 106 + Math.min(root.playback.lever, 0) * 50
            y: 7
            width: Math.abs(root.playback.lever) * 50
            height: 10
            color: root.playback.lever < 0 ? Theme.orange : Theme.lightGreen
        }

        Block { x: 105; y: 4; width: 2; height: 16; color: Theme.white }
        Caption { x: 160; width: 44; height: 24; text: "Power" }
        Caption { x: 214; width: 126; height: 24; alignment: Text.AlignLeft; text: root.playback.driving }

        Item {
            x: 340
            width: 296
            height: 24
            clip: true

            Caption { width: 296; height: 24; alignment: Text.AlignLeft; color: Theme.yellow; text: root.playback.note }
        }
    }

    component Marks: Item {
        id: marks

        property alias model: each.model
        property color color

        Repeater {
            id: each

            Block {
                required property real modelData

                x: Theme.snap(2 + 328 * modelData / Math.max(root.playback.length, 0.1))
                width: 2
                height: 10
                color: marks.color
            }
        }
    }

    component Key: MouseArea {
        width: 40
        height: 40
        opacity: pressed ? 0.5 : 1
    }

    component Caption: Label {
        width: 40
        height: 40
        alignment: Text.AlignHCenter
        capitalHeight: 10
        color: Theme.white
    }
}
