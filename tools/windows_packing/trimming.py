"""Drops the parts of Python and Qt that neither the display nor a layout loads."""

import shutil
from pathlib import Path

_OF_PYTHON = """
    DLLs/_test* DLLs/_ctypes_test.pyd DLLs/xxlimited* DLLs/_tkinter.pyd DLLs/tcl* DLLs/tk*
    Lib/test Lib/tkinter Lib/idlelib Lib/turtle* Lib/lib2to3 Lib/ensurepip Lib/venv Lib/distutils
    Lib/pydoc_data Lib/site-packages/bin Lib/site-packages/share Lib/site-packages/**/tests
    Lib/site-packages/**/*.pyi Lib/site-packages/**/*.lib Lib/site-packages/**/direct_url.json
"""
# The display draws in software, and the workbench's controls have the Fusion style.
# QtWidgets stays, for the conformance bench's QtTest imports it.
_OF_QT = """
    *.exe opengl32sw.dll doc glue include metatypes resources scripts translations typesystems
    Qt6Designer* Qt6Help* Qt6PrintSupport* Qt6Sql* Qt6UiTools* Qt6DBus* Qt6QmlCompiler*
    Qt6QmlLocalStorage* Qt6?*Widgets.dll Qt6QuickTest* QtDesigner.pyd QtHelp.pyd QtPrintSupport.pyd
    QtSql.pyd QtUiTools.pyd QtDBus.pyd Qt?*Widgets.pyd QtExampleIcons.pyd QtQuickTest.pyd
    Qt6LabsPlatform.dll qml/Qt/labs/platform qml/QtTest qml/QtQuick/LocalStorage qml/QtQuick/Pdf
    qml/QtQuick/Scene?D qml/QtQuick/VirtualKeyboard qml/QtQuick/Controls/designer qml/**/*.qmltypes
    plugins/designer plugins/platforminputcontexts plugins/qmltooling plugins/sqldrivers
    plugins/styles plugins/imageformats/qpdf.dll plugins/platforms/qdirect2d.dll
"""
_STYLES = ("FluentWinUI3", "Imagine", "Material", "Universal")


def trim(python: Path) -> None:
    of_qt = _OF_QT.split()
    for style in _STYLES:
        of_qt += [f"Qt6QuickControls2{style}*", f"qml/QtQuick/Controls/{style}"]
    for pattern in (*_OF_PYTHON.split(), *(f"Lib/site-packages/PySide6/{part}" for part in of_qt)):
        for path in list(python.glob(pattern)):
            if path.is_dir():
                shutil.rmtree(path)
            else:
                path.unlink(missing_ok=True)
