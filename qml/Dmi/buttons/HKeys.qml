import QtQuick
import Dmi

// The labels of the soft keys H2 to H7. H7 flashes with a request (5.4.1.6).
Area {
    width: 40
    height: 402
    bordered: false

    Repeater {
        model: 6

        PushButton {
            id: key

            required property int index

            y: index * 64
            width: 40
            height: index === 5 ? 82 : 64
            button: Buttons.hKeys[index]

            FlashingFrame { active: key.index === 5 && Buttons.ack.shown && !key.button.pressed }
        }
    }
}
