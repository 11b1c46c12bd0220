"""Guesses the code page of a text that is not Unicode, from how its accented words are spelt.

The text is read in each page, and each reading is judged as each language of that page. A letter
that the language lacks counts most against it, and then a letter in a place where the language
does not put it. chardet and charset-normalizer misread short texts, and cannot tell when they may
have.
"""

import re
from itertools import islice

from attrs import frozen

_MAX_WORDS = 2000
_STRAY, _WRONG, _RARE = 5, 2, 1  # What counts against a reading.
_PUNCTUATION = "\N{NO-BREAK SPACE}–—…„“”‘’«»°§‰€×"
_VOWEL = "[aeiouyáàâãäåæąăéèêëěęíìîïóòôõöøőœúùûüůűý]"
_CONSONANT = "[bcdfghjklmnpqrstvwxzçčćďđľłňńñřšśşťţžźżß]"
_LETTER = r"[^\W\d]"


@frozen
class _Language:
    """The patterns are for lower case. In them V is a vowel, C a consonant and L any letter."""

    letters: str
    wrong: str = "(?!)"
    rare: str = "(?!)"

    def faults(self, text: str) -> int:
        wrong, rare = (
            pattern.translate({ord("V"): _VOWEL, ord("C"): _CONSONANT, ord("L"): _LETTER})
            for pattern in (self.wrong, self.rare)
        )
        return (
            _STRAY * self.strays(text)
            + _WRONG * len(re.findall(wrong, text))
            + _RARE * len(re.findall(rare, text))
        )

    def strays(self, text: str) -> int:
        return len(re.findall(f"[^\0-\x7f{self.letters}{_PUNCTUATION}]", text))


_GERMAN = _Language(
    "äöüß",
    wrong="(?<=[aiouy])[äöü]|[äöü][aioy]",
    rare=r"(?<=[^g]e)[äöü]|[äöü](?:e|\b)|\bä(?!uß|pf)[ukptv]",
)
_WESTERN = {
    "German": _GERMAN,
    "French": _Language(
        "àâçéèêëîïôùûüœ",
        wrong=r"è(?!C{1,3}(?:es?|ent|ement)\b|s\b|ve|se|me|gl|re)|(?<=[aeo])è(?=L)|(?<!o)ù|[àù]L"
        r"|(?<!V)[ïëü]|œ(?!u|il|d)|ê(?![tm]|ch|[nlvp][eéai]|qu)|û(?![tlrnmc]|\b)|(?<=[aeiuy])û|ç(?![aouâû])"
        r"|â(?!C)|î(?![tnlm])",
        rare=r"û\b",
    ),
    "Spanish": _Language(
        "áéíóúüñ¿¡ºª",
        wrong="(?<!V)ñ|ñ(?!V)|(?<=L)[¿¡]|[ºª]L|L{2}[ºª]|[áéíóú]L*[áéíóú]|(?<!g)ü",
        rare="[kw]",
    ),
    "Italian": _Language(
        "àèéìòù", wrong="[àèéìòù]L|[kwy]|(?<![pg]i)(?<=V)ù", rare="(?<=[ae])[àèìò]|(?<=[iou])[èì]"
    ),
    "Catalan": _Language(
        "àçèéíïòóúü·",
        wrong="[àèò]V|(?<=[aeo])[àèò]|(?<!V)ï|(?<![aeiogq])ü|[kw]|[àèéíòóú]L*[àèéíòóú]|(?<!l)·",
        rare="^.",
    ),
    "Portuguese": _Language(
        "áâãàçéêíóôõúºª",
        wrong=r"õ(?!e)|ã(?![oe]|s?\b)|[ºª]L|L{2}[ºª]|[kwy]|ê(?![nsm]|\b)|iê(?!nci[ao])|Là|à(?!s?\b)"
        "|ç(?![aouãõáó])",
        rare=r"ê\b|(?<![mrçhlf])ã\b",
    ),
    "Dutch": _Language("éëïóö", wrong="(?<!V)[ëïö]", rare="[óö]"),
    # The words for islands are the usual exceptions in the Nordic languages.
    "Swedish and Finnish": _Language(
        "åäöé",
        wrong=r"(?!öar|ön\b|öer)(?:(?<=[aeiou])[åö]|(?<=[aou])ä|[åö][aou])|[zw]",
        rare=r"ö[ei]|\bä[aeoukptv]|yö(?=s?k)",
    ),
    "Danish and Norwegian": _Language(
        "æøåé",
        wrong=r"(?!øerne|øe[nr]\b|øy[ae])(?:(?<=[aeiouy])[æøå]|ø[aou]|(?<=[ptk])ø[ei])|æ[ao]|[zw]",
        rare=r"ø(?!erne|e[nr]\b)[ei]|æ(?:e|\b)",
    ),
}
_NO_SYLLABLE = (
    r"(?<![aeiouyáéěíóúůýôärl])[čšžňď](?![aeiouáéěíóúůôätkplnrvčm])"
    r"|(?<=[^\Waeiouyáéěíóúůýr])[čňďšž]\b|(?<=[^\Waeiouyáéěíúýrsš])ť|[ďťň][eiěí]|[qw]"
)
_CENTRAL = {
    "Czech": _Language(
        "áčďéěíňóřšťúůýž",
        wrong=rf"{_NO_SYLLABLE}|(?<=C)ř(?!V)|\břC|(?<![bdfmnptv])ě|(?<=V)ů|\bů",
    ),
    "Slovak": _Language(
        "áäčďéíĺľňóôŕšťúýž", wrong=f"{_NO_SYLLABLE}|(?<!C)[ĺŕ]|[ĺŕ](?!C)|(?<![bmpv])ä", rare="[ĺŕ]"
    ),
    "Polish": _Language(
        "ąćęłńóśźż",
        wrong=r"[ćńśź]V|(?<=[^\Waeiouyąęód])ź|(?<!V)ń|(?<=[^\Waeiouyąęóśźr])ć|(?<=[aeouy])[ąę]"
        r"|\b[ąę]|ę[mn]|[qvx]",
    ),
    "Hungarian": _Language("áéíóöőúüű", wrong="[qw]", rare="ő(?=e)"),
    "Romanian": _Language("ăâîşţ", wrong="ă[oe]|[kwy]"),
    "Croatian and Slovene": _Language(
        "čćđšž", wrong=f"{_NO_SYLLABLE}|(?<![aeiouršl])[ćđ](?![aeiou])|[xy]"
    ),
}
_CYRILLIC = _Language("абвгдеёжзийклмнопрстуфхцчшщъыьэюяєіїґ", wrong="[a-z]", rare=r"^\W*L\W*$")
# Of two pages that fit equally well, the first is taken.
_PAGES = {
    "cp1252": tuple(_WESTERN.values()),
    "cp1250": (*_CENTRAL.values(), _GERMAN),
    "cp1251": (_CYRILLIC,),
    "mac_roman": tuple(_WESTERN.values()),
}


@frozen
class _Reading:
    page: str
    text: str
    faults: int
    strays: int


def guess_code_page(data: bytes) -> tuple[str, bool]:
    """The page that fits best, and whether that is beyond doubt."""
    words = dict.fromkeys(re.findall(rb"[A-Za-z\x80-\xff]+", data))
    accented = b" ".join(islice((word for word in words if not word.isascii()), _MAX_WORDS))
    readings = [_read(accented, page) for page in _PAGES]
    if readings[-1].strays:  # Mac Roman has every byte, so it must fit wholly to count.
        readings.pop()
    best = min(readings, key=lambda reading: reading.faults)
    has_rival = any(
        other.text != best.text and other.faults - best.faults < _WRONG for other in readings
    )
    return best.page, not (has_rival or best.strays or _garbles(best.text))


def _read(words: bytes, page: str) -> _Reading:
    text = words.decode(page, errors="replace")
    lower = text.lower()
    faults, strays = min((each.faults(lower), each.strays(lower)) for each in _PAGES[page])
    if page == "mac_roman":  # It is rare, and more so without any of its usual accented letters.
        faults += _RARE if re.search(rb"[\x80-\x9f\xa7\xaf\xbe\xbf\xcf]", words) else _WRONG
    return _Reading(page, text, faults + _WRONG * _garbles(text), strays)


def _garbles(text: str) -> int:
    """What no language has: signs and capitals inside a word, and long runs of accents."""
    cases = "".join(
        " " if not letter.isalpha() else "aAxX"[letter.isupper() + 2 * (letter > "\x7f")]
        for letter in text
    )
    capitals = re.findall("[ax]X|xA|[AX]X[ax]", cases)  # An x is a letter beyond ASCII.
    signs = "L[…„“”‘«»°§‰€]L|[‰€§]LL|LL[„‰§]|[a-z][–—][a-z]|[À-ž]{4}".replace("L", _LETTER)
    return len(capitals) + len(re.findall(signs, text))
