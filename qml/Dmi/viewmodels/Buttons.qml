// Written by tools/make_qml_types.py from dmi.viewmodels.buttons.ButtonsViewModel.
pragma Singleton
import QtQuick

// Every button and soft key. The model decides what a press does.
ViewModel {
    // Opens the Main window.
    readonly property ButtonModel main: ButtonModel { objectName: "main" }
    // Opens the Override window.
    readonly property ButtonModel override: ButtonModel { objectName: "override" }
    // Opens the Data view window.
    readonly property ButtonModel dataView: ButtonModel { objectName: "dataView" }
    // Opens the Special window.
    readonly property ButtonModel special: ButtonModel { objectName: "special" }
    // Opens the Settings window.
    readonly property ButtonModel settings: ButtonModel { objectName: "settings" }
    // Acknowledges the request, or shows more of a long text.
    readonly property ButtonModel ack: ButtonModel { objectName: "ack" }
    // Confirms that the track ahead is free.
    readonly property ButtonModel trackAheadFree: ButtonModel { objectName: "trackAheadFree" }
    // Toggles the speed and distance information.
    readonly property ButtonModel speedInfo: ButtonModel { objectName: "speedInfo" }
    // Toggles the tunnel stopping area.
    readonly property ButtonModel tunnel: ButtonModel { objectName: "tunnel" }
    // Toggles the geographical position.
    readonly property ButtonModel position: ButtonModel { objectName: "position" }
    // Scrolls the text messages up.
    readonly property ButtonModel textUp: ButtonModel { objectName: "textUp" }
    // Scrolls the text messages down.
    readonly property ButtonModel textDown: ButtonModel { objectName: "textDown" }
    // Shortens the planning range.
    readonly property ButtonModel zoomIn: ButtonModel { objectName: "zoomIn" }
    // Lengthens the planning range.
    readonly property ButtonModel zoomOut: ButtonModel { objectName: "zoomOut" }
    // Engages or disengages automatic driving.
    readonly property ButtonModel ato: ButtonModel { objectName: "ato" }
    // Asks to skip the stopping point, or revokes that.
    readonly property ButtonModel skipStop: ButtonModel { objectName: "skipStop" }
    // Closes the window on top.
    readonly property ButtonModel close: ButtonModel { objectName: "close" }
    // Goes to the window's previous page.
    readonly property ButtonModel previous: ButtonModel { objectName: "previous" }
    // Goes to the window's next page.
    readonly property ButtonModel next: ButtonModel { objectName: "next" }
    // Confirms that the entry is complete.
    readonly property ButtonModel yes: ButtonModel { objectName: "yes" }
    // Switches the kind of train data entry.
    readonly property ButtonModel switchEntry: ButtonModel { objectName: "switchEntry" }
    // Leads from the driver ID to the train's number.
    readonly property ButtonModel runningNumber: ButtonModel { objectName: "runningNumber" }
    // Leads from the driver ID to the settings.
    readonly property ButtonModel startUpSettings: ButtonModel { objectName: "startUpSettings" }
    // The 12 keys of a keyboard or of a menu.
    readonly property list<ButtonModel> keys: [
        ButtonModel { objectName: "key1" },
        ButtonModel { objectName: "key2" },
        ButtonModel { objectName: "key3" },
        ButtonModel { objectName: "key4" },
        ButtonModel { objectName: "key5" },
        ButtonModel { objectName: "key6" },
        ButtonModel { objectName: "key7" },
        ButtonModel { objectName: "key8" },
        ButtonModel { objectName: "key9" },
        ButtonModel { objectName: "key10" },
        ButtonModel { objectName: "key11" },
        ButtonModel { objectName: "key12" }
    ]
    // The 4 input fields' label parts.
    readonly property list<ButtonModel> fieldLabels: [
        ButtonModel { objectName: "label1" },
        ButtonModel { objectName: "label2" },
        ButtonModel { objectName: "label3" },
        ButtonModel { objectName: "label4" }
    ]
    // The 4 input fields' data parts.
    readonly property list<ButtonModel> fieldData: [
        ButtonModel { objectName: "data1" },
        ButtonModel { objectName: "data2" },
        ButtonModel { objectName: "data3" },
        ButtonModel { objectName: "data4" }
    ]
    // The soft keys F1 to F10.
    readonly property list<ButtonModel> fKeys: [
        ButtonModel { objectName: "F1" },
        ButtonModel { objectName: "F2" },
        ButtonModel { objectName: "F3" },
        ButtonModel { objectName: "F4" },
        ButtonModel { objectName: "F5" },
        ButtonModel { objectName: "F6" },
        ButtonModel { objectName: "F7" },
        ButtonModel { objectName: "F8" },
        ButtonModel { objectName: "F9" },
        ButtonModel { objectName: "F10" }
    ]
    // The soft keys H2 to H7.
    readonly property list<ButtonModel> hKeys: [
        ButtonModel { objectName: "H2" },
        ButtonModel { objectName: "H3" },
        ButtonModel { objectName: "H4" },
        ButtonModel { objectName: "H5" },
        ButtonModel { objectName: "H6" },
        ButtonModel { objectName: "H7" }
    ]
    // A finger came down on the button with this objectName.
    signal touched(string name)
    // The finger moved, and is inside or outside the button.
    signal slid(string name, bool inside)
    // The finger was lifted.
    signal released(string name)
    // The touch ended without a release.
    signal cancelled(string name)
}
