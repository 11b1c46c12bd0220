pragma Singleton
import QtQuick
import Dmi

// Where a place on the track lies in area D (8.3.3.3, table 17). A `stretch` says how many times
// as tall as the standard one an area's scale is.
QtObject {
    id: root

    readonly property real range: Planning.range
    readonly property Glide train: Glide {
        target: Planning.position
        duration: Planning.shown ? Planning.glideMs : 0
        grain: root.metresPerPixel(Planning.clearAhead, root.greatestStretch)
        isMinor: true
    }
    // The position of the train's front.
    readonly property real front: train.value
    // Of the areas that have been shown, so that the train moves smoothly in each.
    property real greatestStretch: 1

    // The scale at that distance ahead, or where it is finest if the distance is shorter.
    function metresPerPixel(distance: real, stretch: real): real {
        return Math.max(range / 40, distance) / 62 / stretch / Theme.pixelsPerCell;
    }

    // The place of a y of table 17. The top line stays where it is.
    function stretched(y: real, stretch: real): real {
        return Theme.snap(y + (y - 21) * (stretch - 1));
    }

    function yAhead(distance: real, stretch: real): real {
        const fortieths = Math.max(0, Math.min(40, 40 * distance / range));
        if (fortieths <= 1)
            return stretched(283 - 33 * fortieths, stretch);
        // Table 17 has its third line a cell above the logarithm's, and objects must meet it.
        const lift = Math.max(0, 1 - Math.abs(fortieths - 2));
        return stretched(250 - 229 * Math.log(fortieths) / Math.log(40) - lift, stretch);
    }

    function yAt(position: real, stretch: real): real {
        return yAhead(position - front, stretch);
    }

    function shows(position: real): bool {
        return position >= front && position <= front + range;
    }
}
