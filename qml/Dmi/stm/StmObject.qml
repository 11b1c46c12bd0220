import QtQuick
import Dmi

// An STM's indicator or button (9.3.4, 9.3.5).
Area {
    id: root

    required property rect place
    required property string buttonName
    required property bool shown
    required property bool pressed
    required property int order
    required property string caption
    required property int fontSize
    required property string horizontal
    required property string vertical
    required property string ink
    required property string background
    required property string flashing
    required property bool counterphase
    required property string icon
    required property int iconWidth
    required property int iconHeight
    readonly property bool phaseOn: flashing !== ""
                                    && (flashing === "slow" ? Stm.slowFlashOn : Stm.fastFlashOn) !== counterphase
    readonly property bool blanked: Stm.flashesWholeArea && flashing !== "" && !phaseOn

    x: place.x
    y: place.y
    z: order
    width: place.width
    height: place.height
    bordered: false
    visible: shown

    Item {
        width: root.snappedWidth
        height: root.snappedHeight
        clip: root.iconWidth > root.width || root.iconHeight > root.height
              || text.textHeight + 2 * text.margin > root.height

        Block {
            anchors.fill: parent
            color: root.blanked ? Theme.background : Theme.colour(root.background)
        }

        // 9.4.1.3. Its pixels are cells.
        Image {
            x: Theme.snap((parent.width - width) / 2)
            y: Theme.snap((parent.height - height) / 2)
            width: root.iconWidth === root.width ? parent.width : Theme.snap(root.iconWidth)
            height: root.iconHeight === root.height ? parent.height : Theme.snap(root.iconHeight)
            visible: root.icon !== "" && !root.blanked
            source: root.icon
            smooth: Theme.pixelsPerCell % 1 !== 0
        }

        Label {
            id: text

            // Room for accents above and descenders below.
            readonly property real margin: Math.ceil(root.fontSize / 3)

            // A caption that is narrowed to fit stops short of the border at its free end.
            x: root.horizontal === "right" ? 2 : 0
            y: root.vertical === "lower" ? root.height - height : 0
            width: root.width - (["left", "right"].includes(root.horizontal) ? 2 : 0)
            height: ["upper", "lower"].includes(root.vertical)
                    ? Math.min(textHeight + 2 * margin, root.height) : root.height
            visible: !root.blanked
            alignment: root.horizontal === "left" ? Text.AlignLeft
                     : root.horizontal === "right" ? Text.AlignRight : Text.AlignHCenter
            capitalHeight: root.fontSize
            color: Theme.inkOn(Theme.colour(root.ink), Theme.colour(root.background))
            text: root.caption
        }
    }

    Bevel {
        width: root.snappedWidth
        height: root.snappedHeight
        lifted: true
        visible: root.buttonName !== "" && !root.pressed && !root.blanked
    }

    FlashingFrame {
        active: !Stm.flashesWholeArea
        phaseOn: root.phaseOn
    }

    TouchSurface {
        button: ButtonModel {
            objectName: root.buttonName
            enabled: root.buttonName !== ""
        }
    }
}
