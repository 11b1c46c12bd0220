pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// The areas of chapter 6 with their names, over a layout, and the cell under the mouse.
Item {
    id: root

    required property var layout
    readonly property bool softKeys: layout.softKeys ?? false
    // Where the layout starts on the total grid.
    readonly property real gridX: layout.gridX ?? 0
    readonly property color ink: "#35e0ff"

    function areas(softKeys: bool): var {
        const found = [], top = softKeys ? 0 : 15, same = (count, length) => Array(count).fill(length);
        const from = (first, lengths) => lengths.map((_, n) => first + n);
        const add = (name, x, y, width, height) => found.push({ name, place: Qt.rect(x, y, width, height) });
        const row = (letter, numbers, x, y, widths, height) => widths.forEach((width, n) => {
            add(letter + numbers[n], x, y, width, height);
            x += width;
        });
        const column = (letter, first, x, y, width, heights) => heights.forEach((height, n) => {
            add(letter + (first + n), x, y, width, height);
            y += height;
        });
        const counted = (letter, first, x, y, widths, height) => row(letter, from(first, widths), x, y, widths, height);

        column("A", 1, 0, top, 54, [54, 30, 191, 25]);
        add("B", 54, top, 280, 300);
        add("B1", 169, top + 125, 50, 50);
        counted("B", 3, 140, top + 256, same(3, 36), 36);
        add("B6", 62, top + 256, 36, 36);
        add("B7", 290, top + 256, 36, 36);
        add("B8", 176, top + 198, 36, 36);
        column("C", 8, 0, top + 300, 54, [25, 25]);
        row("C", [2, 3, 4, 1, 5, 6, 7], 54, top + 300, [37, 37, 37, 58, 37, 37, 37], 50);
        counted("D", 1, 334, top + 15, [40, 25, 25, 25, 18, 14, 93, 6], 270);
        counted("D", 9, 334, top + 285, [40, 166, 40], 15);
        counted("D", 12, 334, top, [40, 166, 40], 15);
        column("E", 1, 0, top + 350, 54, softKeys ? [25, 25, 30] : same(4, 25));
        column("E", 5, 54, top + 350, 234, same(softKeys ? 4 : 5, 20));
        column("E", 10, 288, top + 350, 46, same(2, softKeys ? 40 : 50));
        counted("G", 1, 334, top + 300, [49, 49, 49, 49, 50], 50);
        counted("G", 6, 334, top + 350, [49, 49, 49, 49, 50], 50);
        counted("G", 11, 334, top + 400, [63, 120, 63], softKeys ? 30 : 50);
        if (softKeys) {
            counted("F", 1, 0, 430, same(10, 64), 50);
            column("H", 1, 600, 0, 40, [28, ...same(5, 64), 82]);
            add("I", 580, 0, 20, 430);
        } else {
            column("F", 1, 580, 15, 60, same(9, 50));
            add("Z", 0, 0, 640, 15);
            add("Y", 0, 465, 640, 15);
        }
        return found;
    }

    z: 1
    clip: true

    Repeater {
        model: root.areas(root.softKeys)

        Figure {
            id: area

            required property string name
            required property rect place

            objectName: name
            x: Theme.snap(place.x - root.gridX)
            y: Theme.snap(place.y)
            width: Theme.snap(place.x - root.gridX + place.width) - x
            height: Theme.snap(place.y + place.height) - y
            color: Qt.alpha(Theme.background.hslLightness > 0.5 ? Qt.darker(root.ink) : root.ink, 0.6)
            outline: `M0 0H${width + Theme.line}V${height + Theme.line}H0zM${Theme.line} ${Theme.line}H${width}V${height}H${Theme.line}z`

            // A narrow area's name stands lower, clear of its neighbours'.
            Tag { x: area.width < 10 ? area.width - width : 1; y: area.width < 16 ? 16 : 1; text: area.name }
        }
    }

    HoverHandler { id: mouse }

    Tag {
        x: Math.min(mouse.point.position.x + 12, root.width - width)
        y: Math.min(mouse.point.position.y + 16, root.height - height)
        visible: mouse.hovered
        color: "white"
        font.pixelSize: 13
        text: `x ${Math.floor(mouse.point.position.x + root.gridX)}, y ${Math.floor(mouse.point.position.y)}`
    }

    component Tag: Text {
        leftPadding: 1
        rightPadding: 1
        color: root.ink
        font.family: Theme.fontFamily
        font.pixelSize: 10

        Rectangle { z: -1; anchors.fill: parent; color: "#c0000000" }
    }
}
