import QtQuick

// Takes the place of a layout whose script does not end, so that no old value stays in sight.
Item {
    objectName: "blank"
    width: 640
    height: 480
}
