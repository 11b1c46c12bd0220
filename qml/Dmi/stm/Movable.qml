import QtQuick
import Dmi

// Holds an ETCS area that an STM may move (SUBSET-035 13.5.1.1.10).
Area {
    // The name of the area, such as "B7".
    required property string area
    // Where the area lies while no STM has moved it.
    required property point home

    x: Stm.movedAreas[area]?.x ?? home.x
    y: Stm.movedAreas[area]?.y ?? home.y
    bordered: false
}
