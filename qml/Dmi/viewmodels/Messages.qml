// Written by tools/make_qml_types.py from dmi.viewmodels.messages.MessagesViewModel.
pragma Singleton
import QtQuick

// The text messages (8.2.3.4), wrapped and scrolled.
ViewModel {
    // The lines in sight. Only a message's first has a time. Flashing is slow, fast or empty.
    // Roles: wording, time, bold, ink, background, flashing, counterphase.
    property var lines
    // Whatever draws the lines sends this, so that they are wrapped to fit.
    signal boxMeasured(int lineCount, real textWidth, font ordinaryFont, font boldFont)
}
