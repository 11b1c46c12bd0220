"""Reads a pane's themes again when one of their files is saved."""

from dmi import resources
from dmi.files.theme import read_theme
from dmi.files.watched import WatchedFiles
from dmi.view.theming import Theming


def theme_files(theming: Theming) -> WatchedFiles:
    """With the shipped symbols, which a theme copies, and with subfolders that are yet to come."""
    themes = filter(None, theming.choice.loaded.values())
    folders = [theme.folder for theme in themes if theme.folder]
    inside = [folder / part / "*" for folder in folders for part in ("icons", "sounds")]
    return WatchedFiles([*folders, *inside, resources.ICONS] if folders else [])


def reload_themes(theming: Theming) -> None:
    """If any is broken, this raises JobError and changes nothing."""
    choice = theming.choice
    try:
        fresh = {
            name: read_theme(theme.folder)
            for name, theme in choice.loaded.items()
            if theme and theme.folder
        }
        for theme in fresh.values():
            theming.prepare(theme)
        choice.loaded |= fresh
        if choice.name in fresh:
            choice.choose(choice.name)
    finally:
        theming.drop_unused()
