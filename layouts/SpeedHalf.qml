import QtQuick
import Dmi
import "parts"

// The left screen of Halves.qml: areas A, B, C and E. It can be shown alone.
DisplayArea {
    id: root

    // When this half is alone it must show the windows, or the start-up dialogue would wait unseen.
    property bool showsWindows: true

    width: 334
    height: 480
    clip: true

    TouchSurface { y: 15; width: 334; height: 300; button: Buttons.speedInfo }
    IndicationTime { y: 15 }
    TrackConditions { x: 140; y: 271 }

    TunnelArea { x: 54; y: 315 }
    Area { x: 223; y: 315; width: 37; height: 50 }
    SymbolArea { x: 260; y: 315; width: 37; height: 50; symbol: Status.reversingSymbol }

    EmptyAreas { y: 390; heights: [25, 25, 25]; widths: [54] }
    // Alone, this half has no area G1, and ATO must not drive without a way to disengage it.
    AtoArea { y: 390; width: 54; statusOnly: true; visible: root.showsWindows }
    TextMessages { x: 54; y: 365 }
    PushButton { x: 288; y: 365; width: 46; height: 50; button: Buttons.textUp }
    PushButton { x: 288; y: 415; width: 46; height: 50; button: Buttons.textDown }

    StmObjects { toX: 334 }

    TargetDistance { y: 69 }
    Speedometer { x: 54; y: 15 }
    ReleaseSpeed { x: 62; y: 271 }
    MovableAreas { fromX: 0; toX: 334 }

    // It gives way while something is to be acknowledged beneath it.
    Loader {
        active: root.showsWindows
        visible: Status.request === ""
        sourceComponent: HalfWindow { width: 334 }
    }
}
