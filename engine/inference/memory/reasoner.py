"""The plain reasoner's answers, from remembered plans.

A stage that runs once a material tests three kinds of fact. The request's are tested once a request, the material's
once for good, and only those that earlier stages derive in each run.
"""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ...model.materials import Material
from ..matchers.encoding import encodings_for
from ..premises import Premises, material_premises, request_premises
from ..program import ABOUT_A_MATERIAL, Program, Stage
from ..reasoner import Reasoner
from ..safeguards import safeguard
from ..trace import Trace
from .plans import Taken
from .stages import RememberedStage
from .status import StatusBits

_MOST_PLANS = 3000
"""About 30 MB."""


class _SharedTrace(Trace):
    status: int
    taken: Taken
    possible: list[int]
    """For each stage that runs once a material: the conditions that the request does not rule out."""


class _MaterialStart(NamedTuple):
    material: Material
    """Held, so that no other gets its `id`."""
    premises: Premises
    status: int
    possible: list[int]


class RememberingReasoner(Reasoner):
    def __init__(self, program: Program, *, most_plans: int = _MOST_PLANS) -> None:
        super().__init__(program)
        self._most_plans, self._bits = most_plans, StatusBits(program)
        of_a_material = {fact for fact in program.facts_read if fact.startswith(ABOUT_A_MATERIAL)}
        self._material_sieves = [stage.builtin.sieve.of(of_a_material) for stage in program.per_material]
        self._shared = self._remembering(program.shared, program.facts_read)
        self._per_material = self._remembering(program.per_material, program.derived_per_material)

        conditions = [when for field in self.part.settling_order for when in (field.when, *dict(field.defaults))]
        self._deciding = encodings_for(clause for each in conditions for clause in each.alternatives)
        """The fields whose values decide which others apply, and with what defaults."""
        self._request_starts: dict[object, tuple[Premises, int]] = {}
        self._material_starts: dict[int, _MaterialStart] = {}

    def _remembering(self, stages: Sequence[Stage], tested: set[str]) -> list[RememberedStage]:
        return [RememberedStage(self.program, each, self._bits, each.builtin.sieve.of(tested)) for each in stages]

    @property
    def size(self) -> int:
        plans = sum([each.size for each in self._shared + self._per_material])
        return plans + len(self._request_starts) + len(self._material_starts)

    def _forget(self) -> None:
        self._request_starts, self._material_starts = {}, {}
        for stage in self._shared + self._per_material:
            stage.forget()

    def about_request(self, values: Mapping[str, Any]) -> Trace:
        if self.size > self._most_plans:
            self._forget()
        premises, status = self._request_start(values)
        trace = _SharedTrace({**values, **premises.facts}, premises)
        for stage in self._shared:
            status = stage.run(trace, status, {})
        trace.status, trace.taken = status, {}
        trace.possible = self.program.possible_for_request(trace.facts, trace.gaps)
        return trace

    def about_material(self, shared: Trace, material: Material) -> Trace:
        assert isinstance(shared, _SharedTrace)
        start = self._material_starts.get(id(material)) or self._material_start(material)
        trace = Trace(shared.facts | start.premises.facts, start.premises, shared)
        status = shared.status | start.status
        for stage, by_request, by_material in zip(self._per_material, shared.possible, start.possible, strict=True):
            if possible := by_request & by_material:
                status = stage.run(trace, status, shared.taken, possible)
        return safeguard(trace, self.program.ledger)

    def _request_start(self, values: Mapping[str, Any]) -> tuple[Premises, int]:
        codes = [each.code(values[name]) for name, each in self._deciding.items() if name in values]
        if not (start := self._request_starts.get(key := (frozenset(values), *codes))):
            premises = request_premises(self.program, values)
            status = self._bits.at_the_start(Trace({**values, **premises.facts}, premises))
            start = self._request_starts[key] = premises, status
        return start

    def _material_start(self, material: Material) -> _MaterialStart:
        premises = material_premises(self.program, material)
        status = self._bits.at_the_start(Trace(premises.facts, premises))
        possible = [each.possible(premises.facts, premises.gaps) for each in self._material_sieves]
        return self._material_starts.setdefault(id(material), _MaterialStart(material, premises, status, possible))
