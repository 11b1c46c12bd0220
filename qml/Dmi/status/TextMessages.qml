pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// Areas E5 to E9: as many lines of text messages as its height holds (8.2.3.4).
RequestArea {
    id: root

    readonly property real lineHeight: 20
    // 8.2.3.4.6b: ten cells after the time.
    readonly property real textX: sample.indent + sample.textWidth + 10

    function reportBox(): void {
        const lineCount = Math.floor(height / lineHeight);
        Messages.boxMeasured(lineCount, width - textX - 3, ordinary.font, important.font);
    }

    width: 234
    height: 100
    request: "text"
    onWidthChanged: Qt.callLater(reportBox)
    onHeightChanged: Qt.callLater(reportBox)
    Component.onCompleted: reportBox()

    Label { id: sample; visible: false; capitalHeight: 10; text: "00:00" }
    Label { id: ordinary; visible: false; onFontChanged: Qt.callLater(root.reportBox) }
    Label { id: important; visible: false; bold: true; onFontChanged: Qt.callLater(root.reportBox) }

    Repeater {
        model: Messages.lines

        Item {
            id: line

            required property int index
            required property string wording
            required property string time
            required property bool bold
            required property string ink
            required property string background
            required property string flashing
            required property bool counterphase
            readonly property bool lit: !flashing || counterphase
                                        !== (flashing === "slow" ? Status.slowFlashOn : Status.fastFlashOn)
            readonly property bool hasBackground: lit && background !== "background"

            y: Theme.snap(index * root.lineHeight)
            width: root.snappedWidth
            height: Theme.snap((index + 1) * root.lineHeight) - y

            Label {
                height: root.lineHeight + 2
                visible: !own.filled
                capitalHeight: 10
                color: Theme.white
                text: line.time
            }

            // This starts after the time stamp, so that the time stays legible.
            Block {
                x: Theme.snap(root.textX - 3)
                width: root.snappedWidth - x
                height: line.height
                visible: line.hasBackground && !own.filled
                color: Theme.colour(line.background)
            }

            Label {
                id: words

                x: root.textX
                visible: line.lit && !own.filled
                height: root.lineHeight
                indent: 0
                bold: line.bold
                color: Theme.inkOn(Theme.colour(line.ink), Theme.colour(line.background))
                text: line.wording
            }

            PartSlot {
                id: own

                name: "textLine"
                anchors.fill: parent
                inputs: QtObject {
                    readonly property string wording: line.lit ? line.wording : ""
                    readonly property string time: line.time
                    readonly property bool bold: line.bold
                    readonly property color color: words.color
                    readonly property color backgroundColor: line.hasBackground ? Theme.colour(line.background) : "transparent"
                    readonly property real textX: root.textX
                }
            }
        }
    }
}
