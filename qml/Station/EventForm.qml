pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Controls.Fusion
import QtQuick.Layouts
import Dmi.Private

// Chooses a kind of event, asks for the parameters of that kind, and injects it.
ColumnLayout {
    id: root

    required property StationModel controls
    required property bool canOrder
    readonly property var kinds: controls.eventKinds
    // What has been entered, by the parameter's name.
    property var typed: ({})

    function inject(): void {
        if (canOrder)
            controls.injected(kind.currentIndex, JSON.stringify(typed));
    }

    RowLayout {
        Choice {
            id: kind

            objectName: "kinds"
            Layout.fillWidth: true
            model: root.kinds.map(entry => entry.title)
            onCurrentIndexChanged: root.typed = {}
        }

        Button { objectName: "inject"; Layout.preferredWidth: 64; text: "Inject"; enabled: root.canOrder; onClicked: root.inject() }
    }

    Repeater {
        model: root.kinds[kind.currentIndex]?.parameters ?? []

        RowLayout {
            id: parameter

            required property var modelData

            Plain { Layout.preferredWidth: 104; text: parameter.modelData.title }

            TextField {
                objectName: `parameter ${parameter.modelData.name}`
                Layout.fillWidth: true
                visible: !parameter.modelData.isFlag
                placeholderText: parameter.modelData.hint
                maximumLength: 1000
                onTextEdited: root.typed[parameter.modelData.name] = text
                onAccepted: root.inject()
            }

            CheckBox {
                objectName: `parameter ${parameter.modelData.name}`
                padding: 2
                visible: parameter.modelData.isFlag
                onToggled: root.typed[parameter.modelData.name] = checked
            }
        }
    }
}
