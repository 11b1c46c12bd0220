pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Controls.Fusion
import QtQuick.Layouts
import Dmi.Private
import "Look.js" as Look

// The window of `dmi instructor`: the class, the chosen cab, and the orders to give.
ApplicationWindow {
    id: root

    required property StationModel controls
    // Copies, since each read of the view-model's would convert all the entries again.
    readonly property var cabs: controls.cabs
    readonly property var signalList: controls.signals
    readonly property var cab: cabs[controls.chosen] ?? { name: "", live: false, status: "", lesson: "" }
    readonly property bool canOrder: controls.forAll ? cabs.some(one => one.live) : cab.live
    // A signal is kept by its place, so that the choice outlasts a change of cab.
    property int signalPlace: -1
    readonly property int pickedSignal: signalList.length ? Math.max(0, signalList.findIndex(one => one.at === signalPlace)) : -1

    title: "ETCS DMI instructor's station"
    width: Math.min(1500, Screen.desktopAvailableWidth)
    height: Math.min(820, Screen.desktopAvailableHeight)
    minimumWidth: 1120
    minimumHeight: 620
    font.family: "Arimo"
    font.pixelSize: 13
    palette {
        window: "#2b2e33"
        windowText: "#e4e6ea"
        base: "#16181b"
        text: "#e4e6ea"
        button: "#40444b"
        buttonText: "#e4e6ea"
        light: "#2b2e33"
        alternateBase: "#1d2024"
        placeholderText: "#8d929b"
        highlight: "#2f6fb5"
        highlightedText: "#ffffff"
        disabled { buttonText: "#7d828b"; button: "#33363c" }
    }

    footer: Plain {
        objectName: "notice"
        height: 26
        leftPadding: 12
        rightPadding: 12
        verticalAlignment: Text.AlignVCenter
        maximumLineCount: 1
        color: root.controls.isProblem ? Look.bad : Look.dim
        text: root.controls.notice
        background: Rectangle { color: "#1d2024" }
    }

    RowLayout {
        anchors { fill: parent; margins: 12; bottomMargin: 8; topMargin: 8 }
        spacing: 14

        CabList { controls: root.controls; cabs: root.cabs; Layout.fillWidth: false; Layout.preferredWidth: 330 }

        ColumnLayout {
            spacing: 6

            RowLayout {
                spacing: 12

                Plain { Layout.maximumWidth: 300; font.pixelSize: 17; text: root.cab.name }
                Plain { Layout.fillWidth: true; Layout.preferredHeight: 24; verticalAlignment: Text.AlignVCenter; color: Look.dim; text: root.cab.lesson }
                Plain { visible: !!root.cab.paused; font.bold: true; color: Look.warning; text: "Paused" }
            }

            Rectangle {
                objectName: "screen"
                Layout.fillWidth: true
                Layout.fillHeight: true
                color: "#16181b"
                clip: true

                Item {
                    id: frame

                    anchors.fill: parent
                    enabled: false
                    visible: root.controls.hasScreen
                    Component.onCompleted: root.controls.frameCreated(frame)
                }

                Plain {
                    anchors { fill: parent; margins: 30 }
                    visible: !root.controls.hasScreen
                    horizontalAlignment: Text.AlignHCenter
                    verticalAlignment: Text.AlignVCenter
                    wrapMode: Text.Wrap
                    font.pixelSize: 17
                    color: Look.dim
                    text: !root.cabs.length ? "Add the first cab by its address, at the bottom left." : root.cab.live ? `No copy of the screen: ${root.controls.screenProblem}` : root.cab.status
                }
            }

            LineStrip {
                objectName: "line"
                Layout.fillWidth: true
                cab: root.cab
                signalList: root.signalList
                pickedSignal: root.pickedSignal
                onSignalPicked: index => root.signalPlace = root.signalList[index].at
                onPlacePicked: metres => lesson.place = metres
            }

            TimeLine { controls: root.controls; cab: root.cab; canOrder: root.canOrder }
        }

        ColumnLayout {
            Layout.fillWidth: false
            Layout.preferredWidth: 320
            spacing: 8

            RowLayout {
                Label { Layout.fillWidth: true; font.pixelSize: 17; text: "Orders go to" }
                Audience { objectName: "one"; text: "This cab"; everyCab: false }
                Audience { objectName: "all"; text: "All cabs"; everyCab: true }
            }

            GroupBox {
                Layout.fillWidth: true
                title: "Lesson"

                LessonForm { id: lesson; anchors.fill: parent; controls: root.controls; canOrder: root.canOrder }
            }

            GroupBox {
                Layout.fillWidth: true
                title: "Signal"

                RowLayout {
                    anchors.fill: parent
                    enabled: root.pickedSignal >= 0

                    Choice {
                        objectName: "signals"
                        Layout.fillWidth: true
                        model: root.signalList.map(one => one.title)
                        displayText: root.signalList[root.pickedSignal]?.title ?? ""
                        currentIndex: count ? root.pickedSignal : -1
                        onActivated: index => root.signalPlace = root.signalList[index].at
                    }

                    Button { objectName: "stop"; Layout.preferredWidth: 64; text: "Stop"; onClicked: root.controls.signalSet(root.signalList[root.pickedSignal].at, true) }
                    Button { objectName: "clear"; Layout.preferredWidth: 64; text: "Clear"; onClicked: root.controls.signalSet(root.signalList[root.pickedSignal].at, false) }
                }
            }

            GroupBox {
                Layout.fillWidth: true
                title: "Event"

                EventForm { anchors.fill: parent; controls: root.controls; canOrder: root.canOrder }
            }

            GroupBox {
                Layout.fillWidth: true
                Layout.fillHeight: true
                title: "Marks so far"

                Marks { objectName: "marks"; anchors.fill: parent; criteria: root.controls.criteria }
            }
        }
    }

    component Audience: Button {
        required property bool everyCab
        readonly property bool isLit: root.controls.forAll === everyCab

        palette.button: !isLit ? "#33363c" : everyCab ? "#70400c" : "#1b4677"
        palette.buttonText: isLit ? "white" : Look.dim
        font.bold: isLit
        onClicked: root.controls.audiencePicked(everyCab)
    }
}
