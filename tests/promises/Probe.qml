import QtQuick
import Dmi

// The touch screen's windows, and a report of what was on show when the display closed.
// It uses only promised names. Each topic is one line of the log, which holds 400 bytes.
Item {
    id: root

    function report(topic: string, value: var): void {
        console.log("probe", topic, JSON.stringify(value));
    }

    function rowsOf(repeater: Repeater): var {
        return Array.from({ length: repeater.count }, (_, index) => repeater.itemAt(index).row);
    }

    width: 640
    height: 480
    Component.onDestruction: {
        report("speed", [Speed.train, Speed.permitted, Speed.dialRange]);
        report("status", [Status.mode, Status.level, Status.request]);
        report("time", Status.time);
        report("title", Dialogue.title);
        report("keys", Array.from(Buttons.keys).filter(key => key.shown).map(key => [key.label, key.enabled]));
        report("fields", rowsOf(fields));
        report("lines", rowsOf(lines));
        report("texts", rowsOf(texts).filter(wording => wording));
        report("gradients", rowsOf(gradients));
        report("stm", rowsOf(stmObjects).filter(row => row));
        report("icons", rowsOf(stmIcons).filter(row => row));
        report("stmStyle", [Stm.dialShown, Stm.flashesWholeArea]);
        report("moved", Object.entries(Stm.movedAreas).map(([area, rect]) => [area, rect.x, rect.y]));
    }

    TextMessages { x: 54; y: 365 }
    StmObjects {}
    TouchWindow { y: 15 }

    Repeater {
        id: fields
        model: Dialogue.fields
        Item {
            required property string label
            required property string text
            readonly property var row: [label, text]
        }
    }
    Repeater {
        id: lines
        model: Dialogue.lines
        Item {
            required property string value
            required property string valueColour
            readonly property var row: [value, valueColour]
        }
    }
    Repeater {
        id: texts
        model: Messages.lines
        Item {
            required property string wording
            readonly property var row: wording
        }
    }
    Repeater {
        id: gradients
        model: Planning.gradients
        Item {
            required property real end
            required property bool downhill
            required property int permille
            readonly property var row: [end, downhill ? -permille : permille]
        }
    }
    Repeater {
        id: stmObjects
        model: Stm.objects
        Item {
            required property bool shown
            required property string caption
            required property rect place
            required property int fontSize
            required property string horizontal
            required property string vertical
            readonly property var row: shown && [caption, place.x, place.y, place.width, place.height, fontSize, horizontal, vertical]
        }
    }
    Repeater {
        id: stmIcons
        model: Stm.objects
        Item {
            required property int iconWidth
            required property int iconHeight
            readonly property var row: iconWidth > 0 && [iconWidth, iconHeight]
        }
    }
}
