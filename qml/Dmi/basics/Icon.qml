import QtQuick
import Dmi

// A symbol of chapter 13, centred in its parent (5.1.6.3) and drawn pixel for pixel.
Image {
    required property string name
    readonly property size cells: /^(LE|ST0[1-4])/.test(name) ? Qt.size(52, 21)
                                : /^(PL|ST05|ATO21)/.test(name) ? Qt.size(20, 20)
                                : /^ATO[01]/.test(name) ? Qt.size(45, 45)
                                : /^NA0[3-6]/.test(name) ? Qt.size(12, 12)
                                : name === "MO10" ? Qt.size(46, 46)
                                : name === "LS01" ? Qt.size(50, 50)
                                : name === "DR02" ? Qt.size(75, 46) : Qt.size(32, 32)

    x: Theme.snap((parent.width - width) / 2)
    y: Theme.snap((parent.height - height) / 2)
    width: Theme.snap(cells.width)
    height: Theme.snap(cells.height)
    sourceSize: Qt.size(Math.round(cells.width * Theme.pixelsPerCell),
                        Math.round(cells.height * Theme.pixelsPerCell))
    source: name ? Theme.symbolUrl(name) : ""
    visible: name !== ""
    smooth: false
}
