// Written by tools/make_qml_types.py from dmi.viewmodels.status.StatusViewModel.
pragma Singleton
import QtQuick

// Supplementary and monitoring information (8.2.3, 8.4).
ViewModel {
    // The mode, for area B7.
    property string modeSymbol: ""
    // The level, for area C8.
    property string levelSymbol: ""
    // A request or a level announcement, for area C1.
    property string announcementSymbol: ""
    // An active override, for area C7.
    property string overrideSymbol: ""
    // A brake intervention, for area C9.
    property string brakeSymbol: ""
    // Slippery rail, for area A4.
    property string adhesionSymbol: ""
    // The radio connection, for area E1.
    property string radioSymbol: ""
    // Reversing permitted or a big metal mass, for area C6.
    property string reversingSymbol: ""
    // The authorised direction in mode SM, for area B8.
    property string directionSymbol: ""
    // A tunnel stopping area, for area C2.
    property string tunnelSymbol: ""
    // Track conditions, for areas B3 to B5.
    property list<string> trackConditionSymbols: ["", "", ""]
    // The mode as the EVC spells it, such as FS; empty while it is unknown.
    property string mode: ""
    // The level as the EVC spells it, such as 2; empty while it is unknown.
    property string level: ""
    // The name that replaces NTC in the level's symbol.
    property string nationalName: ""
    // The name that replaces NTC in the announcement.
    property string announcedNationalName: ""
    // The metres to the tunnel stopping area.
    property string tunnelDistance: ""
    // The geographical position's kilometres.
    property string positionKilometres: ""
    // The geographical position's metres, as three digits.
    property string positionMetres: ""
    // The time of day: the EVC's if it sends one, or else the local time.
    property string time: ""
    // Whether the layout is hidden; all other values then rest.
    property bool screenOff: false
    // What is to be acknowledged: announcement, text, brake or empty.
    property string request: ""
    // The phase at 2 Hz; it runs while something standard flashes.
    property bool fastFlashOn: true
    // The phase at 1 Hz; it runs while something standard flashes.
    property bool slowFlashOn: true
}
