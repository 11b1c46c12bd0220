"""A designer's copy in Qt's own viewer and language server."""

import json
import os
import re
from contextlib import contextmanager
from subprocess import DEVNULL, PIPE

import fontpkg_arimo
import pytest
from PIL import Image

from dmi import resources
from dmi.design.starter import copy_layout
from support.areas import AREAS
from support.picture import COLOURS
from support.qt_tools import qmllint, running, tool
from support.systems import IS_WINDOWS

# Once there is data it saves a picture. The viewer also makes a copy that has no window.
PROBE = """
    Timer {
        running: Speed.pointerShown && parent.Window.window !== null
        interval: 1
        onTriggered: parent.grabToImage(picture => {
            picture.saveToFile("picture.png");
            console.info("font", Qt.fontFamilies().includes("Arimo"));
        })
    }
}"""


@pytest.mark.parametrize("name", ["Touchscreen", "SoftKey", "Halves"])
def test_a_copy_passes_qmllint_and_previews_with_sample_data(tmp_path, name):
    files = copy_layout(resources.LAYOUTS / f"{name}.qml", mine := tmp_path / "Mine.qml")
    assert qmllint(*(file for file in files if file.suffix == ".qml")) == ""
    mine.write_text(mine.read_text().removesuffix("}\n") + PROBE)
    environment = os.environ | {
        "QML_IMPORT_PATH": str(resources.QML),
        "QT_FORCE_STDERR_LOGGING": "1",
    }
    # Off screen on Windows, Qt opens a font only if its path is in ASCII.
    can_open_font = not IS_WINDOWS or str(fontpkg_arimo.ROOT).isascii()
    with running("qml", mine, cwd=tmp_path, env=environment, stderr=PIPE, text=True) as viewer:
        while not re.search("font (true|false)", line := viewer.stderr.readline()):
            assert line and (".qml:" not in line or ("FontLoader" in line and not can_open_font))
    # A distribution's viewer has only the system's fonts.
    if can_open_font and "pyside6-qml" in str(tool("qml")):
        assert "font true" in line
    image = Image.open(tmp_path / "picture.png").convert("RGB")
    areas = AREAS["softkey" if name == "SoftKey" else "touch"]
    for area, colour in (("B1", "yellow"), ("D7", "PASP light"), ("E5", "white"), ("F1", "grey")):
        x, y, width, height = areas[area]
        found = image.crop((x, y, x + width, y + height)).getcolors(2**16)
        assert COLOURS[colour] in [rgb for _, rgb in found], area


@contextmanager
def language_server():
    """Gives a function that sends a message, and waits for the answer if it has an id."""
    with running("qmlls", stdin=PIPE, stdout=PIPE, stderr=DEVNULL) as server:

        def send(method, params, **id):
            body = json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **id}).encode()
            server.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
            server.stdin.flush()
            while id:
                header = b"".join(iter(lambda: server.stdout.readline().strip(), b""))
                answer = json.loads(server.stdout.read(int(re.search(rb"\d+", header)[0])))
                if answer.get("id") == id["id"] and "method" not in answer:
                    return answer["result"]
            return None

        yield send


def test_the_language_server_completes_a_view_models_properties(tmp_path):
    copy_layout(resources.LAYOUTS / "Touchscreen.qml", mine := tmp_path / "Mine.qml")
    mine.write_text(text := "import QtQuick\nimport Dmi\nItem {\nx: Speed.train\n}\n")
    document = {"uri": mine.as_uri(), "languageId": "qml", "version": 1, "text": text}
    with language_server() as send:
        send("initialize", {"processId": None, "rootUri": None, "capabilities": {}}, id=1)
        send("initialized", {})
        send("textDocument/didOpen", {"textDocument": document})
        place = {"textDocument": {"uri": mine.as_uri()}, "position": {"line": 3, "character": 9}}
        offered = send("textDocument/completion", place, id=2)
    assert {"permitted", "pointerAngle"} <= {offer["label"] for offer in offered}
