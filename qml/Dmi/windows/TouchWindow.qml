import QtQuick
import Dmi

// Any sub-level window on a touch screen: tables 20, 22 to 25, 29 and 31.
WindowPane {
    id: root

    width: 640
    height: 450

    // Table 23 says 50, but contradicts 10.3.1.18 and table 25: a field would cover the keyboard.
    InputFields { x: 334; y: Dialogue.totalGrid ? 0 : 50; width: 306 }
    KeyGrid { x: 334; y: isMenu ? 50 : 200; width: 306 }
    LabelledLines {
        x: root.start
        y: Dialogue.totalGrid ? 100 : 50
        width: Dialogue.totalGrid ? 334 : 306
        divide: 204
    }
    EntryComplete { y: 350 }

    PushButton { x: 334; y: 400; width: 82; height: 50; button: Buttons.close }
    PushButton { x: 416; y: 400; width: 82; height: 50; button: Buttons.previous }
    PushButton { x: 498; y: 400; width: 82; height: 50; button: Buttons.next }
    PushButton { x: 580; y: 400; width: 60; height: 50; button: Buttons.switchEntry }
    PushButton { x: 476; y: 400; width: 82; height: 50; button: Buttons.runningNumber }
    PushButton { x: 558; y: 400; width: 82; height: 50; button: Buttons.startUpSettings }
}
