import QtQuick
import Dmi

// Fills an area with a part of ATO, which is not even compiled until an EVC has one.
Loader {
    required property Area area
    // With these, the areas in it round their places as if they lay in that area itself.
    readonly property point corner: area.corner
    readonly property real snappedWidth: area.snappedWidth

    width: area.width
    height: area.height
    active: Ato.shown
}
