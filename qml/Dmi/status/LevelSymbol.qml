import QtQuick
import Dmi

// A symbol in which a national system's name takes the place of "NTC" (8.2.3.2.9).
Icon {
    id: root

    required property string symbol
    required property string nationalName
    readonly property bool isAnnounced: symbol !== "LE02"
    readonly property string abbreviation: nationalName.slice(0, 10)

    // Splits it as evenly as it can, and by preference after a separator.
    function inTwoLines(text: string): string {
        const cost = at => Math.max(at, text.length - at) + (" /-+".includes(text[at - 1]) ? 0 : 2.5);
        let best = 1;
        for (let at = 2; at < text.length; at++)
            best = cost(at) <= cost(best) ? at : best;
        return `${text.slice(0, best).trim()}\n${text.slice(best).trim()}`;
    }

    name: nationalName && ["LE02", "LE08", "LE09"].includes(symbol) ? symbol + "a" : symbol

    Label { id: large; visible: false; bold: true; capitalHeight: root.isAnnounced ? 10 : 12; text: root.abbreviation }
    Label { id: small; visible: false; bold: true; capitalHeight: 8; text: root.abbreviation }

    // A long name gets smaller letters, as in LE02a, and then a second line, as in LE08a.
    Label {
        readonly property real widest: room / 0.8

        x: root.isAnnounced ? 21 : 0
        width: 52 - x
        height: 21
        visible: root.name !== root.symbol
        alignment: Text.AlignHCenter
        indent: root.isAnnounced ? 0.5 : 2
        capitalHeight: (large.textWidth <= widest ? large : small).capitalHeight
        linePitch: 10
        bold: true
        color: root.symbol === "LE09" ? Theme.yellowInk : Theme.symbol
        text: small.textWidth <= widest ? root.abbreviation : root.inTwoLines(root.abbreviation)
    }
}
