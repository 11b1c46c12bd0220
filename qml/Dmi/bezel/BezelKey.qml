import QtQuick
import Dmi

// One hard key, with a symbol, a caption or both. Sliding off it lets go without effect.
MultiPointTouchArea {
    id: root

    required property string name
    property string symbol
    property string caption
    property TouchPoint finger: null

    signal keyDown
    signal keyUp
    signal keyLeft

    function isOnKey(): bool {
        return contains(Qt.point(finger.x, finger.y));
    }

    function end(points: list<TouchPoint>, cancelled: bool): void {
        if (!finger || !points.includes(finger))
            return;
        const valid = !cancelled && isOnKey();
        finger = null;
        if (valid)
            keyUp();
        else
            keyLeft();
    }

    onPressed: points => {
        if (!finger) {
            finger = points[0];
            keyDown();
        }
    }
    onUpdated: if (finger && !isOnKey()) end([finger], true)
    onReleased: points => end(points, false)
    onCanceled: points => end(points, true)

    Rectangle {
        anchors.fill: parent
        radius: 6
        color: root.finger ? Theme.bezelKeyPressed : root.enabled ? Theme.bezelKey : Theme.bezelKeyDisabled
        border.color: Theme.border
    }

    Item {
        x: root.caption ? 4 : 0
        width: root.caption ? 34 : root.width
        height: root.height

        Icon { name: root.symbol }
    }

    Label {
        x: root.symbol ? 36 : 0
        width: root.width - x
        height: root.height
        alignment: Text.AlignHCenter
        capitalHeight: 14
        text: root.caption
        color: root.enabled ? Theme.text : Theme.disabled
    }
}
