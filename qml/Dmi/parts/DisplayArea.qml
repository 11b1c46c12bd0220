import QtQuick
import Dmi

// The display's background. Each part that is set here replaces the standard one in all it holds.
Rectangle {
    property Component pointer
    property Component pointerHub
    property Component dialFace
    property Component gauge
    property Component buttonFace
    property Component inputField
    property Component textLine
    property Component planningScale
    property Component planningOrder
    property Component planningGradient
    property Component planningSpeedChange
    property Component planningSpeedStep
    property Component planningIndication
    property Component planningAdvice

    // PartSlot looks for this.
    readonly property bool givesParts: true

    width: 640
    height: 480
    color: Theme.background
}
