"""Gives a layout's qsTr the driver's language.

Qt's translators serve the whole program, but each pane has its own files and its own language. So
while we run one scene's scripts, only its translators are installed. At other times all are, and
the scene with the keyboard has the last word.
"""

from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QTranslator
from PySide6.QtQml import QQmlEngine

from dmi.files.layout_texts import read_layout_texts
from dmi.files.qm import packed
from dmi.model.phrases import SOURCE_LANGUAGE


class Translators:
    """Those of all scenes, by their engines."""

    def __init__(self) -> None:
        self._of_engines: dict[QQmlEngine, list[QTranslator]] = {}
        self._running: QQmlEngine | None = None
        self._installed: list[QTranslator] = []

    def give(self, engine: QQmlEngine, translators: list[QTranslator]) -> None:
        self._of_engines[engine] = translators
        self._install()

    def prefer(self, engine: QQmlEngine) -> None:
        if engine in self._of_engines:
            self.give(engine, self._of_engines.pop(engine))

    def forget(self, engine: QQmlEngine) -> None:
        self._of_engines.pop(engine, None)
        self._install()

    @contextmanager
    def only_for(self, engine: QQmlEngine, guard: AbstractContextManager[None]) -> Iterator[None]:
        outer, self._running = self._running, engine
        self._install()
        try:
            with guard:
                yield
        finally:
            self._running = outer
            self._install()

    def _install(self) -> None:
        engines = [self._running] if self._running else self._of_engines
        wanted = [each for engine in engines for each in self._of_engines.get(engine, ())]
        if wanted != self._installed:
            for translator in self._installed:
                QCoreApplication.removeTranslator(translator)
            for translator in wanted:  # Qt asks the last one first.
                QCoreApplication.installTranslator(translator)
            self._installed = wanted


translators = Translators()


class OwnTexts:
    """A text that a language lacks comes from the English file, or else stays as it is written."""

    def __init__(
        self, engine: QQmlEngine, files: Sequence[Path], on_fault: Callable[[str], None]
    ) -> None:
        self._engine, self._language = engine, ""
        self._texts = read_layout_texts(files, on_fault)
        self._loaded: dict[str, tuple[QTranslator, bytes]] = {}  # Qt makes no copy of the bytes.

    def speak(self, language: str) -> None:
        if language != self._language:
            self._language = language
            codes = [code for code in {SOURCE_LANGUAGE: 0, language: 0} if code in self._texts]
            translators.give(self._engine, [self._translator(code) for code in codes])
            self._engine.setUiLanguage(language)
            self._engine.retranslate()

    def prefer(self) -> None:
        translators.prefer(self._engine)

    def close(self) -> None:
        translators.forget(self._engine)

    def _translator(self, code: str) -> QTranslator:
        if code not in self._loaded:
            translator, data = self._loaded[code] = QTranslator(), packed(self._texts[code])
            translator.load(data)
        return self._loaded[code][0]
