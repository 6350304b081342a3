"""The facts that the patterns have found in one enquiry."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ..errors import InputError
from ..model.fields import Field
from ..model.knowledge import Knowledge
from ..model.parts import Part
from ..model.terms import NUMERIC
from ..request.numbers import POINT_IS_DECIMAL, Notation
from ..request.parse import parse_request
from ..request.threads import full_designation
from ..request.units import is_imperial, parse_quantity
from .model import Fact
from .patterns import Match, Pattern
from .tokens import Token, with_neighbours

_ENGLISH = Notation(frozenset("."), frozenset(","))
_GERMAN = Notation(frozenset(","), frozenset("."), german=True)
_LISTS = ("materials", "media", "priorities")
_FACTORS = {"thousands": 1000, "below_zero": -1, "either_way": 2}
_MOST_INCHES = 12
"""A larger figure without a unit is hardly in inches, even among others that are."""


class _Entry(NamedTuple):
    value: Any
    text: str
    rule: str
    tokens: tuple[Token, ...]


def _mark(match: Match, text: str, *, is_question: bool) -> None:
    """A figure's label is used up with it, lest it name the next figure too. A further tag uses nothing up."""
    figures = ((step.target, token) for step, token in match if step.target and token.is_figure)
    names_a_figure = any(not target.startswith("+") or "role" not in token.tags for target, token in figures)
    for step, token in match:
        if step.target.startswith("+"):
            token.tags |= {step.target[1:], "role"}
            token.said = token.said or text
        elif step.target or (token.is_figure and names_a_figure):
            token.tags |= {"used", "taken"}
        elif is_question or names_a_figure:
            token.tags |= {"used", "refused"} if is_question and "material" in token.tags else {"used"}


class Sheet:
    def __init__(self, text: str, tokens: Sequence[Token], part: Part, knowledge: Knowledge) -> None:
        self._text, self._tokens, self._part, self._knowledge = text, tokens, part, knowledge
        self._entries: dict[str, _Entry] = {}
        self._ingredients = set(part.conventions.ingredients.values())
        self.questions: list[tuple[str, str]] = []
        german, english = (sum(tag in each.tags for each in tokens) for tag in ("german", "english"))
        self._notation = _GERMAN if german > english else _ENGLISH
        lengths = [each for each in tokens if each.tags & {"length", "fraction", "inches"} or each.value[:1] == "."]
        self._is_in_inches = bool(lengths) and all(not each.unit or is_imperial(each.unit) for each in lengths)

    def admits(self, pattern: Pattern) -> bool:
        if pattern.parts and self._part.id not in pattern.parts:
            return False
        entries = self._entries
        for name, tag in pattern.tagged.items():
            if name not in entries or not any(tag in each.tags for each in entries[name].tokens):
                return False
        return all((entries[name].value if name in entries else None) in each for name, each in pattern.when.items())

    def take(self, pattern: Pattern, match: Match) -> None:
        """All of a match, or nothing of it."""
        text = " ".join(self._text[match[0][1].start : match[-1][1].end].split())
        filled = [(step.target, token) for step, token in match if step.target[:1] not in ("", "+")]
        values = {name: self._value(name, token, pattern) for name, token in filled}
        if not all(self._is_free(name, value) for name, value in values.items()):
            return
        if strength := next((token for step, token in match if step.target == "+strength"), None):
            values["media"] += f" {strength.value} %"
            strength.tags.add("taken")
        if pattern.asks:
            self.questions.append((pattern.asks, text))
        _mark(match, text, is_question=bool(pattern.asks))
        for name, token in filled:
            words = text if len(match) > 1 else token.said or with_neighbours(self._text, self._tokens, token)
            self._enter(name, _Entry(values[name], words, pattern.id, (token,)))
        for name, value in pattern.sets.items():
            if (name in self._part.fields or name in self._ingredients) and (
                name not in self._entries or name in _LISTS
            ):
                self._enter(name, _Entry(value, text, pattern.id, ()))

    def _is_free(self, name: str, value: Any) -> bool:
        """Saying the same again is no conflict."""
        return value is not None and (name not in self._entries or name in _LISTS or self._entries[name].value == value)

    def _enter(self, name: str, entry: _Entry) -> None:
        earlier = self._entries.get(name)
        if name not in _LISTS:
            self._entries.setdefault(name, entry)
        elif earlier is None:
            self._entries[name] = entry._replace(value=[entry.value])
        elif entry.value not in earlier.value and len(earlier.value) < len(self._part.fields):
            texts = f"{earlier.text}; {entry.text}"
            self._entries[name] = _Entry(
                [*earlier.value, entry.value], texts, earlier.rule, earlier.tokens + entry.tokens
            )

    def _value(self, name: str, token: Token, pattern: Pattern) -> Any:
        try:
            if name in self._ingredients:
                return f"{parse_quantity(token.value, '', self._notation):f} {token.unit}"
            if (field := self._part.fields.get(name)) is None:
                return None
            if field.term.type == "thread":
                return full_designation(token.value, self._part)
            return self._number(field, token, pattern) if field.term.type in NUMERIC else token.value
        except InputError:
            return None

    def _number(self, field: Field, token: Token, pattern: Pattern) -> float | None:
        canonical, unit = field.term.unit, token.unit
        written = token.value.replace("-", " ") if "fraction" in token.tags else token.value
        value = parse_quantity(written, "", self._notation)
        if not unit and canonical == "mm" and not field.term.always_metric:
            if "fraction" in token.tags or (self._is_in_inches and value <= _MOST_INCHES):
                unit = "in"
            elif self._is_in_inches:
                return None
        if field.term.type != "integer":
            value = parse_quantity(f"{written} {unit}", canonical, self._notation)
        value *= next((factor for tag, factor in _FACTORS.items() if tag in token.tags), 1)
        low, high = pattern.within or field.plausible or field.range
        return value if low <= value <= high and (field.term.type != "integer" or value.is_integer()) else None

    def put_in_order(self, ordered: Mapping[str, str]) -> None:
        entries = self._entries
        for small, large in ordered.items():
            if small in entries and large in entries and entries[small].value > entries[large].value:
                entries[small], entries[large] = entries[large], entries[small]

    def request(self, composed: Mapping[str, Sequence[str]]) -> dict[str, Any]:
        """What the parser refuses goes back among the unread. `composed` has the fields that it makes of others."""
        entries = self._entries
        raw = {"part": self._part.id} | {name: each.value for name, each in entries.items()}
        values = parse_request(raw, self._knowledge, POINT_IS_DECIMAL).values
        for name in composed.keys() & values.keys() - entries.keys():
            if parts := [entries.pop(each) for each in composed[name] if each in entries]:
                entries[name] = parts[0]._replace(text="; ".join(dict.fromkeys(each.text for each in parts)))
        for name in entries.keys() - values.keys():
            for token in entries.pop(name).tokens:
                token.tags = token.tags - {"taken"} | {"refused"}
        return dict(values)

    def facts(self) -> list[Fact]:
        return [
            Fact(name, self._entries[name].text, self._entries[name].rule)
            for name in self._part.fields
            if name in self._entries
        ]
