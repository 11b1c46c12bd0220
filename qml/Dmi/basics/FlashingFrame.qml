import QtQuick
import Dmi

// 5.1.1.3. It fills its parent, and takes the place of its border.
Figure {
    required property bool active
    property bool phaseOn: Status.fastFlashOn
    readonly property real thickness: Theme.snap(2)

    z: 2
    // The parent is not cast to Area, for the reason that Area.qml gives.
    // qmllint disable missing-property
    width: parent.snappedWidth ?? parent.width
    height: parent.snappedHeight ?? parent.height
    // qmllint enable missing-property
    visible: active && phaseOn
    color: Theme.yellow
    outline: `M0 0H${width}V${height}H0z`
             + `M${thickness} ${thickness}H${width - thickness}V${height - thickness}H${thickness}z`
}
