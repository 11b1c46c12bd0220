import QtQuick
import QtQuick.Shapes

// One filled outline, given as an SVG path.
Shape {
    property alias color: path.fillColor
    property alias outline: svg.path

    transformOrigin: Item.TopLeft
    // Left to itself, a Shape asks for this only while a frame is drawn, which causes a second one.
    onColorChanged: update()
    onOutlineChanged: update()

    ShapePath {
        id: path

        strokeWidth: -1

        PathSvg { id: svg }
    }
}
