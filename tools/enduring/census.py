"""What the process holds, and whether that grows."""

import ctypes
import gc
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from PySide6.QtQml import QQmlExpression, qmlContext, qmlEngine
from PySide6.QtQuick import QQuickItem

Census = dict[str, float]

# By how much the later half of a run may top the earlier half. Caches and allocators wander.
ALLOWANCES: Census = {
    "Memory, MiB": 3,
    "Threads": 0,
    "Descriptors": 0,
    "Python objects": 100,
    "QML objects": 25,
}
# In JavaScript, as Python would make a wrapper of each, and count that.
_COUNT_QML = """(function count(item) {
    const inner = Array.from(item.children ?? []).concat(Array.from(item.resources ?? []));
    return inner.reduce((sum, child) => sum + count(child), 1);
})(this)"""
_POOLED = "Thread (pooled)"  # Qt starts and ends these as it likes, up to one a core.
_SOUNDS_END = 0.3  # Each sound has a thread while it plays.


def take_census(layout: QQuickItem) -> Census:
    context, engine = qmlContext(layout), qmlEngine(layout)
    assert context and engine
    engine.collectGarbage()
    time.sleep(_SOUNDS_END)
    gc.collect()
    with suppress(AttributeError):  # Only glibc has it.
        ctypes.CDLL(None).malloc_trim(0)
    process = Path("/proc/self")
    status = dict(line.split(":", 1) for line in (process / "status").read_text().splitlines())
    qml_objects, _ = QQmlExpression(context, layout, _COUNT_QML).evaluate()
    figures = (
        round(int(status["VmRSS"].split()[0]) / 1024, 1),
        sum(file.read_text().strip() != _POOLED for file in process.glob("task/*/comm")),
        len(list((process / "fd").iterdir())),
        len(gc.get_objects()),
        int(qml_objects),
    )
    return dict(zip(ALLOWANCES, figures, strict=True))


def growths(rows: Sequence[Census]) -> list[str]:
    earlier, later = rows[: len(rows) // 2], rows[len(rows) // 2 :]
    tops = (
        (name, max(row[name] for row in earlier), max(row[name] for row in later))
        for name in ALLOWANCES
    )
    return [f"{name} grew from {a:g} to {b:g}" for name, a, b in tops if b > a + ALLOWANCES[name]]
