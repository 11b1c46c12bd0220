import QtQuick
import QtQuick.Controls.Fusion

// A label for a text from a cab or a file, which is never taken for HTML.
Label {
    textFormat: Text.PlainText
    elide: Text.ElideRight
}
