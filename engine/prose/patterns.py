"""Patterns over tagged tokens. docs/enquiries.md has their format."""

import itertools
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from ..files.entry import Entry
from .context import ends_a_clause
from .tokens import Token

_STEP = re.compile(r"(?P<gap>~{1,2}\d)|(?P<tests>[^>?]+)(?P<optional>\?)?(?:>(?P<target>\+?\w+))?")
_TEST = re.compile(r"(!?)(\^{1,2}|@|<|)(\w+)")


class Test(NamedTuple):
    wanted: bool
    scope: str
    """Empty for the token, `^` for its clause, `^^` its sentence, `<` all before it and `@` the whole text."""
    tag: str


class Step(NamedTuple):
    tests: tuple[tuple[Test, ...], ...] = ()
    """Of each group one must hold."""
    optional: bool = False
    target: str = ""
    """The field that the token fills, or after a `+` the tag that it gains."""
    gap: int = 0
    """In place of tests: so many words may be passed over."""
    crosses_commas: bool = False

    def fits(self, token: Token, whole: Collection[str]) -> bool:
        if "used" in token.tags:
            return False
        scopes = {"": token.tags, "^": token.clause, "^^": token.sentence, "<": token.earlier, "@": whole}
        return all(any((each.tag in scopes[each.scope]) == each.wanted for each in group) for group in self.tests)


Match = list[tuple[Step, Token]]


class Pattern(NamedTuple):
    id: str
    parts: tuple[str, ...]
    """Empty for all."""
    when: Mapping[str, Sequence[Any]]
    """The values that fields must have been given so far. None is among them for a field that has none."""
    tagged: Mapping[str, str]
    """The tags that the figures of fields must have."""
    steps: tuple[Step, ...]
    sets: Mapping[str, Any]
    within: tuple[float, float] | None
    """The figure's bounds, in its field's unit."""
    asks: str
    """The text of a question, where the words have two readings."""
    example: str

    @property
    def first_tags(self) -> set[str]:
        return {each.tag for each in self.steps[0].tests[0]}

    def match(self, tokens: Sequence[Token], place: int, whole: Collection[str]) -> Match | None:
        return next(_matches(self.steps, tokens, place, whole), None)


def _matches(steps: Sequence[Step], tokens: Sequence[Token], place: int, whole: Collection[str]) -> Iterator[Match]:
    if not steps:
        yield []
        return
    step, rest = steps[0], steps[1:]
    if step.gap:
        passed = itertools.takewhile(lambda each: _may_pass(step, each), tokens[place : place + step.gap])
        for count in range(len(list(passed)) + 1):
            yield from _matches(rest, tokens, place + count, whole)
        return
    if place < len(tokens) and step.fits(tokens[place], whole):
        yield from ([(step, tokens[place]), *more] for more in _matches(rest, tokens, place + 1, whole))
    if step.optional:
        yield from _matches(rest, tokens, place, whole)


def _may_pass(gap: Step, token: Token) -> bool:
    return not token.is_figure and "end" not in token.tags and (gap.crosses_commas or not ends_a_clause(token))


def read_pattern(name: str, entry: Entry, part_ids: Collection[str]) -> Pattern:
    entry.allow("parts", "when", "tagged", "match", "sets", "within", "asks", "example")
    when, within = entry.section("when"), entry.sequence("within", [])
    return Pattern(
        id=name,
        parts=entry.known_words("parts", "part", part_ids),
        when={field: each if isinstance(each, list) else [each] for field, each in when.items()},
        tagged=dict(entry.section("tagged")),
        steps=tuple(_read_step(each, entry) for each in entry.string("match").split()),
        sets=dict(entry.section("sets")),
        within=(within[0], within[1]) if within else None,
        asks=entry.string("asks", ""),
        example=entry.string("example"),
    )


def _read_step(written: str, entry: Entry) -> Step:
    if not (found := _STEP.fullmatch(written)):
        raise entry.fault("expected_text", "match", found=written)
    if found["gap"]:
        return Step(gap=int(written[-1]), crosses_commas=written.startswith("~~"))
    groups = (_TEST.findall(group) for group in found["tests"].split("&"))
    tests = tuple(tuple(Test(not negated, scope, tag) for negated, scope, tag in group) for group in groups)
    return Step(tests, bool(found["optional"]), found["target"] or "")
