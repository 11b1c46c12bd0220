import QtQuick

// A filled rectangle. The software renderer would round a plain Rectangle up to whole cells.
Item {
    id: root

    property alias color: unit.color
    // Whether the renderer may skip what lies beneath. Among many small blocks that change, working
    // that out takes longer than painting it.
    property bool hides: true

    Rectangle {
        id: unit

        width: 1
        height: 1
        // A radius too small to be drawn makes the renderer take it as see-through.
        radius: root.hides ? 0 : 0.0001
        antialiasing: false
        transform: Scale {
            xScale: root.width
            yScale: root.height
        }
    }
}
