import QtQuick
import Dmi

// What a layout shows in a plain QML viewer: a train at 112 km/h that brakes to 80 km/h.
QtObject {
    id: root

    // pyside6-qml's script lies among the Python packages, and so does the font.
    readonly property var packages: /^(.*)[\\/]PySide6[\\/]scripts[\\/]/.exec(Qt.application.arguments[0])
    // On Windows the path starts with a drive and has backslashes.
    readonly property string folder: packages ? packages[1].replace(/\\/g, "/").replace(/^\//, "") : ""
    readonly property FontLoader font: FontLoader {
        source: root.folder ? `file:///${root.folder}/fontpkg_arimo/files/Arimo[wght].ttf` : ""
    }

    function angle(speed: real): real {
        return -144 + 288 * speed / 180;
    }

    function line(wording: string, time: string, bold: bool): var {
        return { wording, time, bold, ink: "white", background: "background", flashing: "", counterphase: false };
    }

    function show(button: ButtonModel, key: ButtonModel, look: var): void {
        for (const model of [button, key])
            Object.assign(model, { shown: true, enabled: true }, look);
    }

    Component.onCompleted: {
        for (const viewModel of [Ato, Buttons, Dialogue, Extras, Messages, Planning, Speed, Status, Stm, Target])
            viewModel.filled = true;
        Object.assign(Speed, {
            train: 112, permitted: 125, target: 80, monitoring: "TSM", status: "IndS",
            ticks: Array.from({ length: 19 }, (_, n) => ({
                angle: angle(10 * n), "long": n % 2 === 0, label: n % 2 ? "" : String(10 * n)
            })),
            pointerShown: true, pointerAngle: angle(112), pointerColour: "yellow", digits: "112",
            gaugeShown: true, permittedAngle: angle(125), targetAngle: angle(80), gaugeColour: "yellow"
        });
        Object.assign(Target, { distance: 640, digits: "640", barShown: true, barHeight: 156.3 });
        Object.assign(Status, {
            mode: "FS", modeSymbol: "MO11", level: "2", levelSymbol: "LE04", radioSymbol: "ST03",
            trackConditionSymbols: ["TC35", "", ""], time: "12:00:00"
        });
        Object.assign(Planning, {
            shown: true,
            orders: [{ position: 300, symbol: "PL24", lane: 0 }, { position: 1400, symbol: "PL06", lane: 1 }],
            gradients: [{ start: 0, end: 350, downhill: false, permille: 4 },
                        { start: 350, end: 2400, downhill: true, permille: 9 }],
            speedChanges: [{ position: 640, speed: 80, symbol: "PL23", nearRival: -1, farRival: -1 },
                           { position: 2400, speed: 0, symbol: "PL22", nearRival: -1, farRival: -1 }],
            speedSteps: [{ start: 0, end: 640, quarters: 4 }, { start: 640, end: 2400, quarters: 2 }]
        });
        Extras.values = { BrakeCylinder: 1.5, BrakePipe: 4.4, LineVoltage: 25.2, MainReservoir: 9.1, Traction: -40 };
        Extras.names = Object.keys(Extras.values);
        Messages.lines = [line("Wet rails ahead", "11:58", true), line("Next stop: Kolín", "11:52", false)];
        show(Buttons.main, Buttons.fKeys[0], { label: "Main" });
        show(Buttons.override, Buttons.fKeys[1], { label: "Over-\nride" });
        show(Buttons.dataView, Buttons.fKeys[2], { label: "Data\nview" });
        show(Buttons.special, Buttons.fKeys[3], { label: "Spec" });
        show(Buttons.settings, Buttons.fKeys[4], { symbol: "SE04" });
        show(Buttons.textUp, Buttons.hKeys[3], { symbol: "NA15", enabled: false });
        show(Buttons.textDown, Buttons.hKeys[4], { symbol: "NA16", enabled: false });
        show(Buttons.zoomIn, Buttons.hKeys[1], { symbol: "NA03" });
        show(Buttons.zoomOut, Buttons.hKeys[0], { symbol: "NA04" });
        Buttons.hKeys[1].symbol = "NA07";
        Buttons.hKeys[0].symbol = "NA08";
    }
}
