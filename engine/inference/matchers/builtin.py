"""The builtin matcher: three-valued, in pure Python.

Each alternative of each rule is one bit. For every fact, a table gives the bits that its value leaves standing, so
matching costs one look-up a fact, however many rules test it.
"""

from bisect import bisect_right
from collections.abc import Callable, Container, Sequence
from typing import Any, NamedTuple

from ...cache import plain_data
from ...model.conditions import Condition, Test
from ...model.terms import Facts
from .encoding import MISSING, Encoding, encodings_for


class Sieve(NamedTuple):
    """The tables of some of the facts."""

    everything: int
    words: list[tuple[str, dict[object, int], int, int]]
    numbers: list[tuple[str, int, list[float], list[int], int]]
    tested: dict[str, int]
    """Each of these facts, with the alternatives that ask more of it than to be known."""

    def possible(self, facts: Facts, gaps: Container[str]) -> int:
        """The alternatives that these facts do not rule out."""
        bits = self.everything
        for fact, named, other, if_unknown in self.words:
            bits &= named.get(facts[fact], other) if fact in facts else if_unknown if fact in gaps else named[None]
        for fact, missing, edges, by_range, if_unknown in self.numbers:
            if fact in facts:
                bits &= by_range[bisect_right(edges, facts[fact])]
            else:
                bits &= if_unknown if fact in gaps else missing
        return bits

    def of(self, facts: Container[str], among: int = -1) -> "Sieve":
        tested = {fact: bits for fact, bits in self.tested.items() if fact in facts}
        words = [each for each in self.words if each[0] in tested]
        return Sieve(self.everything & among, words, [each for each in self.numbers if each[0] in tested], tested)

    def narrowed(self, facts: Facts, gaps: Container[str], among: int) -> "Sieve":
        """For these alternatives, while the same facts are known and unknown: the tables of the values that matter."""
        matter = {fact for fact, bits in self.tested.items() if bits & among and fact in facts}
        return self.of(matter, self.of(self.tested.keys() - matter, among).possible(facts, gaps))


@plain_data
class BuiltinMatcher:
    def __init__(self, conditions: Sequence[Condition]) -> None:
        # The first rule gets the highest bits, since `bit_length` finds those at once.
        clauses = [(place, clause) for place, each in enumerate(conditions) for clause in each.alternatives][::-1]
        self._all = (1 << len(clauses)) - 1
        tests: dict[str, list[tuple[int, Test]]] = {}
        self._bits_of = [0] * len(conditions)
        for number, (place, clause) in enumerate(clauses):
            self._bits_of[place] |= 1 << number
            for test in clause:
                tests.setdefault(test.fact, []).append((1 << number, test))
        self._by_length = [(0, 0), *((place, self._all & ~self._bits_of[place]) for place, _ in clauses)]
        self._needs = [(), *({test.fact for test in clause if test.passes(None) is None} for _, clause in clauses)]
        self._words, self._numbers, self._if_unknown = [], [], {}
        self.encodings = encodings_for(clause for _, clause in clauses)
        for fact, encoding in self.encodings.items():
            standing = self._standing_by_code(encoding, tests[fact])
            if encoding.thresholds:
                self._numbers.append((fact, standing[MISSING], encoding.edges, standing[1:]))
            else:
                named = {word: standing[code] for word, code in encoding.codes.items()}
                self._words.append((fact, named | {None: standing[MISSING]}, standing[1]))
            self._if_unknown[fact] = self._all & ~sum({bit for bit, test in tests[fact] if test.passes(None) is False})
        self.sieve = Sieve(
            self._all,
            [(*each, self._if_unknown[each[0]]) for each in self._words],
            [(*each, self._if_unknown[each[0]]) for each in self._numbers],
            {fact: sum({bit for bit, test in each if test.operator != "known"}) for fact, each in tests.items()},
        )

    def _standing_by_code(self, encoding: Encoding, tests: list[tuple[int, Test]]) -> list[int]:
        passing: dict[int, set[int]] = {}
        for bit, test in tests:
            codes = encoding.passing(test)
            passing[bit] = passing[bit].intersection(codes) if bit in passing else set(codes)
        standing = [self._all & ~sum(passing)] * encoding.size
        for bit, allowed in passing.items():
            for code in allowed:
                standing[code] |= bit
        return standing

    def match(self, facts: Facts) -> list[int]:
        """The places of the conditions that hold, in ascending order."""
        bits = self._all
        value_of: Callable[[str], Any] = facts.get
        for fact, named, other in self._words:
            bits &= named.get(value_of(fact), other)
        for fact, missing, edges, by_range in self._numbers:
            value = value_of(fact)
            bits &= missing if value is None else by_range[bisect_right(edges, value)]
        return self.places(bits)

    def places(self, bits: int) -> list[int]:
        """Of the conditions that these alternatives belong to, in ascending order."""
        by_length, places = self._by_length, []
        while bits:
            place, others = by_length[bits.bit_length()]
            places.append(place)
            bits &= others
        return places

    def undecided(self, facts: Facts, gaps: Container[str], held: list[int]) -> dict[int, tuple[str, ...]]:
        """The places of the conditions that unknown facts leave open, with those facts."""
        unknown = {fact for fact in self._if_unknown if fact not in facts and fact in gaps}
        if not unknown:
            return {}
        bits = self.sieve.possible(facts, gaps)
        for place in held:
            bits &= ~self._bits_of[place]
        causes: dict[int, tuple[str, ...]] = {}
        while length := bits.bit_length():
            bits ^= 1 << length - 1
            place = self._by_length[length][0]
            for fact in unknown.intersection(self._needs[length]):
                causes[place] = (*causes.get(place, ()), fact)
        return causes
