pragma ComponentBehavior: Bound
import QtQuick
import QtQuick.Controls.Fusion
import QtQuick.Layouts
import Dmi.Private

// The EVC's items, to set by hand. Every control sends a line of a scenario.
GridLayout {
    id: root

    required property WorkbenchModel controls
    // A copy, since each read of the view-model's would convert all the items again.
    readonly property var values: controls.values

    columns: 3
    columnSpacing: 24
    uniformCellWidths: true

    RowLayout {
        Layout.columnSpan: 3
        spacing: 8

        Label { text: "Mode" }
        Word { item: "Mode" }
        Label { text: "Level"; leftPadding: 8 }
        Word { item: "ETCSLevel" }
        Label { text: "Monitoring"; leftPadding: 8 }
        Word { item: "Supervision1" }
        Label { text: "Status"; leftPadding: 8 }
        Word { item: "Supervision2" }
        Label { text: "Any item"; leftPadding: 8 }

        TextField {
            objectName: "line"
            Layout.fillWidth: true
            placeholderText: 'TextMsg "Wet rails" TrackCond TC35'
            onAccepted: {
                root.controls.lineEntered(text);
                selectAll();
            }
        }
    }

    Amount { item: "Vtrain"; caption: "Train" }
    Amount { item: "Vperm"; caption: "Permitted" }
    Amount { item: "VSBI"; caption: "Intervention" }
    Amount { item: "Vtarget"; caption: "Target" }
    Amount { item: "Vrel"; caption: "Release" }
    Amount { item: "Dtarget"; caption: "Distance"; unit: "m"; highest: 2000; step: 10 }

    RowLayout {
        spacing: 8

        Label { text: "ATO" }
        Word { item: "ATOStatus"; Layout.fillWidth: true }
        Label { text: "Doors"; leftPadding: 8 }
        Word { item: "Doors"; Layout.fillWidth: true }
    }

    Amount { item: "Vadvice"; caption: "Advice" }
    Amount { item: "DwellTime"; caption: "Dwell time"; unit: "s"; highest: 180 }

    OwnValue {
        Layout.columnSpan: 3
        controls: root.controls
    }

    component Word: ComboBox {
        required property string item

        objectName: item
        Layout.preferredWidth: 74
        model: root.controls.choices[item] ?? []
        currentIndex: count ? find(root.values[item] ?? "") : -1
        onActivated: index => root.controls.lineEntered(`${item} ${textAt(index)}`)
    }

    component Amount: RowLayout {
        id: amount

        required property string item
        required property string caption
        property string unit: "km/h"
        property real highest: root.controls.topSpeed
        property real step: 1
        readonly property bool known: item in root.values

        CheckBox {
            objectName: `${amount.item} known`
            Layout.preferredWidth: 108
            text: amount.caption
            checked: amount.known
            onToggled: root.controls.lineEntered(`${amount.item} ${checked ? slider.value : "null"}`)
        }

        Slider {
            id: slider

            objectName: amount.item
            Layout.fillWidth: true
            to: amount.highest
            stepSize: amount.step
            value: root.values[amount.item] ?? 0
            opacity: amount.known ? 1 : 0.4
            onMoved: root.controls.lineEntered(`${amount.item} ${value}`)
        }

        Label {
            Layout.preferredWidth: 58
            horizontalAlignment: Text.AlignRight
            text: amount.known ? `${Math.round(root.values[amount.item])} ${amount.unit}` : "none"
        }
    }
}
