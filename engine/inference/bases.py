"""On what basis each fact of a run stands."""

from collections.abc import Iterator, Mapping, Sequence

from ..model.sources import weakest
from ..model.terms import Facts
from .plan import Plan


class Bases(Mapping[str, str]):
    """Worked out fact by fact, because a ranking needs none and a summary few."""

    def __init__(
        self, facts: Facts, premises: Mapping[str, str], plans: Sequence[Plan], earlier: Mapping[str, str]
    ) -> None:
        self._facts, self._premises, self._plans, self._earlier = facts, premises, plans, earlier
        self._found: dict[str, str] = {}

    def __getitem__(self, fact: str) -> str:
        if basis := self._premises.get(fact) or self._found.get(fact):
            return basis
        for plan in self._plans:
            if fact in plan.grounds:
                rule_basis, inputs = plan.grounds[fact]
                basis = self._found[fact] = weakest(rule_basis, inputs, self)
                return basis
        return self._earlier[fact]

    def __iter__(self) -> Iterator[str]:
        return iter(self._facts)

    def __len__(self) -> int:
        return len(self._facts)

    def __reduce__(self) -> tuple[object, ...]:
        return dict, (dict(self),)
