import QtQuick
import Dmi

// Any sub-level window beside soft keys: 10.2.2 and tables 26 to 28, 30 and 32.
WindowPane {
    id: root

    width: 600
    height: 430

    // The keys are the window's, so what an STM has drawn on their labels is covered.
    Block { y: root.snappedHeight; width: 640; height: 480 - y; color: Theme.background }
    Block { x: root.snappedWidth; y: Theme.snap(28); width: 640 - x; height: 480 - y; color: Theme.background }

    // Table 27 says 50, but contradicts 10.3.1.18: the selections would not fit below the fields.
    InputFields { x: 334; y: Dialogue.totalGrid ? 0 : 50; width: 266; enabled: false }
    SelectionList {
        x: 334
        y: Dialogue.kind === "menu" ? 100 : Dialogue.totalGrid ? 215 : 165
        width: Buttons.switchEntry.shown ? 178 : 266
    }
    LabelledLines {
        x: root.start
        y: Dialogue.totalGrid ? 100 : 50
        width: Dialogue.totalGrid ? 334 : 266
        divide: Dialogue.totalGrid ? 204 : 176
    }
    EntryComplete { y: 330; touchable: false }

    // 11.3.9.7.5 says y 400, which would reach over the label of F9.
    AnswerButton { x: 512; y: 380; width: 64; height: 50; button: Buttons.switchEntry; touchable: false }
}
