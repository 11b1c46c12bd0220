import QtQuick
import Dmi

// Area B6 (8.2.1.6.5).
Area {
    width: 36
    height: 36
    visible: Stm.dialShown

    Label {
        anchors.fill: parent
        alignment: Text.AlignHCenter
        capitalHeight: 17
        color: Theme.ink(Speed.releaseColour)
        text: Speed.releaseDigits
    }
}
