import QtQuick

// Plain, wrapped text, whoever wrote it.
Text {
    color: "#f2f2f2"
    font.family: "Arimo"
    font.pixelSize: 15
    textFormat: Text.PlainText
    wrapMode: Text.Wrap
}
