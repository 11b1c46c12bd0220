import QtQuick
import Dmi

// A stretch of a ring around its parent's position, in degrees clockwise from straight up. It is no
// larger than it must be, because the software renderer repaints a Figure whole.
Figure {
    id: root

    required property real from
    required property real to
    required property real inner
    required property real outer

    readonly property list<point> corners: [at(outer, from), at(outer, to), at(inner, to), at(inner, from)]
    // How far the ring bulges past the corners, with a cell for its soft edge.
    readonly property real bulge: outer * (1 - Math.cos((to - from) * Math.PI / 360)) + 1

    function at(radius: real, angle: real): point {
        return Qt.point(radius * Math.sin(angle * Math.PI / 180), -radius * Math.cos(angle * Math.PI / 180));
    }

    x: Math.min(...corners.map(corner => corner.x)) - bulge
    y: Math.min(...corners.map(corner => corner.y)) - bulge
    width: Math.max(...corners.map(corner => corner.x)) + bulge - x
    height: Math.max(...corners.map(corner => corner.y)) + bulge - y
    visible: to > from
    outline: {
        const [first, second, third, fourth] = corners.map(corner => `${corner.x - x} ${corner.y - y}`);
        return `M${first}A${outer} ${outer} 0 0 1 ${second}L${third}A${inner} ${inner} 0 0 0 ${fourth}z`;
    }
}
