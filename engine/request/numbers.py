"""Numbers as people write them: 0,3 and 1.234,5 and 1 500 and 1 1/8, and when they cannot be told apart."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from ..errors import input_error
from ..language.messages import quoted
from ..patterns import lazy_pattern

_NUMBER = lazy_pattern(
    r"""(?P<sign>[-+])?\ ?(?:
        (?:(?P<whole>\d{1,9})[ -])?(?P<over>\d{1,9})/(?P<under>\d{1,9})(?![\d.,])
      | (?P<digits>(?:\d{1,3}(?:[ ']\d{3}(?![\d/]))+|\d+)(?:[.,]\d+)*(?:\.(?![a-z]))?|[.,]\d+)
        (?:e(?P<exponent>[-+]?\d{1,3}))?
    )""",
    re.VERBOSE | re.ASCII | re.IGNORECASE,
)
_COULD_BE_THOUSANDS = lazy_pattern(r"[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = lazy_pattern(r"[1-9]\d{0,2}(?P<mark>[.,])\d{3}(?:(?P=mark)\d{3})*(?:(?!(?P=mark))[.,]\d+)?")
_TYPOGRAPHY = str.maketrans({"−": "-", "–": "-", "’": "'", "\u2044": "/", "½": " 1/2", "¼": " 1/4", "¾": " 3/4"})
_PLAIN = lazy_pattern(r"\d{1,15}(?:\.(?!\d{3}$)\d{1,15})?", re.ASCII)
_OTHER_MARK = {".": ",", ",": "."}


class Notation(NamedTuple):
    """What the rest of the input says about points and commas."""

    decimal_marks: frozenset[str] = frozenset()
    thousands_marks: frozenset[str] = frozenset()
    german: bool = False

    def combined(self, other: "Notation") -> "Notation":
        return Notation(
            self.decimal_marks | other.decimal_marks,
            self.thousands_marks | other.thousands_marks,
            self.german or other.german,
        )

    def is_decimal(self, mark: str) -> bool | None:
        """Whether the one mark in `1,500` or `1.500` is a decimal one. None if nothing settles it."""
        if len(self.decimal_marks) > 1:
            return None
        if mark in self.thousands_marks:
            return False
        if mark in self.decimal_marks:
            return True
        if mark == ",":
            return False if self.decimal_marks and not self.german else None
        return None if self.german or self.decimal_marks else True


POINT_IS_DECIMAL = Notation(frozenset("."))


def tidy(text: str) -> str:
    return " ".join((text if text.isascii() else text.translate(_TYPOGRAPHY)).split())


def notation_of(texts: Iterable[str]) -> Notation:
    decimal, thousands = set(), set()
    for text in texts:
        found = _NUMBER.match(tidy(text)) if "." in text or "," in text else None
        digits = found["digits"] if found else None
        if not digits or _COULD_BE_THOUSANDS.fullmatch(digits):
            continue
        marks = [character for character in digits if character in ".,"]
        if len(marks) == 1:
            decimal.add(marks[0])
        elif _GROUPED.fullmatch(digits):
            thousands.add(marks[0])
            decimal.add(_OTHER_MARK[marks[0]])
    return Notation(frozenset(decimal), frozenset(thousands))


class WrittenNumber(NamedTuple):
    found: re.Match[str]

    @property
    def rest(self) -> str:
        return self.found.string[self.found.end() :].strip()

    def value(self, notation: Notation) -> float:
        found = self.found
        if found["under"]:
            if not int(found["under"]):
                raise input_error("input.not_a_number", value=quoted(found.string))
            size = int(found["whole"] or 0) + int(found["over"]) / int(found["under"])
        else:
            size = float(f"{self._plain_digits(notation)}e{found['exponent'] or 0}")
        return -size if found["sign"] == "-" else size

    def _plain_digits(self, notation: Notation) -> str:
        digits = self.found["digits"]
        if _COULD_BE_THOUSANDS.fullmatch(digits) and not self.found["exponent"]:
            whole, mark, tail = digits[:-4], digits[-4], digits[-3:]
            if (decimal := notation.is_decimal(mark)) is None:
                fraction = f"{whole}{mark}{tail.rstrip('0') if tail.endswith('0') else tail + '0'}".rstrip(mark)
                raise input_error(
                    "input.ambiguous", value=quoted(self.found.string), small=fraction, large=whole + tail
                )
            return f"{whole}.{tail}" if decimal else whole + tail
        digits = digits.replace(" ", "").replace("'", "")
        if digits.count(".") + digits.count(",") > 1:
            if not (grouped := _GROUPED.fullmatch(digits)):
                raise input_error("input.not_a_number", value=quoted(self.found.string))
            digits = digits.replace(grouped["mark"], "")
        return digits.replace(",", ".")


def find_number(text: str) -> WrittenNumber:
    """The number with which `text` starts.

    >>> number = find_number("1.234,5 kN")
    >>> number.value(Notation()), number.rest
    (1234.5, 'kN')
    """
    if not (found := _NUMBER.match(tidy(text))):
        raise input_error("input.not_a_number", value=quoted(text))
    return WrittenNumber(found)


def is_plain(text: str) -> bool:
    """Whether it is a number that reads the same in every notation, as most cells of a table are.

    >>> [is_plain(each) for each in ("25", "0.35", "1.500", "0,35", "25 mm")]
    [True, True, False, False, False]
    """
    return _PLAIN.fullmatch(text) is not None


def is_bare(text: str) -> bool:
    """Whether it is one number and nothing else."""
    return bool(_NUMBER.fullmatch(tidy(text)))
