pragma Singleton
import QtQuick
import Dmi

// Beats for all that glides, so that it moves in the same frames. Qt's animations would wake the
// processor sixty times a second, however little they move.
QtObject {
    id: root

    // The shortest time between two steps. A screen shows no more than one in 16 ms.
    readonly property int stepMs: Math.max(16, Speed.frameMs)
    readonly property int minorStepMs: Math.max(16, 4 * Speed.frameMs)
    readonly property bool isSlow: minorStepMs > 16

    // The display puts a QTimer here. QML's own timer costs more, and starts a frame late.
    property var timer: Timer {
        signal timeout

        repeat: true
        onTriggered: timeout()
    }
    // The time between two beats, and the shortest that anything has asked for since the last.
    property real periodMs: Infinity
    property real wantedMs: Infinity
    property bool isPutOff

    readonly property Connections timeouts: Connections {
        target: root.timer

        function onTimeout(): void {
            root.wantedMs = Infinity;
            root.isPutOff = false;
            root.beat(Date.now());
            root.periodMs = root.wantedMs;
        }
    }

    signal beat(now: real)

    function beatWithin(milliseconds: int): void {
        wantedMs = Math.min(wantedMs, milliseconds);
        periodMs = Math.min(periodMs, milliseconds);
    }

    // A new target gets a frame at once, and a beat that is nearly due would only hold that up.
    // It is put off once at most, or a stream of targets would stop all other glides.
    function putOff(): void {
        if (!isPutOff && periodMs !== Infinity)
            timer.start();
        isPutOff = true;
    }

    onPeriodMsChanged: {
        if (periodMs === Infinity) {
            timer.stop();
        } else {
            timer.interval = periodMs;
            timer.start();
        }
    }
}
