"""From a duty to designs: material and sizes chosen together, each proved by a full advisory."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ..advice.judging import Judgement, under_one_name
from ..advice.results import Advice
from ..advice.serialise import Json, to_json
from ..assessment import Assessment
from ..calculators.hub import rounded_up
from ..frozen import Frozen
from ..language.messages import say
from ..model.materials import Material
from ..model.sources import GIVEN
from ..rounding import without_noise
from ..trials.runs import Change, is_hopeless
from .aims import MARGIN, Cheapest, Practical, Smallest, material_cost
from .search import Attempt, Search
from .search_space import read_search_space

AIMS = ("practical", "smallest", "cheapest", "margin")
_WORTH_OFFERING = 0.8
"""A further design must bring cost or utilisation down to this share."""
_LARGEST = 8
"""Times the bulk of the practical design. Beyond it, margin is waste."""


class Design(NamedTuple):
    aim: str
    """One of `AIMS`, or `nearest` for a miss."""
    request: Mapping[str, Any]
    """Complete, so that it can be fed to `advise`."""
    chosen: Mapping[str, Any]
    """What the design added to the request."""
    advice: Advice
    means: tuple[str, ...] = ()
    """The fields among `chosen` that are no sizes, but what a designer adds to make them work, such as grease."""

    def to_dict(self) -> Json:
        return {
            "aim": self.aim,
            "request": to_json(self.request),
            "chosen": to_json(self.chosen),
            "means": list(self.means),
            "advice": self.advice.to_dict(),
        }


class Designs(NamedTuple):
    designs: tuple[Design, ...]
    nearest: Design | None = None
    """If there is no design: the attempt that comes closest."""
    obstacle: str = ""
    """What stands in its way, with the figure."""

    @property
    def leading(self) -> Design:
        first = self.designs[0] if self.designs else self.nearest
        assert first is not None
        return first

    def to_dict(self) -> Json:
        data: Json = {"designs": [each.to_dict() for each in self.designs]}
        return data | {"obstacle": self.obstacle, "nearest": self.nearest.to_dict()} if self.nearest else data


def find_designs(assessment: Assessment, *, firmness: bool = False) -> Designs:
    search = Search(assessment.rulebook.data(read_search_space), assessment.trials)
    chosen = _by_aim(search, under_one_name(assessment.judged), assessment)
    if not _passes_every_check(chosen):
        dearer = _by_aim(search, assessment.in_reserve, assessment)
        chosen = dearer if _passes_every_check(dearer) else chosen or dearer
    if chosen:
        return Designs(tuple(_proved(aim, attempt, assessment, firmness) for aim, attempt in chosen.items()))
    miss = _nearest_miss(search, assessment)
    return Designs((), miss, _obstacle(miss.advice, {size.field for size in search.space.sizes}))


def _hopeful(judged: Sequence[Judgement], search: Search, assessment: Assessment) -> list[Judgement]:
    """Those that are not ruled out whatever their sizes. A means may lift that, as grease does for bronze."""
    means = {tuple(each.means.items()) for each in search.layouts}

    def has_hope(material: Material) -> bool:
        traces = (assessment.trials.run(dict(each), material) for each in means)
        return any(trace and not is_hopeless(trace) for trace in traces)

    return [each for each in judged if has_hope(each.material)]


def _passes_every_check(chosen: Mapping[str, Attempt]) -> bool:
    return bool(chosen) and chosen["practical"].utilisation <= 1


def _by_aim(search: Search, judged: Sequence[Judgement], assessment: Assessment) -> dict[str, Attempt]:
    if not (judged := _hopeful(judged, search, assessment)):
        return {}
    materials, practical = (
        [each.material for each in judged],
        Practical(search.space, assessment.rulebook.quoter, judged),
    )
    if (first := search.best(practical, materials)) is None:
        return {}
    least = search.best(Smallest(assessment.request.part), materials) or first
    smallest = min(least, first, key=lambda each: each.layout.bulk)
    found = {"practical": _with_fittings(first, practical, assessment), "smallest": smallest}
    cheapest = search.best(Cheapest(judged), materials) or smallest
    if _cost(cheapest) < _WORTH_OFFERING * _cost(smallest) and cheapest.utilisation <= max(first.utilisation, 1):
        found["cheapest"] = cheapest
    ample = (
        each
        for each in search.attempts
        if each.works and each.conditions <= first.conditions and each.layout.bulk <= _LARGEST * first.layout.bulk
        if each.layout.means in ({}, first.layout.means) and any(each.material is one for one in materials)
    )
    safest = min(ample, key=lambda each: (round(each.utilisation, 1), _cost(each)))
    if all(safest.utilisation < _WORTH_OFFERING * each.utilisation for each in (smallest, cheapest)):
        found["margin"] = safest
    return found


def _cost(attempt: Attempt) -> float:
    return material_cost(attempt.layout, attempt.material)


def _with_fittings(attempt: Attempt, aim: Practical, assessment: Assessment) -> Attempt:
    space, layout = assessment.rulebook.data(read_search_space), attempt.layout
    if not any(each.when.evaluate(attempt.trace.facts) for each in space.fittings):
        return attempt
    trials = assessment.trials.about({**assessment.request.values, **layout.change})
    fitted = Search(space._replace(sizes=space.fittings + space.sizes), trials).best(aim, [attempt.material])
    if fitted is None:
        return attempt
    whole = layout._replace(sizes=layout.sizes | fitted.layout.sizes, means=layout.means | fitted.layout.means)
    return fitted._replace(layout=whole)


def _nearest_miss(search: Search, assessment: Assessment) -> Design:
    judged = under_one_name(assessment.judged)
    materials = [each.material for each in judged if not is_hopeless(each.trace)] or [judged[0].material]
    fullest = (each for each in search.layouts if each.sizes == each.fullest and not each.means)
    attempts = [attempt for layout in fullest for each in materials if (attempt := search.attempt(layout, each))]
    if all(assessment.trials.answers_lacking([each.trace]) for each in attempts):
        return Design("nearest", Frozen(assessment.request.values), Frozen({}), assessment.advice())
    attempts = [each for each in attempts if each.trace.verdict != "unverified"] or attempts
    nearest = min(attempts, key=lambda each: (round(max(each.utilisation, 1), 1), each.conditions, each.layout.bulk))
    return _proved("nearest", nearest, assessment, False)


def _proved(aim: str, attempt: Attempt, assessment: Assessment, firmness: bool) -> Design:
    """The material is named where the ranking would take another."""

    def assess(changes: Mapping[str, Any]) -> Assessment:
        return assessment.changed({**assessment.request.values, **changes})

    proof = assess(chosen := _written_out(attempt, assessment))
    if proof.judged[0].material.id != attempt.material.id:
        proof = assess(chosen := chosen | {"materials": (attempt.material.id,)})
    advice = proof.advice(firmness=firmness)
    return Design(aim, Frozen(proof.request.values), Frozen(chosen), advice, tuple(attempt.layout.means))


def _written_out(attempt: Attempt, assessment: Assessment) -> Change:
    """With the sizes that the rules proposed, unless rounding them does harm. A bought part has its maker's."""
    trace, change = attempt.trace, attempt.layout.change
    steps = assessment.rulebook.data(read_search_space).proposed
    if attempt.material.value("bought"):
        return {name: value for name, value in change.items() if name not in steps}
    proposed = {
        name: without_noise(rounded_up(trace.facts[name], step))
        for name, step in steps.items()
        if name in trace.facts and trace.bases[name] != GIVEN
    }
    rounded = assessment.trials.run(change | proposed, attempt.material)
    if rounded is None or rounded.standing > trace.standing:
        return change
    return change | proposed if rounded.highest_utilisation <= max(trace.highest_utilisation, MARGIN) else change


def _obstacle(advice: Advice, sizes: set[str]) -> str:
    asked = [each for each in advice.open_questions if each.matters_for == "check"]
    needed = [each.message for each in asked if each.field not in sizes] or [each.message for each in asked]
    if needed and advice.candidates[0].verdict != "unsuitable":
        return say("design.needs_answers", advice.lang, names=needed)
    findings = advice.candidates[0].objections
    failed = [each for each in findings if each.effect != "caution"] or [each for each in findings if each.check]
    return next((each.message for each in (*failed, *findings)), "")
