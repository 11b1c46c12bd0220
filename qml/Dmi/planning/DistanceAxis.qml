pragma Singleton
import QtQuick
import Dmi

// Where a place on the track lies in area D (8.3.3.3, table 17).
QtObject {
    id: root

    readonly property real range: Planning.range
    readonly property Glide train: Glide {
        target: Planning.position
        duration: Planning.shown ? Planning.glideMs : 0
        grain: root.metresPerPixel(Planning.clearAhead)
        isMinor: true
    }
    // The position of the train's front.
    readonly property real front: train.value
    readonly property real bottom: 283

    // The scale at that distance ahead, or where it is finest if the distance is shorter.
    function metresPerPixel(distance: real): real {
        return Math.max(range / 40, distance) / 62 / Theme.pixelsPerCell;
    }

    function yAhead(distance: real): real {
        const fortieths = Math.max(0, Math.min(40, 40 * distance / range));
        if (fortieths <= 1)
            return Theme.snap(bottom - 33 * fortieths);
        // Table 17 has its third line a cell above the logarithm's, and objects must meet it.
        const lift = Math.max(0, 1 - Math.abs(fortieths - 2));
        return Theme.snap(250 - 229 * Math.log(fortieths) / Math.log(40) - lift);
    }

    function yAt(position: real): real {
        return yAhead(position - front);
    }

    function shows(position: real): bool {
        return position >= front && position <= front + range;
    }
}
