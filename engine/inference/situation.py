"""All that the rules need to know of the facts, apart from their values."""

from collections.abc import Container
from itertools import compress
from operator import or_
from typing import NamedTuple

from .builtin import Gaps

OUT_OF_RANGE = "range."
"""Starts the cause of a gap that is neither a field nor a material's property."""


class Situation(NamedTuple):
    """Thousands are remembered, so it is packed: each member has an entry for each fact of an outlook."""

    known: bytes
    gaps: tuple[frozenset[str] | None, ...]
    given: bytes

    def joined(self, other: "Situation") -> "Situation":
        gaps = tuple([own or others for own, others in zip(self.gaps, other.gaps, strict=True)])
        return Situation(bytes(map(or_, self.known, other.known)), gaps, bytes(map(or_, self.given, other.given)))


class Outlook(NamedTuple):
    """What can still matter from some stage on. Runs that agree in this have the same future."""

    facts: tuple[str, ...]
    origins: tuple[str, ...]
    """The facts of which it matters whether the user gave them."""

    def pack(self, known: Container[str], gaps: Gaps, given: Container[str]) -> Situation:
        return Situation(
            bytes(map(known.__contains__, self.facts)),
            tuple(map(gaps.get, self.facts)),
            bytes(map(given.__contains__, self.origins)),
        )

    def known(self, situation: Situation) -> set[str]:
        return set(compress(self.facts, situation.known))

    def gaps(self, situation: Situation) -> dict[str, frozenset[str]]:
        return dict(zip(compress(self.facts, situation.gaps), filter(None, situation.gaps), strict=True))

    def given(self, situation: Situation) -> set[str]:
        return set(compress(self.origins, situation.given))
