import QtQuick
import QtQuick.Layouts

// Arranges the panes in the number of columns at which their layouts are largest.
GridLayout {
    id: root

    required property int count
    // Each layout's width and height in cells.
    required property var shapes
    // About how much room there is. Its true size depends on the columns, so that cannot be used.
    required property size room

    function cells(index: int, side: int): real {
        return shapes[index]?.[side] ?? [640, 480][side];
    }

    function scaleWith(across: int): real {
        const widths = [], heights = [];
        for (let index = 0; index < count; index++) {
            const column = index % across, row = Math.floor(index / across);
            widths[column] = Math.max(widths[column] ?? 0, cells(index, 0));
            heights[row] = Math.max(heights[row] ?? 0, cells(index, 1));
        }
        const sum = lengths => lengths.reduce((total, length) => total + length, 0);
        return Math.min(room.width / sum(widths), room.height / sum(heights));
    }

    columns: {
        const usual = count === 4 ? 2 : Math.max(count, 1);
        if (shapes.every(shape => shape[0] === 640 && shape[1] === 480))
            return usual;
        return [1, 2, count].reduce((best, across) => scaleWith(across) > scaleWith(best) ? across : best, usual);
    }
    columnSpacing: 12
}
