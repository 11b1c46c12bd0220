import QtQuick
import Dmi

// The touch screen layout. Positions are those of chapter 6, in cells.
DisplayArea {
    width: 640
    height: 480

    // A and B: speed and distance. Together they are the toggle of 8.2.2.4.2.
    TouchSurface { x: 0; y: 15; width: 334; height: 300; button: Buttons.speedInfo }
    IndicationTime { x: 0; y: 15 }
    TrackConditions { x: 140; y: 271 }

    // C: supplementary driving information.
    TunnelArea { x: 54; y: 315 }
    Area { x: 223; y: 315; width: 37; height: 50 }
    SymbolArea { x: 260; y: 315; width: 37; height: 50; symbol: Status.reversingSymbol }

    // E: text messages.
    EmptyAreas { x: 0; y: 390; heights: [25, 25, 25]; widths: [54] }
    TextMessages { x: 54; y: 365 }
    PushButton { x: 288; y: 365; width: 46; height: 50; button: Buttons.textUp }
    PushButton { x: 288; y: 415; width: 46; height: 50; button: Buttons.textDown }

    // D: planning.
    PlanningArea { x: 334; y: 15 }
    TrackAheadFree { x: 334; y: 65 }

    // G: ATO and position.
    EmptyAreas { x: 334; y: 315; heights: [50]; widths: [49, 49, 49, 49, 50] }
    AtoArea { x: 334; y: 315 }
    Area { x: 334; y: 415; width: 63; height: 50 }
    PositionArea { x: 397; y: 415 }

    StmObjects {}

    // What an STM must not hide (9.4.1.2), and the areas that it may move.
    TargetDistance { x: 0; y: 69 }
    Speedometer { x: 54; y: 15 }
    ReleaseSpeed { x: 62; y: 271 }
    Movable { area: "A4"; home: Qt.point(0, 290); SymbolArea { width: 54; height: 25; symbol: Status.adhesionSymbol } }
    Movable { area: "B7"; home: Qt.point(290, 271); ModeArea {} }
    Movable { area: "C8"; home: Qt.point(0, 315); LevelArea {} }
    Movable { area: "C9"; home: Qt.point(0, 340); BrakeArea {} }
    Movable { area: "C1"; home: Qt.point(165, 315); AnnouncementArea {} }
    Movable { area: "C7"; home: Qt.point(297, 315); SymbolArea { width: 37; height: 50; symbol: Status.overrideSymbol } }
    Movable { area: "E1"; home: Qt.point(0, 365); SymbolArea { width: 54; height: 25; symbol: Status.radioSymbol } }
    Movable { area: "G13"; home: Qt.point(517, 415); ClockArea {} }
    Movable { area: "F1"; home: Qt.point(580, 15); PushButton { width: 60; height: 50; button: Buttons.main } }
    Movable { area: "F2"; home: Qt.point(580, 65); PushButton { width: 60; height: 50; button: Buttons.override } }
    Movable { area: "F3"; home: Qt.point(580, 115); PushButton { width: 60; height: 50; button: Buttons.dataView } }
    Movable { area: "F4"; home: Qt.point(580, 165); PushButton { width: 60; height: 50; button: Buttons.special } }
    Movable { area: "F5"; home: Qt.point(580, 215); PushButton { width: 60; height: 50; button: Buttons.settings } }

    TouchWindow { x: 0; y: 15 }
}
