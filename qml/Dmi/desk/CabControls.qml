pragma ComponentBehavior: Bound
import QtQuick
import Dmi.Private

// The emergency brake, the power controls, the horn and the way to the other cab.
Item {
    id: root

    required property DeskModel desk

    width: 196
    height: 125

    component Control: DeskButton {
        width: 96; height: 42
        stacked: true
        caption: root.desk.captions[objectName]
        onClicked: root.desk.chosen(objectName)
    }

    Control {
        objectName: "emergencyBrake"
        width: 196; height: 33
        stacked: false
        key: "Z"
        lit: root.desk.emergencyBrake
        colour: lit ? "#b3202a" : "#4d2a2d"
        rim: "#ff5a5a"
    }
    Control { objectName: "mainSwitch"; y: 37; key: "Y"; lit: root.desk.mainSwitch }
    Control { objectName: "pantograph"; x: 100; y: 37; key: ","; lit: root.desk.pantograph }
    Control { objectName: "horn"; y: 83; key: "."; lit: root.desk.horn; visible: !root.desk.stranded }
    Control { objectName: "help"; y: 83; key: "Del"; rim: "#f0d78c"; visible: root.desk.stranded }
    Control { objectName: "changeEnds"; x: 100; y: 83; key: "End"; lit: root.desk.cabB }
}
