// Written by tools/make_qml_types.py from dmi.viewmodels.stm.StmViewModel.
pragma Singleton
import QtQuick

// What the active STM draws (chapter 9).
ViewModel {
    // Its buttons, and its indicators, which have no buttonName.
    // Roles: place, buttonName, shown, pressed, order, caption, fontSize, horizontal, vertical, ink, background, flashing, counterphase, icon, iconWidth, iconHeight.
    property var objects
    // Whether an object flashes as a whole, or as a frame.
    property bool flashesWholeArea: false
    // The phase of the STM's slow flashing.
    property bool slowFlashOn: true
    // The phase of the STM's fast flashing.
    property bool fastFlashOn: true
    // Whether the speed and distance information is shown.
    property bool dialShown: true
    // Its bars and hooks from back to front, as angles and radii. A bar's hookThickness is 0.
    // Roles: from, to, inner, outer, hookThickness, colour.
    property var marks
    // The colour of the release speed's digits.
    property string releaseColour: "yellow"
    // The rect of each ETCS area that it moved, by name.
    property var movedAreas: ({})
}
