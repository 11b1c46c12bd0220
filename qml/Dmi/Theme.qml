pragma Singleton
import QtQuick

// Colours, font and the pixel grid. Lengths everywhere are cells of the 640x480 grid.
QtObject {
    // 5.2.1.3, table 4
    readonly property color white: "#ffffff"
    readonly property color black: "#000000"
    readonly property color grey: "#c3c3c3"
    readonly property color mediumGrey: "#969696"
    readonly property color darkGrey: "#555555"
    readonly property color background: "#031122"
    readonly property color shadow: "#081839"
    readonly property color yellow: "#dfdf00"
    readonly property color orange: "#ea9100"
    readonly property color red: "#bf0002"
    readonly property color paspDark: "#21314a"
    readonly property color paspLight: "#294a6b"
    // Table 19
    readonly property color blue: "#0000ea"
    readonly property color green: "#00ea00"
    readonly property color lightRed: "#ff6060"
    readonly property color lightGreen: "#60ff60"

    readonly property string fontFamily: "Arimo"
    // The specification's heights are those of capitals (5.1.2.2.1); this is their share of the size.
    readonly property real capitalShare: 0.688
    // A reload gives the folder a new URL, because Qt caches images by their URL.
    // qmllint disable unqualified
    readonly property url icons: typeof reloadedIcons === "undefined" ? Qt.resolvedUrl("../../icons/") : reloadedIcons
    // qmllint enable unqualified

    // Set by the window.
    property real pixelsPerCell: 1
    // One cell as whole pixels, so that all thin lines look alike.
    readonly property real line: Math.max(1, Math.round(pixelsPerCell - 0.1)) / pixelsPerCell

    // View-models give colours by these names, and none by an empty one.
    function colour(name: string): var {
        const found = name ? Theme[name] : background;
        if (found === undefined)
            throw new Error(`no colour is called "${name}"`);
        return found;
    }

    function fontSize(capitalHeight: real): int {
        return Math.round(capitalHeight / capitalShare);
    }

    function snap(cells: real): real {
        return Math.round(cells * pixelsPerCell) / pixelsPerCell;
    }
}
