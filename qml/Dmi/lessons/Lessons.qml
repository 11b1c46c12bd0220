pragma ComponentBehavior: Bound
import QtQuick
import Dmi.Private

// What a lesson draws over the display. The speedometer stays free while the train moves.
Item {
    id: root

    required property LessonModel lesson
    // Where the explanation covers least: area G, the text messages, or under the echo texts.
    readonly property var places: ({
        "default": Qt.rect(335, lesson.softKeys ? 301 : 316, 244, 99),
        "half": Qt.rect(2, lesson.softKeys ? 350 : 365, 330, lesson.softKeys ? 79 : 99),
        "total": Qt.rect(2, 245, 330, 99)
    })
    readonly property rect place: places[lesson.window]

    z: 2
    width: 640
    height: 480

    LessonCard {
        objectName: "lessonCard"
        x: root.place.x; y: root.place.y; width: root.place.width; height: root.place.height
        visible: text !== ""
        text: root.lesson.explanation
        symbol: root.lesson.symbol
    }

    // In area G11, which ETCS leaves empty.
    LessonButton {
        objectName: "lessonOpener"
        x: 334; y: root.lesson.softKeys ? 385 : 418; width: 63
        visible: root.lesson.hasOpener && !(root.lesson.softKeys && root.lesson.explanation)
        caption: "Lessons"
        keys: root.lesson.softKeys ? "Hold Ack" : "Tab"
        onClicked: root.lesson.chosen("open")
    }

    Loader {
        x: root.lesson.isMoving ? 334 : 0
        width: root.width - x; height: root.height
        active: root.lesson.title !== ""
        sourceComponent: LessonSheet {
            objectName: "lessonSheet"
            lesson: root.lesson
        }
    }

    // The display has no EVC meanwhile, which is no fault.
    Rectangle {
        objectName: "runningAhead"
        anchors.fill: parent
        visible: root.lesson.isRunningAhead
        color: "#1c1f24"

        LessonText {
            anchors.centerIn: parent
            text: "The train is on its way to the starting place."
        }
    }
}
