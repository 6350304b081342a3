"""Texts in both languages, and numbers as each language writes them."""

import math
import re
import unicodedata
from collections.abc import Callable
from typing import NamedTuple

from ..patterns import lazy_pattern
from .customary import CustomaryLanguage, convert_sentence

LANGUAGES = ("en", "de")
PLACEHOLDER = re.compile(r"\{([a-z_][\w.]*)\}")
_CONTROL = lazy_pattern("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_SEPARATORS = lazy_pattern(r"[\W_]+")
_ASCII_SEPARATORS = bytes(code for code in range(128) if not chr(code).isalnum())


class Text(NamedTuple):
    en: str
    de: str

    def render(self, lang: str) -> str:
        text = self.de if lang == "de" else self.en
        return convert_sentence(text, "," if lang == "de" else ".") if type(lang) is CustomaryLanguage else text


NO_TEXT = Text("", "")


def fill(template: str, show: Callable[[str], str]) -> str:
    """Replace each `{name}`. Unlike `str.format`, this reaches no attributes, so a house rule's text stays text."""
    if "{" not in template:
        return template
    pieces = PLACEHOLDER.split(template)
    pieces[1::2] = map(show, pieces[1::2])
    return "".join(pieces)


def printable(text: str) -> str:
    """The text without characters that would steer a terminal."""
    return text if text.isprintable() else _CONTROL.sub("\ufffd", text)


def fold(word: str) -> str:
    """A spelling that ignores case, spaces, punctuation and how umlauts are typed.

    >>> fold("Stoß-Faktor") == fold("stoss_faktor")
    True
    """
    if word.isascii():  # Ten times as fast, for nearly every word.
        return word.encode().lower().translate(None, _ASCII_SEPARATORS).decode()
    return _SEPARATORS.sub("", unicodedata.normalize("NFKC", word).casefold().translate(_UMLAUTS))


def show_number(value: float, lang: str = "en", decimals: int | None = None) -> str:
    """Three significant digits, whole numbers in full, and no thousands separator to misread.

    >>> [show_number(each) for each in (0.052361, 12650.4, 0.4, 1.3e-9)], show_number(25.4, "de", decimals=2)
    (['0.0524', '12650', '0.4', '1.3e-09'], '25,40')
    """
    if decimals is not None:
        text = f"{value:.{decimals}f}"
    elif value == 0:
        text = "0"
    elif 1e-5 <= abs(value) < 1e9:
        places = 2 - math.floor(math.log10(abs(value)))
        text = f"{value:.{places}f}".rstrip("0").rstrip(".") if places > 0 else f"{value:.0f}"
    else:
        text = f"{value:.3g}"
    return text.replace(".", ",") if lang == "de" else text


def show_exact(value: float, lang: str = "en") -> str:
    """A number that someone chose, with the digits it was chosen with. A converted one has no such digits.

    >>> show_exact(76.394), show_exact(8.825985)
    ('76.394', '8.83')
    """
    text = f"{value:.6g}"
    if float(text) != value or "e" in text:
        return show_number(value, lang)
    return text.replace(".", ",") if lang == "de" else text


def show_percent(fraction: float) -> str:
    """Whole per cent. Anything over the limit shows as more than 100.

    >>> show_percent(0.194), show_percent(1.001)
    ('19 %', '101 %')
    """
    if fraction >= 100:
        return "> 9999 %"
    return f"{max(round(fraction * 100), 101 if fraction > 1 else 0)} %"
