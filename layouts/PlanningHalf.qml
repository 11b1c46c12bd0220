import QtQuick
import Dmi
import "parts"

// The right screen of Halves.qml: areas D, F and G, and every window. It can be shown alone.
DisplayArea {
    id: root

    // Where it starts on the total grid.
    readonly property real gridX: 334

    width: 306
    height: 480
    clip: true

    // An STM gives its places on the total grid, so this half uses that too.
    Item {
        x: -Theme.snap(root.gridX)

        PlanningArea { x: 334; y: 15 }
        TrackAheadFree { x: 334; y: 65 }

        EmptyAreas { x: 334; y: 315; heights: [50]; widths: [49, 49, 49, 49, 50] }
        AtoArea { x: 334; y: 315 }
        Area { x: 334; y: 415; width: 63; height: 50 }
        PositionArea { x: 397; y: 415 }

        StmObjects { fromX: 334 }
        MovableAreas { fromX: 334; toX: 640 }
    }

    HalfWindow { width: 306 }
}
