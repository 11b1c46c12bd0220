"""What a display has loaded and compiled by its first frame, which is most of its start."""

import ast
import os
import subprocess
import sys

import pytest

from support.command import PATIENCE, ROOT

# It ends at the first frame. Nothing may be imported here that the display would not import.
PROGRAM = """
import os, sys

compiled = []

def report():
    loaded = [name for name, module in sys.modules.items() if vars(module).get("__spec__")]
    os.write(1, repr((loaded, compiled, [*sys.modules["linecache"].cache])).encode())
    os._exit(0)

def audit(event, arguments):
    if event == "compile" and str(arguments[1]).startswith(("<attrs", "shiboken")):
        compiled.append(arguments[1])
    if event == "import" and arguments[0] == "dmi.links.tcp.evc_client":
        sys.modules["PySide6.QtGui"].QGuiApplication.allWindows()[0].frameSwapped.connect(report)

sys.addaudithook(audit)
from dmi.__main__ import main
main()
"""
UNUSED = {
    "dmi.model.ato",
    *("dmi.model.extra_buttons", "dmi.model.extra_sender", "dmi.viewmodels.extras_link"),
    *("can", "cattrs", "cloudpickle", "importlib.metadata", "serial", "tomli_w", "xml"),
    *("argparse", "decimal", "difflib", "hashlib", "json", "lzma", "pdb", "pickle", "tomllib"),
    *("PySide6.QtOpenGL", "PySide6.QtWidgets", "dmi.evc", "dmi.ls06", "dmi.recording"),
    *("dmi.instructor", "dmi.viewmodels.station"),
    *("dmi.codec.evc_specific", "dmi.model.dialogues.specific_entry"),
    *("dmi.files.stm_config", "dmi.links.keys", "dmi.view.desk", "dmi.view.watch"),
    *("dmi.files.own_languages", "dmi.files.layout_theme", "dmi.files.qml_text"),
    *("dmi.files.layout_texts", "dmi.files.qm", "dmi.view.own_texts"),
    *("dmi.files.layout_parts", "dmi.files.name_clashes", "dmi.view.own_names"),
    *("dmi.files.theme", "dmi.model.theme", "dmi.model.sunlight", "dmi.view.theme_look"),
    *("ctypes", "dmi.files.code_pages"),
    *("dmi.model.stm.config", "dmi.model.stm.gauge", "dmi.model.stm.module"),
    *("dmi.view.mistakes", "dmi.app.train_file", "dmi.app.lessons", "dmi.viewmodels.lesson"),
}


@pytest.fixture
def start(tmp_path, evc):
    environment = os.environ | {
        "QT_QPA_PLATFORM": "offscreen",
        "XDG_CONFIG_HOME": str(tmp_path),
        "PYTHONPYCACHEPREFIX": str(tmp_path / "bytecode"),
        "PYTHONDONTWRITEBYTECODE": "",
    }

    def until_first_frame(*options):
        call = [sys.executable, "-c", PROGRAM, "run", "--evc", evc.address, "--mute", *options]
        said = subprocess.check_output(call, cwd=ROOT, env=environment, text=True, timeout=PATIENCE)
        return ast.literal_eval(said)

    return until_first_frame


def test_a_plain_start_loads_nothing_that_it_does_not_use(start):
    loaded, _, sources_read = start()
    assert {"construct", "PySide6.QtQuick", "dmi.model.dialogues.main"} <= set(loaded)
    assert UNUSED & set(loaded) == set()
    assert [name for name in sources_read if name.endswith(".py")] == []  # By PySide's hook.


def test_a_start_from_bytecode_needs_no_unicode_tables(start):
    start()  # The compiler needs them, for letters that the source gives by name.
    assert "unicodedata" not in start()[0]


def test_an_stm_that_may_come_finds_its_code_loaded(start, evc):
    assert "dmi.model.stm.module" in start("--stm-listen", "127.0.0.1:0")[0]
    assert "dmi.model.stm.module" in start("--evc", f"cesarblg://{evc.address}")[0]


def test_a_second_start_compiles_and_writes_nothing(start, tmp_path):
    (config := tmp_path / "dmi.toml").write_text("dial = 250\n[onboard]\n")
    loaded, compiled, _ = start("--config", str(config))
    assert "tomllib" in loaded  # It was postponed, and then needed.
    assert any("DisplayConfig" in name for name in compiled)
    (cache,) = tmp_path.rglob("*.generated")
    written = cache.stat()
    assert start("--config", str(config))[1] == []
    assert (cache.stat().st_ino, cache.stat().st_mtime_ns) == (written.st_ino, written.st_mtime_ns)
