"""Where the shipped files are: inside the package in a wheel, at the top level in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
ROOT = _PACKAGE / "assets" if (_PACKAGE / "assets").is_dir() else _PACKAGE.parent

CONFORMANCE = ROOT / "conformance"
ICONS = ROOT / "icons"
LAYOUTS = ROOT / "layouts"
TOUCH_LAYOUT, SOFT_KEY_LAYOUT = LAYOUTS / "Touchscreen.qml", LAYOUTS / "SoftKey.qml"
LESSONS = ROOT / "lessons"
LINES = ROOT / "lines"
PROFILES = ROOT / "profiles"
STM_CONFIGS = LAYOUTS / "stm"
QML = ROOT / "qml"
SCENARIOS = ROOT / "scenarios"
SOUNDS = ROOT / "sounds"
TEMPLATES = ROOT / "templates"
THEMES = ROOT / "themes"
TRANSLATIONS = ROOT / "translations"
