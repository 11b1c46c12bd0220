// Written by tools/make_qml_types.py from dmi.viewmodels.window.HostModel.
import QtQuick

// The frame that scales and dims a layout and takes the keys, for Host.qml.
QtObject {
    // The layout's root item, once it is loaded.
    property QtObject layout: null
    // Whether the hard keys are drawn around the layout.
    property bool bezel: false
    // Whether the layout is worked by soft keys.
    property bool softKeys: false
    // How much of the picture's light is taken away, from 0 to 1.
    property real shade: 0
    // The cells to keep free below the layout.
    property real footerHeight: 0
    // Why the files on disk are not the ones shown.
    property string problem: ""
    // What the theme in use changes, which becomes Theme.own.
    property var theme: null
    // Whether the bezel has a key for the next theme.
    property bool themeKey: false
    // The timer that paces whatever glides.
    property QtObject glideTimer: null
    // A key of the computer went down.
    signal keyPressed(int key, int scanCode, bool shift)
    // A key of the computer came up.
    signal keyReleased(int key, int scanCode)
    // The keys now go elsewhere.
    signal focusLost()
    // The layout wants this theme, or without a name the next.
    signal themeAsked(string name)
    // A key of the bezel went down.
    signal bezelPressed(string name)
    // A key of the bezel came up.
    signal bezelReleased(string name)
    // The finger slid off a key of the bezel.
    signal bezelCancelled(string name)
}
