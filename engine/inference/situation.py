"""All that the rules need to know of the facts, apart from their values."""

from collections.abc import Iterable
from typing import NamedTuple

from .builtin import Gaps

OUT_OF_RANGE = "range."
"""Starts the cause of a gap that is neither a field nor a material's property."""


class Situation(NamedTuple):
    known: frozenset[str]
    gaps: frozenset[tuple[str, frozenset[str]]]
    """The facts that are unknown, with their causes."""
    given: frozenset[str]
    """The known facts that are the user's own."""

    def joined(self, other: "Situation") -> "Situation":
        return Situation(self.known | other.known, self.gaps | other.gaps, self.given | other.given)


class Outlook(NamedTuple):
    """What can still matter from some stage on. Situations that agree in this have the same future."""

    facts: frozenset[str]
    origins: frozenset[str]
    """The facts of which it matters whether the user gave them."""

    def situation(self, known: Iterable[str], gaps: Gaps, given: Iterable[str]) -> Situation:
        ahead = self.facts.intersection(known)
        unknown = [(fact, gaps[fact]) for fact in self.facts.intersection(gaps) - ahead]
        return Situation(ahead, frozenset(unknown), self.origins.intersection(given))
