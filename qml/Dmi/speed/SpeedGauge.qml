import QtQuick
import Dmi

// The circular speed gauge (8.2.1.4) with the release speed (8.2.1.6), around its position.
Item {
    id: root

    required property real permittedAngle
    required property real targetAngle
    required property real interventionAngle
    required property real releaseAngle
    required property color color
    required property color overSpeedColor
    readonly property real zero: -144
    readonly property real sharedEnd: Math.min(releaseAngle, permittedAngle)

    LongArc { from: -149; to: Math.min(root.targetAngle, root.permittedAngle); color: Theme.darkGrey }
    LongArc { from: root.targetAngle; to: root.permittedAngle; color: root.color }
    Arc { from: root.permittedAngle; to: root.releaseAngle; color: Theme.mediumGrey }
    Hook { angle: root.permittedAngle; thickness: 6; color: root.color }
    Arc { from: root.permittedAngle; to: root.interventionAngle; inner: 117; color: root.overSpeedColor }
    // 8.2.1.6.4: three cells of the permitted speed, one of background, five of release speed.
    Arc { from: root.zero; to: root.sharedEnd; inner: 131; outer: 137.6; color: Theme.background }
    Arc { from: root.zero; to: root.sharedEnd; inner: 132; color: Theme.mediumGrey }
}
