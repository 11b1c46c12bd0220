import QtQuick
import QtQuick.Shapes
import Dmi

// The border of an area (5.1.1.1.2), or with `lifted` that of a button (5.1.1.1.3).
Shape {
    id: root

    property bool lifted

    // The left and top edges, or the right and bottom ones, of a ring `inset` lines inside.
    function edges(inset: int, upper: bool): string {
        const line = Theme.line, near = inset * line;
        const right = width - near, bottom = height - near;
        return upper ? `M${near} ${near}H${right - line}v${line}H${near + line}V${bottom - line}H${near}z`
                     : `M${right} ${bottom}H${near}v${-line}H${right - line}V${near}H${right}z`;
    }

    ShapePath {
        strokeWidth: -1
        fillColor: Theme.border

        PathSvg { path: root.edges(0, true) + (root.lifted ? root.edges(1, false) : "") }
    }

    ShapePath {
        strokeWidth: -1
        fillColor: Theme.shadow

        PathSvg { path: root.edges(0, false) + (root.lifted ? root.edges(1, true) : "") }
    }
}
