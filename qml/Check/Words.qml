import QtQuick
import Dmi

// Plain, wrapped text. A tone of "good" or "bad" colours it.
Text {
    property string tone
    property color plainColor: Theme.grey
    property int size: 18

    color: tone === "good" ? Theme.lightGreen : tone === "bad" ? Theme.orange : plainColor
    textFormat: Text.PlainText
    wrapMode: Text.Wrap
    font.family: Theme.fontFamily
    font.pixelSize: size
    font.hintingPreference: Font.PreferNoHinting
}
