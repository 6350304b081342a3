"""Text to tagged tokens. Each step looks a fixed number of tokens ahead, so time grows in step with the length."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from ..language.text import fold
from ..request.units import dimensions_of, is_calendar_time
from .vocabulary import Vocabulary

_TOKEN = re.compile(
    r"(?P<fraction>(?:\d{1,2}[ -]?)?[½¼¾]"
    r"|(?:\d{1,2}[ -])?(?:[13]/[24]|[1357]/8|\d?[13579]/(?:16|32|64)(?! ?[x×/] ?\d))(?![\d/]))"
    r"|(?P<number>(?:(?<![\w.)%°\"])[-−–](?=\d))?(?:\d{1,3}(?:'\d{3}){1,3}|\d{1,12}(?:[.,]\d{1,6}){0,3}|(?<![\w.])\.\d{1,4}))"
    r"|(?P<word>[^\W\d_øØ]{1,60}(?:['’][a-z]{1,2}\b)?)|(?P<end>[.!?](?=\s|$)|\n)|(?P<sign>[^\s:=()\[\]*•'’_~≈])"
)
_TO_ONE = re.compile(r" ?: ?1(?![\d.,]?\d)")
_LONGEST_PHRASE = 6
_SHORT_NAME = 3
"""Such as PET or DU, which count only in capitals."""


@dataclass(eq=False)
class Token:
    start: int
    end: int
    key: str
    tags: set[str] = field(default_factory=set)
    value: str = ""
    """A figure's number, or the name of a material, a medium or a thread."""
    unit: str = ""
    place: int = 0
    said: str = ""
    """The words that gave it its role."""
    clause: set[str] = field(default_factory=set)
    """The tags of all tokens in it, as with the sentence."""
    sentence: set[str] = field(default_factory=set)
    earlier: frozenset[str] = frozenset()

    @property
    def is_figure(self) -> bool:
        return "figure" in self.tags


def with_neighbours(text: str, tokens: Sequence[Token], token: Token) -> str:
    """A figure says little without the words beside it."""
    beside = tokens[max(token.place - 1, 0) : token.place + 2] if token.is_figure else [token]
    words = [each for each in beside if each is token or ("word" in each.tags and not each.tags & {"link", "by"})]
    return " ".join(text[words[0].start : words[-1].end].split())


class Scanner:
    """`names` has the tag of each folded name of a material or a medium."""

    def __init__(self, text: str, vocabulary: Vocabulary, names: Mapping[str, str]) -> None:
        self._text, self._vocabulary, self._names = text, vocabulary, names

    def tokens(self) -> list[Token]:
        pieces, place = list(self._pieces()), 0
        tokens: list[Token] = []
        while place < len(pieces):
            found, count = self._next(pieces[place : place + _LONGEST_PHRASE + 2], tokens[-1] if tokens else None)
            tokens += found
            place += count
        for place, token in enumerate(tokens):
            token.place = place
            if token.key in self._vocabulary.spelled:
                token.tags.add("spelled")
                token.value = str(self._vocabulary.spelled[token.key])
            token.tags.update(
                [tag for tag, some, none in self._vocabulary.implied if token.tags & some and not token.tags & none]
            )
        return tokens

    def _pieces(self) -> Iterator[Token]:
        shapes = sorted(
            (found.start(), order, found.end(), tag)
            for order, (tag, pattern) in enumerate(self._vocabulary.shapes)
            for found in pattern.finditer(self._text)
        )
        place = 0
        for start, _, end, tag in shapes:
            if start >= place:
                yield from self._plain_pieces(place, start)
                yield Token(start, end, "", {"shape", tag}, self._text[start:end])
                place = end
        yield from self._plain_pieces(place, len(self._text))

    def _plain_pieces(self, start: int, end: int) -> Iterator[Token]:
        for found in _TOKEN.finditer(self._text, start, end):
            kind, written = str(found.lastgroup), found[0]
            if kind in ("number", "fraction"):
                yield Token(*found.span(), written, {"figure", kind}, written)
            else:
                yield Token(*found.span(), fold(written) if kind == "word" else written.lower(), {kind})

    def _written(self, pieces: list[Token]) -> str:
        return self._text[pieces[0].start : pieces[-1].end]

    def _next(self, ahead: list[Token], before: Token | None) -> tuple[list[Token], int]:
        first = ahead[0]
        if "shape" in first.tags:
            return [first], 1
        if phrase := self._phrase(ahead):
            return [phrase[0]], phrase[1]
        if first.is_figure:
            return self._figure(ahead, before)
        if "word" in first.tags:
            return self._word(first), 1
        goes_on = self._text[first.end + 1 : first.end + 2].islower() and before is not None and before.unit
        is_abbreviation = first.key == "." and before is not None and ("abbreviation" in before.tags or goes_on)
        is_hyphen = first.key == "-" and before is not None and before.end == first.start
        return [] if is_abbreviation or (is_hyphen and not ahead[min(1, len(ahead) - 1)].is_figure) else [first], 1

    def _phrase(self, ahead: list[Token]) -> tuple[Token, int] | None:
        """The longest that is known."""
        usable = next(
            (place for place, each in enumerate(ahead) if each.tags & {"shape", "end"} or each.key == ","), None
        )
        keys, key = [], ""
        for each in ahead[: min(_LONGEST_PHRASE, len(ahead) if usable is None else usable)]:
            keys.append(key := key + ("" if "sign" in each.tags else each.key))
        for count in range(len(keys), 0, -1):
            pieces, key = ahead[:count], keys[count - 1] or ahead[0].key
            if count > 1 and ("sign" in pieces[0].tags or "sign" in pieces[-1].tags):
                continue
            if count > 1 and self._belongs_to_what_follows(ahead[count - 1 :]):
                continue
            written = self._written(pieces)
            tags = self._vocabulary.of_phrase(key, written) | self._name_tag(key, written)
            if tags and not (pieces[-1].is_figure and self._unit(ahead[count - 1 :])):
                stems = self._vocabulary.of_stems(key) if count == 1 and not tags & {"material", "medium"} else ()
                return Token(pieces[0].start, pieces[-1].end, key, {"word", *tags, *stems}, written), count
        return None

    def _belongs_to_what_follows(self, ahead: list[Token]) -> bool:
        """As `oil` does in "in oil-filled nylon"."""
        following = [each for each in ahead[1:3] if each.key != "-"][:1]
        return any("filled" in self._vocabulary.of_phrase(each.key, "") for each in following)

    def _name_tag(self, key: str, written: str) -> set[str]:
        is_short = len(key) <= _SHORT_NAME and key.isalpha() and key not in self._vocabulary.any_case
        return {self._names[key]} if key in self._names and (written.isupper() or not is_short) else set()

    def _word(self, token: Token) -> list[Token]:
        vocabulary = self._vocabulary
        token.value = self._written([token])
        if halves := vocabulary.halves(token.key, self._names):
            return [
                Token(
                    token.start,
                    token.end,
                    half,
                    {"word", *vocabulary.of_phrase(half, ""), *vocabulary.of_stems(half), *self._name_tag(half, half)},
                    half,
                )
                for half in halves
            ]
        token.tags |= vocabulary.of_stems(token.key) or {"unknown"}
        return [token]

    def _unit(self, ahead: list[Token]) -> int:
        """How many pieces after the figure are its unit."""
        for count in range(len(ahead) - 1, 0, -1):
            pieces = ahead[1 : count + 1]
            if any(each.tags & {"shape"} or each.key in (",", "\n") for each in pieces) or pieces[-1].key in (".", "-"):
                continue
            written = self._written(pieces)
            is_apart = pieces[0].start > ahead[0].end
            following = ahead[count + 1] if count + 1 < len(ahead) else None
            if written in self._vocabulary.short_times and self._ends_a_time(written, following):
                return count
            is_a_word = is_apart and written.lower() == "in" and following and self._continues_a_sentence(following)
            if dimensions_of(written) and written not in self._vocabulary.not_units and not is_a_word:
                return count
        return 0

    def _ends_a_time(self, unit: str, token: Token | None) -> bool:
        """Then `s` is no symbol, and `min` no minimum."""
        if token is None:
            return False
        return (unit, token.key) == ("s", ",") or "after_time" in self._vocabulary.of_phrase(token.key, "")

    def _continues_a_sentence(self, token: Token) -> bool:
        """Then `in` is no inch."""
        return token.is_figure or (
            "word" in token.tags and "after_inch" not in self._vocabulary.of_phrase(token.key, "")
        )

    def _figure(self, ahead: list[Token], before: Token | None) -> tuple[list[Token], int]:
        figure, count = ahead[0], self._unit(ahead)
        if count:
            figure.unit, figure.end = self._written(ahead[1 : count + 1]).lstrip("- "), ahead[count].end
            figure.tags |= {self._vocabulary.dimensions.get(each, "other") for each in dimensions_of(figure.unit)}
            if tag := self._vocabulary.unit_tags.get(fold(figure.unit)):
                figure.tags.add(tag)
        else:
            figure.tags.add("bare")
        if figure.tags & {"bare", "length"}:
            figure.tags.add("size")
        if count and is_calendar_time("", figure.unit):
            figure.tags.add("calendar")
        if _TO_ONE.match(self._text, figure.end):
            figure.tags.add("to_one")
        elif not count and figure.value.isdigit() and self._text.startswith(":", figure.end):
            figure.tags.add("role")  # A heading's number.
        if before and "unknown" in before.tags and self._text[before.end : figure.start] in ("", "-"):
            figure.tags = {"figure", "foreign"}
        return [figure], count + 1
