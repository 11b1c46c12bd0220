import QtQuick
import Dmi

// The soft key layout. Positions are those of chapter 6, in cells.
DisplayArea {
    // Puts every function on the keys F1 to F10 and H2 to H7.
    readonly property bool softKeys: true

    width: 640
    height: 480

    // A and B: speed and distance.
    IndicationTime { x: 0; y: 0 }
    TrackConditions { x: 140; y: 256 }

    // C: supplementary driving information.
    TunnelArea { x: 54; y: 300; touchable: false }
    Area { x: 223; y: 300; width: 37; height: 50 }
    SymbolArea { x: 260; y: 300; width: 37; height: 50; symbol: Status.reversingSymbol }

    // E: text messages. E10 and E11 echo H5 and H6.
    EmptyAreas { x: 0; y: 375; heights: [25, 30]; widths: [54] }
    TextMessages { x: 54; y: 350; height: 80; touchable: false }
    SymbolArea { x: 288; y: 350; width: 46; height: 40; bordered: false; symbol: Buttons.textUp.symbol }
    SymbolArea { x: 288; y: 390; width: 46; height: 40; bordered: false; symbol: Buttons.textDown.symbol }

    // D: planning.
    PlanningArea { x: 334; y: 0; touchable: false }
    TrackAheadFree { x: 334; y: 100; touchable: false }

    // G: ATO and position.
    EmptyAreas { x: 334; y: 300; heights: [50]; widths: [49, 49, 49, 49, 50] }
    AtoArea { x: 334; y: 300; touchable: false }
    Area { x: 334; y: 400; width: 63; height: 30 }
    PositionArea { x: 397; y: 400; height: 30; touchable: false }

    StmObjects {}

    // What an STM must not hide (9.4.1.2), and the areas that it may move.
    TargetDistance { x: 0; y: 54 }
    Speedometer { x: 54; y: 0 }
    ReleaseSpeed { x: 62; y: 256 }
    Movable { area: "A4"; home: Qt.point(0, 275); SymbolArea { width: 54; height: 25; symbol: Status.adhesionSymbol } }
    Movable { area: "B7"; home: Qt.point(290, 256); ModeArea {} }
    Movable { area: "C8"; home: Qt.point(0, 300); LevelArea {} }
    Movable { area: "C9"; home: Qt.point(0, 325); BrakeArea { touchable: false } }
    Movable { area: "C1"; home: Qt.point(165, 300); AnnouncementArea { touchable: false } }
    Movable { area: "C7"; home: Qt.point(297, 300); SymbolArea { width: 37; height: 50; symbol: Status.overrideSymbol } }
    Movable { area: "E1"; home: Qt.point(0, 350); SymbolArea { width: 54; height: 25; symbol: Status.radioSymbol } }
    Movable { area: "G13"; home: Qt.point(517, 400); ClockArea { height: 30 } }
    MovedKey { area: "F1"; button: Buttons.main }
    MovedKey { area: "F2"; button: Buttons.override }
    MovedKey { area: "F3"; button: Buttons.dataView }
    MovedKey { area: "F4"; button: Buttons.special }
    MovedKey { area: "F5"; button: Buttons.settings }

    SoftKeyWindow { x: 0; y: 0 }

    // F and H: the labels of the keys.
    FKeys { x: 0; y: 430 }
    HKeys { x: 600; y: 28 }
}
