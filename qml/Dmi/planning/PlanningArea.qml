pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// Area D with the planning information, back to front as in 8.3.2.1.
MovingArea {
    id: root

    // Whether the zoom symbols are buttons, or only echo soft keys (8.3.10.6).
    property bool touchable: true

    width: 246
    height: 300

    Glide {
        id: marker

        target: Planning.indicationDistance
        duration: Planning.shown && Planning.indicationShown ? Planning.glideMs : 0
        longestStep: 300
        grain: DistanceAxis.metresPerPixel(Planning.indicationDistance)
        isMinor: true
    }

    Item {
        visible: Planning.shown

        Block {
            x: Theme.snap(147)
            y: Theme.snap(15)
            width: root.snappedWidth - Theme.line - x
            height: Theme.snap(285) - y
            color: Theme.paspDark
            hides: false
        }

        Repeater {
            model: Planning.speedSteps

            Block {
                required property real start
                required property real end
                required property int quarters

                x: Theme.snap(147)
                y: end > DistanceAxis.front + DistanceAxis.range ? Theme.snap(15) : DistanceAxis.yAt(end)
                width: Theme.snap(93 * quarters / 4)
                height: DistanceAxis.yAt(start) - y
                visible: height > 0 && start < DistanceAxis.front + DistanceAxis.range
                color: Theme.paspLight
                hides: false
            }
        }

        DistanceScale { range: Planning.range }

        AtoLoader { area: root; source: "../ato/AdviceChange.qml" }

        // 8.3.8
        Block {
            x: Theme.snap(147)
            y: DistanceAxis.yAhead(marker.value) - height
            width: Theme.snap(93)
            height: Theme.snap(2)
            visible: Planning.indicationShown && marker.value <= Planning.range
            color: Theme.colour(Planning.indicationColour)
            hides: false
        }

        Item {
            Repeater {
                model: Planning.orders

                // 8.3.4.22 to 24
                Icon {
                    required property int index
                    required property real position
                    required property string symbol
                    required property int lane

                    x: Theme.snap(42.5 + 25 * lane)
                    y: DistanceAxis.yAt(position) - height
                    z: -index
                    visible: DistanceAxis.shows(position)
                    name: symbol
                }
            }
        }

        Repeater {
            model: Planning.gradients

            GradientBlock {}
        }

        Repeater {
            model: Planning.speedChanges

            SpeedChange {}
        }

        // 8.3.10.4, 8.3.10.5: each surface reaches 15 cells further in than its area.
        Zoom { y: 285; reach: -15; button: Buttons.zoomIn; touchable: root.touchable }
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
