// Written by tools/make_qml_types.py from dmi.viewmodels.extras.ExtrasViewModel.
pragma Singleton
import QtQuick

// Your own values, which the EVC and the layout send each other.
ViewModel {
    // The values by name: a number if it reads as one, else a string, or undefined.
    property var values: ({})
    // The names that have a value, in alphabetical order.
    property list<string> names: []
    // Sends a number, string or boolean to the EVC.
    signal send(string name, var value)
    // An ExtraButton has come or changed.
    signal buttonDeclared(QtObject button, var wishes)
    // An ExtraButton has gone.
    signal buttonRemoved(QtObject button)
}
