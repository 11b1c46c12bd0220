pragma ComponentBehavior: Bound
import QtQuick
import Dmi
import Dmi.Private

// An ordinary page, 800 by 600: title, text, tiles, facts or a drawing, notice, buttons and hint.
Item {
    id: root

    required property CheckModel check
    readonly property real margin: 16
    readonly property real gap: 12
    readonly property real inner: width - 2 * margin

    width: 800
    height: 600

    Rectangle {
        width: root.width
        height: 48
        color: Theme.black

        Words {
            x: root.margin
            anchors.verticalCenter: parent.verticalCenter
            text: root.check.title
            size: 24
            plainColor: Theme.white
        }

        Words {
            x: root.width - root.margin - width
            anchors.verticalCenter: parent.verticalCenter
            text: "ETCS DMI"
            size: 16
            plainColor: Theme.mediumGrey
        }
    }

    Words { id: intro; x: root.margin; y: 60; width: root.inner; text: root.check.text }

    Grid {
        id: tiles

        readonly property int lines: Math.ceil(tileRepeater.count / columns)

        x: root.margin
        y: intro.text ? intro.y + intro.height + root.gap : intro.y
        columns: tileRepeater.count > 4 ? 3 : 2
        spacing: root.gap

        Repeater {
            id: tileRepeater

            model: root.check.tiles

            Choice {
                width: (root.inner + root.gap) / tiles.columns - root.gap
                height: Math.min(tiles.lines > 2 ? 116 : 88, Math.floor((notice.y - tiles.y) / tiles.lines) - root.gap)
                onChosen: root.check.tileChosen(index)
            }
        }
    }

    Item {
        id: body

        x: root.margin
        y: tiles.y + tiles.lines * (88 + root.gap)
        width: root.inner
        height: Math.max(0, notice.y - 8 - y)

        Facts { anchors.fill: parent; check: root.check }

        Loader {
            anchors.fill: parent
            active: root.check.view === "colours"
            sourceComponent: Swatches {}
        }

        Loader {
            anchors.fill: parent
            active: root.check.view === "frames"
            sourceComponent: Frames { drawing: root.check.drawing }
        }

        Loader {
            anchors.fill: parent
            active: root.check.view === "bezel"
            sourceComponent: KeyDrawing { drawing: root.check.drawing }
        }
    }

    Words {
        id: notice

        x: root.margin
        y: buttons.y - 8 - height
        width: root.inner
        text: root.check.notice
        tone: root.check.noticeTone
        size: 17
    }

    Row {
        id: buttons

        x: root.margin
        y: 484
        spacing: root.gap

        Repeater {
            id: buttonRepeater

            model: root.check.buttons

            Choice {
                width: (root.inner + root.gap) / Math.max(buttonRepeater.count, 2) - root.gap
                height: 64
                onChosen: root.check.buttonChosen(index)
            }
        }
    }

    Words {
        y: 557
        width: root.width
        text: root.check.hint
        size: 15
        plainColor: Theme.mediumGrey
        horizontalAlignment: Text.AlignHCenter
    }
}
