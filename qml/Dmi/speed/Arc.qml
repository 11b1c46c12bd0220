import QtQuick
import Dmi

// A stretch of the ring around the dial. Its parent's position is the dial's centre.
Figure {
    id: root

    required property real from
    required property real to
    property real inner: 128
    property real outer: 137
    // A tab reaches under the next arc, so that no seam shows between the two.
    property bool hasTab

    function point(radius: real, angle: real): string {
        const turn = angle * Math.PI / 180;
        return `${radius * Math.sin(turn) - x} ${-radius * Math.cos(turn) - y}`;
    }

    x: -outer
    y: -outer
    width: 2 * outer
    height: 2 * outer
    visible: to > from
    outline: {
        if (!visible)
            return "";
        const large = to - from > 180 ? 1 : 0;
        const tab = hasTab ? `L${point(outer - 0.7, to + 0.6)}L${point(inner + 0.7, to + 0.6)}` : "";
        return `M${point(outer, from)}A${outer} ${outer} 0 ${large} 1 ${point(outer, to)}${tab}`
             + `L${point(inner, to)}A${inner} ${inner} 0 ${large} 0 ${point(inner, from)}z`;
    }
}
