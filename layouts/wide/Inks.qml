pragma Singleton
import QtQuick
import Dmi

// The instruments' colours, which suit a dark theme and a light one. Yellow, orange and red are
// left to the supervision, so that nothing here can be taken for a warning.
QtObject {
    readonly property bool isLight: Theme.background.hslLightness > 0.5

    readonly property color card: between(Theme.background, Theme.paspLight, isLight ? 0.22 : 0.2)
    readonly property color track: between(card, Theme.grey, isLight ? 0.18 : 0.14)
    readonly property color faint: between(card, Theme.grey, isLight ? 0.55 : 0.42)
    readonly property color caption: between(card, Theme.grey, 0.9)
    readonly property color reading: Theme.white

    readonly property color power: isLight ? "#00785f" : "#3ddbb0"
    readonly property color air: isLight ? "#0a5fc2" : "#5cb4ff"
    readonly property color braking: isLight ? "#6d3fc4" : "#b79cff"

    function between(first: color, second: color, share: real): color {
        return Qt.tint(first, Qt.alpha(second, share));
    }
}
