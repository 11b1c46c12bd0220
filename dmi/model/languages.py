"""The languages that the display has, and those that the driver may choose from (5.5.1, 11.3.6)."""

import re

from attrs import Factory, frozen

from dmi.errors import quoted
from dmi.model.phrases import SOURCE_LANGUAGE

# Each in its own language (11.3.6.4). A new one goes last, since recordings name keys by place.
LANGUAGES = {
    "en": "English",
    "cs": "Čeština",
    "de": "Deutsch",
    "fr": "Français",
    "es": "Español",
    "it": "Italiano",
    "pl": "Polski",
    "nl": "Nederlands",
    "sk": "Slovenčina",
    "hu": "Magyar",
    "sl": "Slovenščina",
    "hr": "Hrvatski",
    "ro": "Română",
    "bg": "Български",
    "el": "Ελληνικά",
    "pt": "Português",
    "sv": "Svenska",
    "da": "Dansk",
    "no": "Norsk",
    "fi": "Suomi",
}
OWN_NAME = "Name of this language"  # A user's file gives the name as this text's translation.
MAX_TEXT = 200  # Characters of one translation.
_CODE = re.compile(r"([a-z]{2})(?:[-_][a-z0-9]{2,8}){0,3}")
_ALIASES = {"nb": "no"}


def language_code(text: str) -> str:
    """The two letters of a code such as DE or de-AT, or nothing if it is no code.

    The EVC and the STMs know no more of a language than that (NID_DRV_LANG).
    """
    found = _CODE.fullmatch(text.strip().lower())
    return _ALIASES.get(found[1], found[1]) if found else ""


@frozen
class Languages:
    """`own` has a user's texts by code and English wording. No `offered` means all of them."""

    offered: tuple[str, ...] = ()
    own: dict[str, dict[str, str]] = Factory(dict)

    def __attrs_post_init__(self) -> None:
        for code in self.offered:
            if not self._has(code):
                raise ValueError(f"{quoted(code)} is not one of {', '.join(self._known())}")

    def names(self) -> dict[str, str]:
        """Those on offer, by their codes and in the order of the Language window."""
        return {
            code: self.own.get(code, {}).get(OWN_NAME) or LANGUAGES.get(code, code)
            for code in self.offered or self._known()
        }

    @property
    def default(self) -> str:
        return self.offered[0] if self.offered else SOURCE_LANGUAGE

    def for_setting(self, code: str) -> str:
        """The driver's setting may be from a run that offered other languages."""
        is_offered = code in self.offered if self.offered else self._has(code)
        return code if is_offered else self.default

    def for_order(self, text: str) -> str:
        """The offer limits only the driver, so the EVC may order any language that we have."""
        code = language_code(text.replace("_", "-").partition("-")[0])
        return code if self._has(code) else SOURCE_LANGUAGE

    def own_text(self, code: str, english: str) -> str | None:
        return self.own[code].get(english) if code in self.own else None

    def _has(self, code: str) -> bool:
        return code in LANGUAGES or code in self.own

    def _known(self) -> list[str]:
        return [*(LANGUAGES | self.own)]
