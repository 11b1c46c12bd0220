pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// Areas B0 to B2: dial, gauge, hooks, set speed and pointer.
MovingArea {
    id: root

    // A limit that falls by more at once belongs to a new target.
    readonly property real longestLimitStep: 25
    // Half a pixel at the pointer's tip, in degrees.
    readonly property real pointerGrain: 0.5 / (105 * Theme.pixelsPerCell) * 180 / Math.PI
    // About a pixel on the ring, in degrees.
    readonly property real limitGrain: 0.5 / Theme.pixelsPerCell

    width: 280
    height: 300
    visible: Stm.dialShown

    Glide {
        id: pointer

        target: Speed.pointerAngle
        duration: Speed.pointerShown ? Speed.glideMs : 0
        grain: root.pointerGrain
    }

    Glide {
        id: permitted

        target: Speed.gaugeShown ? Speed.permittedAngle : Speed.permittedHookAngle
        duration: Speed.gaugeShown || Speed.permittedHookShown ? Speed.limitGlideMs : 0
        longestStep: root.longestLimitStep
        grain: root.limitGrain
        isMinor: true
    }

    Glide {
        id: intervention

        target: Speed.interventionAngle
        duration: Speed.overSpeedShown ? Speed.limitGlideMs : 0
        longestStep: root.longestLimitStep
        grain: root.limitGrain
        isMinor: true
    }

    // Not in a layer: the software renderer repaints all of a layer in every frame.
    DialFace {
        width: root.width
        height: root.height
        visible: !ownFace.filled
        ticks: ownFace.filled ? [] : Speed.ticks
    }

    PartSlot {
        id: ownFace

        name: "dialFace"
        anchors.fill: parent
        inputs: QtObject {
            readonly property var ticks: Speed.ticks
            readonly property string unit: Speed.unit
        }
    }

    // B8 (8.2.3.10)
    SymbolArea { x: 122; y: 198; width: 36; height: 36; symbol: Status.directionSymbol }

    AtoLoader { area: root; source: "../ato/DialAdvice.qml" }

    Item {
        x: root.width / 2
        y: root.height / 2

        SpeedGauge {
            id: gauge

            visible: Speed.gaugeShown && !ownGauge.filled
            permittedAngle: permitted.value
            targetAngle: Speed.targetAngle
            interventionAngle: Speed.overSpeedShown ? intervention.value : zero
            releaseAngle: Speed.releaseShown ? Speed.releaseAngle : zero
            color: Theme.colour(Speed.gaugeColour)
            overSpeedColor: Theme.colour(Speed.overSpeedColour)
        }

        PartSlot {
            id: ownGauge

            name: "gauge"
            visible: Speed.gaugeShown
            inputs: QtObject {
                readonly property real zeroAngle: gauge.zero
                readonly property real permittedAngle: gauge.permittedAngle
                readonly property real targetAngle: gauge.targetAngle
                readonly property real interventionAngle: gauge.interventionAngle
                readonly property real releaseAngle: gauge.releaseAngle
                readonly property color color: gauge.color
                readonly property color overSpeedColor: gauge.overSpeedColor
            }
        }

        Hook {
            visible: Speed.targetHookShown
            angle: Speed.targetHookAngle
            thickness: 10
            color: Theme.mediumGrey
        }

        Hook {
            visible: Speed.permittedHookShown
            angle: visible ? permitted.value : 0
            thickness: 10
            color: Theme.white
        }

        StmGauge {}

        // 8.2.3.9
        Figure {
            visible: Speed.setSpeedShown
            x: 111 * Math.sin(Speed.setSpeedAngle * Math.PI / 180) - 5
            y: -111 * Math.cos(Speed.setSpeedAngle * Math.PI / 180) - 5
            width: 10
            height: 10
            color: Theme.white
            outline: "M0 5a5 5 0 0 1 10 0a5 5 0 0 1 -10 0z"
        }

        Pointer {
            visible: Speed.pointerShown
            angle: pointer.value
            color: Theme.colour(Speed.pointerColour)
            digits: Speed.digits
            digitColor: Theme.inkOn(Theme.colour(Speed.digitColour), Theme.colour(Speed.pointerColour))
        }
    }
}
