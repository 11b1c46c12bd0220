pragma ComponentBehavior: Bound
import QtQuick
import Dmi
import Dmi.Private

// The driver's desk. It is no part of the ETCS display, and has a look of its own to say so.
Window {
    id: root

    required property DeskModel desk

    title: desk.captions.title
    flags: Qt.Tool | Qt.WindowDoesNotAcceptFocus
    width: 220
    height: 600
    minimumWidth: 110
    minimumHeight: 300
    color: "#1c1f24"
    onClosing: desk.dismissed()

    Item {
        width: 220
        height: 600
        scale: Math.min(root.width / width, root.height / height)
        transformOrigin: Item.TopLeft
        // Without a window manager the keys go to the window under the pointer.
        focus: true
        Keys.onPressed: event => {
            if (!event.isAutoRepeat)
                root.desk.keyPressed(event.key, event.nativeScanCode, event.modifiers & Qt.ShiftModifier);
        }
        Keys.onReleased: event => {
            if (!event.isAutoRepeat)
                root.desk.keyReleased(event.key, event.nativeScanCode);
        }

        Lineside {
            x: 12; y: 12; width: 196; height: 62
            aspect: root.desk.aspect
            signalText: root.desk.signalText
            placeText: root.desk.placeText
        }

        DeskLever {
            objectName: "lever"
            x: 12; y: 80; width: 196; height: 160
            value: root.desk.lever
            captions: root.desk.captions
            onMoved: value => root.desk.leverMoved(value)
        }

        CabControls { x: 12; y: 246; desk: root.desk }

        Row {
            x: 12; y: 380
            spacing: 5

            Repeater {
                model: ["reverse", "neutral", "forward"]

                DeskButton {
                    required property int index
                    required property string modelData

                    objectName: modelData
                    width: 62; height: 50
                    stacked: true
                    caption: root.desk.captions[modelData]
                    key: modelData[0].toUpperCase()
                    lit: root.desk.direction === index - 1
                    onClicked: root.desk.chosen(objectName)
                }
            }
        }

        Column {
            x: 12; y: 436
            spacing: 6

            DeskButton {
                objectName: "cab"
                width: 104
                caption: root.desk.captions[lit ? "cabOn" : "cabOff"]
                key: "C"
                lit: root.desk.cabActive
                onClicked: root.desk.chosen(objectName)
            }
            DeskButton {
                objectName: "automatic"
                caption: root.desk.captions[lit ? "automaticOn" : "automaticOff"]
                key: "U"
                lit: root.desk.automatic
                onClicked: root.desk.chosen(objectName)
            }
            DeskButton {
                objectName: "newMission"
                caption: root.desk.captions.newMission
                key: "Home"
                onClicked: root.desk.chosen(objectName)
            }
        }

        DeskButton {
            objectName: "lessons"
            x: 121; y: 436; width: 87
            visible: root.desk.doors === ""
            caption: root.desk.captions.lessons
            key: ""
            onClicked: root.desk.keyPressed(Qt.Key_Tab, 0, false)
        }

        DeskButton {
            objectName: "doors"
            x: 121; y: 436; width: 87
            visible: root.desk.doors !== ""
            caption: root.desk.captions.doors
            key: "T"
            lit: root.desk.doors === "open"
            onClicked: root.desk.chosen(objectName)
        }

        Label {
            x: 6; y: 558; width: 208; height: 40
            alignment: Text.AlignHCenter
            capitalHeight: 9
            wrap: true
            linePitch: 14
            color: "#f0d78c"
            text: root.desk.helpText
        }

        Loader {
            id: order

            anchors.fill: parent
            active: root.desk.writtenOrder !== ""
            source: "WrittenOrder.qml"
        }
        Binding { target: order.item; property: "title"; value: root.desk.captions.writtenOrder }
        Binding { target: order.item; property: "text"; value: root.desk.writtenOrder }
    }
}
