import QtQuick

// The ground of one system's instruments.
Rectangle {
    width: 302
    height: 450
    radius: 12
    color: Inks.card
}
