import QtQuick
import Dmi

// Follows `target` at an even pace, so that values that come once a second still move smoothly.
// It takes only the steps that can be seen, and the first of them at once.
QtObject {
    id: root

    required property real target
    required property int duration
    // A longer step is a new situation and not a movement, so it is taken at once.
    property real longestStep: Infinity
    // On its way the value moves in steps of at least this, since less need not be redrawn.
    property real grain
    // Where frames take long, a minor value leaves most of them, the first included, to the pointer.
    property bool isMinor
    property real value

    // The way to the target. There are no steps while the value rests.
    property int steps
    property int stepMs
    property real origin
    property real began

    readonly property Connections beats: Connections {
        target: Metronome
        enabled: root.steps > 0

        // The system's clock may be set back meanwhile, and a beat may come a little early.
        function onBeat(now: real): void {
            root.goTo(1 + Math.floor((Math.abs(now - root.began) + 2) / root.stepMs));
        }
    }

    function setOff(): void {
        const distance = Math.abs(target - value);
        const shortestMs = isMinor ? Metronome.minorStepMs : Metronome.stepMs;
        const count = Math.floor(Math.min(distance / grain, duration / shortestMs));
        const waits = isMinor && Metronome.isSlow && duration >= 2 * Metronome.stepMs;
        if (!(distance <= longestStep && (count > 1 || waits))) {
            arrive();
            return;
        }
        steps = Math.max(2, count);
        stepMs = duration / steps;
        origin = value;
        began = Date.now();
        Metronome.putOff();
        if (waits)
            Metronome.beatWithin(stepMs);
        else
            goTo(1);
    }

    function goTo(step: real): void {
        if (step < steps) {
            Metronome.beatWithin(stepMs);
            value = origin + (target - origin) * step / steps;
        } else {
            arrive();
        }
    }

    function arrive(): void {
        steps = 0;
        value = target;
    }

    onTargetChanged: setOff()
    onDurationChanged: if (duration === 0) arrive()
    Component.onCompleted: arrive()
}
