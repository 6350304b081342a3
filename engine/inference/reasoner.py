"""Runs a part's rules, stage by stage: match, fire, and carry on what stays unknown."""

from collections.abc import Mapping, Sequence
from typing import Any

from ..model.materials import Material
from .firing import Firing
from .premises import material_premises, request_premises
from .program import Program, Stage
from .safeguards import safeguard
from .trace import Trace


class Reasoner:
    """It keeps nothing of a request, so threads can share it."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.part = program.part

    def about_request(self, values: Mapping[str, Any]) -> Trace:
        """All that holds whatever the material."""
        premises = request_premises(self.program, values)
        return self._run(self.program.shared, Trace({**values, **premises.facts}, premises))

    def about_material(self, shared: Trace, material: Material) -> Trace:
        premises = material_premises(self.program, material)
        trace = self._run(self.program.per_material, Trace(shared.facts | premises.facts, premises, shared))
        return safeguard(trace, self.program.ledger)

    def _run(self, stages: Sequence[Stage], trace: Trace) -> Trace:
        for stage in stages:
            Firing(self.program, trace).fire(stage.match(trace.facts, trace.gaps))
        return trace
