pragma ComponentBehavior: Bound
import QtQuick
import Dmi

// A large area in which something moves. Its border is four blocks, because after any change
// within a Shape's bounds, the software renderer sends all of those bounds to the screen.
Area {
    id: root

    bevel: Item {
        width: root.snappedWidth
        height: root.snappedHeight

        Edge { width: parent.width; color: Theme.border }
        Edge { height: parent.height; color: Theme.border }
        Edge { y: parent.height - height; width: parent.width; color: Theme.shadow }
        Edge { x: parent.width - width; height: parent.height; color: Theme.shadow }
    }

    component Edge: Block {
        width: Theme.line
        height: Theme.line
        hides: false
    }
}
