import QtQuick
import Dmi

// Plain text by the rules of 5.1.3: its capitals are centred vertically in this item.
Item {
    id: root

    property alias text: glyphs.text
    property alias color: glyphs.color
    property real capitalHeight: 12
    property bool bold
    property int alignment: Text.AlignLeft
    property real indent: alignment === Text.AlignHCenter ? 2 : 3
    property real linePitch: 2 * capitalHeight
    // Whether a text that is too long goes on to further lines.
    property bool wrap
    readonly property font font: glyphs.font
    readonly property real room: width - (alignment === Text.AlignHCenter ? 2 * indent : indent)
    // Below 1 the text is narrowed to fit, which keeps the height that the specification asks.
    readonly property real squeeze: width > 0 && glyphs.contentWidth > room
                                    ? room / glyphs.contentWidth : 1
    readonly property real textWidth: glyphs.contentWidth * squeeze
    readonly property real textHeight: (glyphs.lineCount - 1) * linePitch + capitalHeight

    Text {
        id: glyphs

        readonly property real spare: root.width - width * root.squeeze

        x: root.alignment === Text.AlignLeft ? root.indent
         : root.alignment === Text.AlignRight ? spare - root.indent : spare / 2
        y: Theme.snap((root.height - root.textHeight) / 2 + root.capitalHeight) - baselineOffset
        width: root.wrap ? root.room : implicitWidth
        visible: text !== ""
        color: Theme.text
        textFormat: Text.PlainText
        wrapMode: root.wrap ? Text.WordWrap : Text.NoWrap
        horizontalAlignment: root.alignment
        lineHeight: root.linePitch
        lineHeightMode: Text.FixedHeight
        font.family: root.bold ? Theme.boldFontFamily : Theme.fontFamily
        font.weight: root.bold ? Theme.boldWeight : Font.Normal
        font.pixelSize: Theme.fontSize(root.capitalHeight)
        // Qt sees only the regular style of a variable font.
        font.variableAxes: ({ "wght": root.bold ? 700 : 400 })
        font.hintingPreference: Font.PreferNoHinting
        transform: Scale { xScale: root.squeeze }
    }
}
