pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// Area D with the planning information, back to front as in 8.3.2.1. It can be resized.
MovingArea {
    id: root

    // Whether the zoom symbols are buttons, or only echo soft keys (8.3.10.6).
    property bool touchable: true
    // Margins, symbols and numbers keep their size, and the room between them stretches.
    readonly property real stretch: Math.max(1, height - 38) / 262
    // D2 to D4, D5 and D7. A lane is never narrower than its symbols.
    readonly property real laneWidth: Math.max(20, 25 * (width - 78) / 168)
    readonly property real gradientX: 40 + 3 * laneWidth
    readonly property real profileX: gradientX + 32
    readonly property real profileWidth: Math.max(0, width - 6 - profileX)

    width: 246
    height: 300
    onStretchChanged: DistanceAxis.greatestStretch = Math.max(DistanceAxis.greatestStretch, stretch)

    Glide {
        id: marker

        target: Planning.indicationDistance
        duration: Planning.shown && Planning.indicationShown ? Planning.glideMs : 0
        longestStep: 300
        grain: DistanceAxis.metresPerPixel(Planning.indicationDistance, root.stretch)
        isMinor: true
    }

    Item {
        visible: Planning.shown

        Block {
            x: Theme.snap(root.profileX)
            y: Theme.snap(15)
            width: root.snappedWidth - Theme.line - x
            height: Theme.snap(root.height - 15) - y
            color: Theme.paspDark
            hides: false
        }

        Repeater {
            model: Planning.speedSteps

            PlanningStep { x: Theme.snap(root.profileX); stretch: root.stretch; profileWidth: root.profileWidth }
        }

        DistanceScale { width: root.width; height: root.height; stretch: root.stretch }

        AtoLoader {
            area: root
            Component.onCompleted: setSource(Qt.resolvedUrl("../ato/AdviceChange.qml"), { area: root })
        }

        // 8.3.8
        Block {
            x: Theme.snap(root.profileX)
            y: DistanceAxis.yAhead(marker.value, root.stretch) - height
            width: Theme.snap(root.profileWidth)
            height: Theme.snap(2)
            visible: Planning.indicationShown && marker.value <= Planning.range
            color: own.filled ? "transparent" : Theme.colour(Planning.indicationColour)
            hides: false

            PartSlot {
                id: own

                name: "planningIndication"
                anchors.fill: parent
                inputs: QtObject {
                    readonly property color color: Theme.colour(Planning.indicationColour)
                    readonly property real distance: marker.value
                }
            }
        }

        Item {
            Repeater {
                model: Planning.orders

                PlanningOrder { stretch: root.stretch; laneWidth: root.laneWidth }
            }
        }

        Repeater {
            model: Planning.gradients

            GradientBlock { x: Theme.snap(root.gradientX); stretch: root.stretch }
        }

        Repeater {
            model: Planning.speedChanges

            SpeedChange { stretch: root.stretch; profileX: root.profileX }
        }

        // 8.3.10.4, 8.3.10.5: each surface reaches 15 cells further in than its area.
        Zoom { y: root.height - 15; reach: -15; button: Buttons.zoomIn; touchable: root.touchable }
        Zoom { y: 0; reach: 0; button: Buttons.zoomOut; touchable: root.touchable }
    }

    component Zoom: SymbolArea {
        id: zoom

        required property ButtonModel button
        required property real reach
        required property bool touchable

        width: 40
        height: 15
        bordered: false
        symbol: button.symbol
        opacity: button.pressed ? 0.5 : 1

        TouchSurface {
            y: zoom.reach
            height: 30
            visible: zoom.touchable
            button: zoom.button
        }
    }
}
