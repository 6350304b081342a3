"""One request through the rules. The advice, the questions and a design are all made from the same judgement."""

from collections.abc import Container, Mapping, Sequence
from functools import cached_property
from typing import Any

from .advice.build import build_advice
from .advice.judging import Judgement, judge_all
from .advice.model import Cause, Replacement
from .advice.results import Advice
from .diagnosis.causes import read_cause_rules
from .diagnosis.old_part import OldPart
from .diagnosis.symptoms import Diagnosis, favouring
from .model.materials import NO_MATERIAL, UNKNOWN_PLASTIC, Material
from .request.parse import Request
from .rulebook import Rulebook
from .trials.capacity import read_capacity_plan
from .trials.extras import with_firmness, with_remedies
from .trials.gauge import Gauge
from .trials.runs import Trials


class Assessment:
    def __init__(self, rulebook: Rulebook, request: Request, lang: str) -> None:
        self.rulebook = rulebook
        self.request = request
        self.given = request.values
        """As they came. The request gains the priorities that a symptom brings."""
        self.wording = rulebook.wording(lang)
        self.shared = rulebook.reasoner.about_request(request.values)
        self.causes = self._diagnose() if "symptom" in request.values and not request.problems else None
        if self.causes and "priorities" not in request.values:
            self._weigh_most(self.causes[0].favours)

    def _diagnose(self) -> tuple[Cause, ...]:
        plan, name = self.rulebook.data(read_capacity_plan), self.request.values.get("replaces", UNKNOWN_PLASTIC)
        trials = Trials(self.rulebook.reasoner, self.request.values, self.shared, self.wording)
        stand_in = plan.printed_stand_in if self.shared.facts.get("process") == "printed" else plan.stand_in
        material = self._known.get(stand_in if name == UNKNOWN_PLASTIC else name, NO_MATERIAL)
        return Diagnosis(Gauge(plan, trials), trials, self.wording, material).causes(
            self.rulebook.data(read_cause_rules)
        )

    def _weigh_most(self, criterion: str) -> None:
        priorities = favouring(criterion, self.shared.facts.get("priorities", {}))
        self.request = self._request_of({**self.request.values, "priorities": priorities})
        self.shared = self.rulebook.reasoner.about_request(self.request.values)

    def _request_of(self, values: Mapping[str, Any]) -> Request:
        return self.request._replace(values={name: values[name] for name in self.request.part.fields if name in values})

    def changed(self, values: Mapping[str, Any]) -> "Assessment":
        """For other values of the same part, which are known to be sound."""
        return Assessment(self.rulebook, self._request_of(values), self.wording.lang)

    @property
    def _known(self) -> Mapping[str, Material]:
        return self.rulebook.knowledge.made_by(self.shared.facts.get("process"))

    @cached_property
    def gauge(self) -> Gauge:
        return Gauge(self.rulebook.data(read_capacity_plan), self.trials)

    @cached_property
    def old_part(self) -> OldPart:
        return OldPart(self.gauge, self.trials, self.wording, self._known)

    @cached_property
    def _replacement(self) -> Replacement:
        return self.old_part.replacement(self.judged)

    @cached_property
    def judged(self) -> Sequence[Judgement]:
        """Best first."""
        knowledge, values = self.rulebook.knowledge, self.request.values
        ids = values.get("materials") or knowledge.candidates_for(self.request.part, values.get("process"))
        known = self._known
        return judge_all(self.rulebook.reasoner, self.shared, [known[each] for each in ids], known)

    @cached_property
    def in_reserve(self) -> Sequence[Judgement]:
        """The dear grades, best first. There are none if the request names its materials, or is for a print."""
        is_open = "materials" not in self.request.values and self.shared.facts.get("process") != "printed"
        ids = {*self.request.part.reserve_materials} - {each.material.id for each in self.judged} if is_open else ()
        return judge_all(self.rulebook.reasoner, self.shared, [self._known[each] for each in ids], self._known)

    @cached_property
    def trials(self) -> Trials:
        return Trials(self.rulebook.reasoner, self.request.values, self.shared, self.wording)

    @property
    def has_usable(self) -> bool:
        return any(each.trace.usable for each in self.judged)

    def advice(self, *, remedies: bool = False, firmness: bool = False, margins: bool = True) -> Advice:
        """The firmness may be had without its `margins`, which the one screen does not show."""
        rulebook = self.rulebook
        advice = build_advice(
            self.request, self.shared, self.judged, self.wording, rulebook.quoter, rulebook.knowledge.notices()
        )
        if "replaces" in self.request.values:
            advice = advice.changed(replacement=self._replacement)
        if not self.has_usable and (usable := [each for each in self.in_reserve if each.trace.usable]):
            offers = (self.trials.remedy({"materials": (each.material.id,)}, each.trace) for each in usable)
            advice = advice.changed(reserve=tuple(offers))
        if self.causes is not None:
            advice = advice.changed(causes=self.causes)
        if remedies:
            advice = with_remedies(advice, self.judged, rulebook.variations, self.trials)
        variations = rulebook.variations if margins else rulebook.variations._replace(margins=())
        return with_firmness(advice, self.judged, variations, self.trials) if firmness else advice

    def mending(self, advice: Advice, materials: Container[str]) -> Advice:
        """With the remedies of these alone."""
        chosen = (each for each in self.judged if each.material.id in materials)
        return with_remedies(advice, chosen, self.rulebook.variations, self.trials)
