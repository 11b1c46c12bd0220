"""Bring the translation files in line with the texts marked phrase("...") in dmi/."""

import shutil
import subprocess
import sysconfig
from pathlib import Path

from output_folder import output_folder
from PySide6.QtCore import QLibraryInfo

from dmi.model.languages import LANGUAGES
from dmi.model.phrases import SOURCE_LANGUAGE

# PySide's wheel has a wrapper for it. A distribution's PySide uses that of its Qt.
LUPDATE = shutil.which("pyside6-lupdate", path=sysconfig.get_path("scripts")) or Path(
    QLibraryInfo.path(QLibraryInfo.LibraryPath.BinariesPath), "lupdate"
)
SOURCES = Path(__file__).resolve().parent.parent / "dmi"
OPTIONS = (
    # Our own translate() is not Qt's, so lupdate is given a name that nothing has.
    *("-tr-function-alias", "tr=phrase,translate=unused"),
    *("-source-language", SOURCE_LANGUAGE, "-locations", "none", "-no-obsolete"),
)


def main() -> None:
    folder = output_folder(__doc__, "translations")
    sources = sorted(SOURCES.rglob("*.py"))
    for language in sorted(LANGUAGES.keys() - {SOURCE_LANGUAGE}):
        file = folder / f"{language}.ts"
        target = () if file.exists() else ("-target-language", language)
        if subprocess.call([LUPDATE, *OPTIONS, *target, *sources, "-ts", file]):
            raise SystemExit(f"{file} could not be updated")


if __name__ == "__main__":
    main()
