import QtQuick
import Dmi

// The display's background. Each part that is set here replaces the standard one in all it holds.
Rectangle {
    property Component pointer
    property Component pointerHub
    property Component dialFace
    property Component gauge
    property Component hook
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

    // The names of the parts that could not be created. The standard ones are drawn for them.
    property list<string> faultyParts

    width: 640
    height: 480
    color: Theme.background
}
