pragma ComponentBehavior: Bound
import QtQuick
import Dmi.Private

// The list of lessons, a briefing or a result, in the desk's colours.
Rectangle {
    id: root

    required property LessonModel lesson
    readonly property bool isNarrow: width < 400
    readonly property int margin: isNarrow ? 8 : 20

    color: "#1c1f24"

    // Nothing under the sheet may be pressed.
    MouseArea { anchors.fill: parent }

    LessonText {
        id: title

        x: root.margin; y: 12; width: root.width - 2 * x
        font.pixelSize: root.isNarrow ? 17 : 21
        font.bold: true
        maximumLineCount: 2
        elide: Text.ElideRight
        text: root.lesson.title
    }

    Flickable {
        id: page

        readonly property real hidden: Math.max(contentHeight - height, 0)

        objectName: "lessonPage"
        x: root.margin; y: title.y + title.height + 8
        width: title.width; height: buttons.y - y - 6
        contentHeight: column.height
        boundsBehavior: Flickable.StopAtBounds
        clip: true

        Connections {
            target: root.lesson

            function onTitleChanged() { page.contentY = 0; }
            function onScrolled(step: int) {
                page.contentY = Math.min(Math.max(page.contentY + 100 * step, 0), page.hidden);
            }
        }

        Column {
            id: column

            width: page.width
            spacing: 2

            LessonText {
                objectName: "lessonBody"
                width: column.width
                visible: text !== ""
                bottomPadding: 8
                font.pixelSize: root.isNarrow ? 14 : 16
                lineHeight: 1.1
                text: root.lesson.body
            }

            Repeater {
                model: root.lesson.rows

                MouseArea {
                    id: row

                    required property int index
                    required property var modelData

                    objectName: "lessonRow" + index
                    width: column.width; height: Math.max(root.lesson.selected < 0 ? 0 : 35, words.height + 8)
                    onClicked: root.lesson.picked(index)

                    Rectangle {
                        anchors.fill: parent
                        radius: 5
                        color: row.index === root.lesson.selected ? "#27604a" : "#2b2f36"
                    }

                    LessonText {
                        id: words

                        x: 10; width: verdict.x - 16
                        anchors.verticalCenter: parent.verticalCenter
                        text: row.modelData.text
                    }

                    LessonText {
                        id: verdict

                        x: row.width - width - 10
                        anchors.verticalCenter: parent.verticalCenter
                        font.bold: true
                        color: text === "Fail" ? "#ff9a8d" : "#8ce8b9"
                        text: row.modelData.verdict
                    }
                }
            }
        }
    }

    Rectangle {
        x: root.width - 6; y: page.y + page.visibleArea.yPosition * page.height
        width: 4; height: page.visibleArea.heightRatio * page.height
        visible: page.hidden > 0
        color: "#9aa0a8"
    }

    Row {
        id: buttons

        x: root.margin; y: root.height - 52
        spacing: 6

        Repeater {
            model: root.lesson.buttons

            LessonButton {
                required property var modelData

                objectName: "lesson-" + modelData.action
                width: (page.width + 6) / root.lesson.buttons.length - 6
                caption: modelData.caption
                keys: modelData.keys
                lit: modelData.key === "H7"
                onClicked: root.lesson.chosen(modelData.action)
            }
        }
    }
}
