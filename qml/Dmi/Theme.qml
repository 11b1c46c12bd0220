pragma Singleton
import QtQuick

// Colours, font and the pixel grid. Lengths everywhere are cells of the 640x480 grid.
QtObject {
    // What the theme in use changes, set by the window. dmi/files/theme_colours.py reads the
    // colours' names and defaults from the lines below.
    property var own: ({})
    readonly property string name: own.name ?? "standard"
    readonly property list<string> names: own.names ?? ["standard"]

    // 5.2.1.3, table 4
    readonly property color white: own.white ?? "#ffffff"
    readonly property color black: own.black ?? "#000000"
    readonly property color grey: own.grey ?? "#c3c3c3"
    readonly property color mediumGrey: own.mediumGrey ?? "#969696"
    readonly property color darkGrey: own.darkGrey ?? "#555555"
    readonly property color background: own.background ?? "#031122"
    readonly property color shadow: own.shadow ?? "#081839"
    readonly property color yellow: own.yellow ?? "#dfdf00"
    readonly property color orange: own.orange ?? "#ea9100"
    readonly property color red: own.red ?? "#bf0002"
    readonly property color paspDark: own.paspDark ?? "#21314a"
    readonly property color paspLight: own.paspLight ?? "#294a6b"
    // Table 19
    readonly property color blue: own.blue ?? "#0000ea"
    readonly property color green: own.green ?? "#00ea00"
    readonly property color lightRed: own.lightRed ?? "#ff6060"
    readonly property color lightGreen: own.lightGreen ?? "#60ff60"
    // Roles, for a theme that must part what the standard draws in one colour.
    readonly property color margin: own.margin ?? background
    readonly property color border: own.border ?? black
    readonly property color text: own.text ?? grey
    readonly property color symbol: own.symbol ?? text
    readonly property color yellowInk: own.yellowInk ?? yellow
    readonly property color behindRed: own.behindRed ?? symbol
    readonly property color disabled: own.disabled ?? darkGrey
    readonly property color dial: own.dial ?? white
    readonly property color titleBar: own.titleBar ?? black
    readonly property color titleText: own.titleText ?? text
    readonly property color field: own.field ?? darkGrey
    readonly property color fieldText: own.fieldText ?? text
    readonly property color acceptedText: own.acceptedText ?? white
    readonly property color selectedField: own.selectedField ?? mediumGrey
    readonly property color selectedText: own.selectedText ?? black
    readonly property color disabledAnswer: own.disabledAnswer ?? selectedText
    readonly property color bezel: own.bezel ?? "#26292e"
    readonly property color bezelKey: own.bezelKey ?? "#3b3f46"
    readonly property color bezelKeyPressed: own.bezelKeyPressed ?? "#101215"
    readonly property color bezelKeyDisabled: own.bezelKeyDisabled ?? "#2c2f35"

    readonly property string fontFamily: own.fontFamily ?? "Arimo"
    readonly property string boldFontFamily: own.boldFontFamily ?? fontFamily
    // A variable font is made bold by its axis, and any other by this weight.
    readonly property int boldWeight: own.boldWeight ?? Font.Normal
    // The specification's heights are those of capitals (5.1.2.2.1); this is their share of the size.
    readonly property real capitalShare: own.capitalShare ?? 0.688
    // A reload gives the folder a new URL, because Qt caches images by their URL.
    // qmllint disable unqualified
    readonly property url icons: own.icons
        ?? (typeof reloadedIcons === "undefined" ? Qt.resolvedUrl("../../icons/") : reloadedIcons)
    // qmllint enable unqualified

    // Set by the window.
    property real pixelsPerCell: 1
    // One cell as whole pixels, so that all thin lines look alike.
    readonly property real line: Math.max(1, Math.round(pixelsPerCell - 0.1)) / pixelsPerCell

    signal asked(string name)

    function choose(name: string): void {
        asked(name);
    }

    function next(): void {
        asked("");
    }

    // The folder is taken from `own`, so that it changes in one step with the file's name.
    function symbolUrl(name: string): string {
        return `${own.icons ?? icons}${own.iconFiles?.[name] ?? name + ".svg"}`;
    }

    // A light theme makes white dark and black light. Where either then fades into a coloured
    // ground, the other takes its place.
    function inkOn(ink: color, ground: color): color {
        if (!own.icons)
            return ink;
        const isBlack = Qt.colorEqual(ink, black), other = isBlack ? white : black;
        if (Qt.colorEqual(ground, background) || !(isBlack || Qt.colorEqual(ink, white)))
            return ink;
        return contrast(ink, ground) < Math.min(4.5, contrast(other, ground)) ? other : ink;
    }

    // The ratio of their luminances, from 1 to 21.
    function contrast(first: color, second: color): real {
        const [a, b] = [first, second].map(c => 0.2126 * c.r ** 2.2 + 0.7152 * c.g ** 2.2 + 0.0722 * c.b ** 2.2);
        return (Math.max(a, b) + 0.05) / (Math.min(a, b) + 0.05);
    }

    // View-models give colours by these names, and none by an empty one.
    function colour(name: string): var {
        const found = name ? Theme[name] : background;
        if (found === undefined)
            throw new Error(`no colour is called "${name}"\ncalled from ${new Error().stack}`);
        return found;
    }

    // The same for digits and words, whose thin strokes may need a deeper yellow.
    function ink(name: string): var {
        return colour(name === "yellow" ? "yellowInk" : name);
    }

    function fontSize(capitalHeight: real): int {
        return Math.round(capitalHeight / capitalShare);
    }

    function snap(cells: real): real {
        return Math.round(cells * pixelsPerCell) / pixelsPerCell;
    }
}
