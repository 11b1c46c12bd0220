pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// The ticks and numbers (8.2.1.1), centred in this item.
Item {
    id: root

    required property var ticks
    readonly property real radius: 125
    // At full width the thirteen numbers of the 250 km/h dial would run into each other.
    readonly property real narrowing: ticks.filter(tick => tick.label).length > 10 ? 0.78 : 1

    // Between the hub and B8. The specification's dial is in km/h, and names no unit.
    Loader {
        x: root.width / 2
        y: root.height / 2 + 37
        active: Speed.unit !== "km/h"
        sourceComponent: Label {
            alignment: Text.AlignHCenter
            color: Theme.dial
            text: Speed.unit
        }
    }

    Repeater {
        model: root.ticks

        Item {
            id: tick

            required property var modelData
            readonly property real length: modelData.long ? 25 : 15
            readonly property real sine: Math.sin(modelData.angle * Math.PI / 180)
            readonly property real cosine: Math.cos(modelData.angle * Math.PI / 180)
            // An upright or level line lies on whole pixels, or it would be two grey ones wide.
            readonly property bool isSquare: Math.abs(sine * cosine) < 1e-6

            function edge(centre: real, offset: real): real {
                return isSquare ? Theme.snap(centre + offset) - centre : offset;
            }

            x: root.width / 2
            y: root.height / 2

            Figure {
                x: tick.edge(tick.x, root.radius * tick.sine - tick.cosine * width / 2)
                y: tick.edge(tick.y, -root.radius * tick.cosine - tick.sine * width / 2)
                width: tick.isSquare ? Theme.line : 1
                height: tick.edge(0, tick.length)
                rotation: tick.modelData.angle
                color: Theme.dial
                outline: `M0 0H${width}V${height}H0z`
            }

            Loader {
                active: Boolean(tick.modelData.label)
                sourceComponent: Label {
                    // From the centre to where the number's box just clears the tick's inner end.
                    readonly property real reach: root.radius - tick.length - 3 - Math.min(
                        textWidth * root.narrowing / 2 / Math.abs(tick.sine),
                        capitalHeight / 2 / Math.abs(tick.cosine))

                    x: reach * tick.sine
                    y: -reach * tick.cosine
                    alignment: Text.AlignHCenter
                    capitalHeight: 16
                    color: Theme.dial
                    text: tick.modelData.label
                    transform: Scale { xScale: root.narrowing }
                }
            }
        }
    }
}
