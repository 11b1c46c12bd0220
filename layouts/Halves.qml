import QtQuick // qmllint disable unused-imports
import Dmi

// The display on two screens side by side. A window never covers the speed.
DisplayArea {
    width: 640
    height: 480

    SpeedHalf { showsWindows: false }
    PlanningHalf { x: Theme.snap(334) }

    // Where the screens meet.
    Block { x: Theme.snap(333); width: Theme.snap(2); height: 480; color: Theme.darkGrey }
}
