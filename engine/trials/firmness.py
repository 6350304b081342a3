"""How firm the recommendation is: its margins, and the priorities and answers that would overturn it."""

from collections.abc import Iterator, Sequence

from ..advice.judging import Judgement, under_one_name
from ..advice.model import Firmness, Margin, Upset
from ..advice.ranking import Weighing, rank_key, rating, score
from ..frozen import Frozen
from ..inference.trace import Trace
from ..language.customary import conversion
from ..language.messages import say
from ..language.text import show_percent
from .levers import grid
from .runs import Change, Trials, first_crossing
from .variations import Variations

_FARTHEST_FACTOR = 100
_FARTHEST_DEGREES = 400
_SHARES = (5, 10, 15, 20, 25, 30, 40, 50, 60, 70, 80, 90, 100)


def assess_firmness(space: Variations, trials: Trials, judged: Sequence[Judgement]) -> Firmness:
    rivals = [each for each in under_one_name(judged) if each.trace.usable]
    margins = (_margin(name, space, trials, rivals[0]) for name in space.margins if name in trials.unchanged.facts)
    upset, message = _other_priorities(trials, rivals)
    return Firmness(tuple(filter(None, margins)), upset, message, tuple(_upsets(space, trials, rivals[:2])))


def _margin(name: str, space: Variations, trials: Trials, winner: Judgement) -> Margin | None:
    field, now = trials.part.fields[name], trials.unchanged.facts[name]
    is_temperature = field.term.unit == "°C"
    steps = grid(now, now + _FARTHEST_DEGREES, 1) if is_temperature else grid(now, now * _FARTHEST_FACTOR)
    options = [step for step in steps if now < step <= field.range[1]]
    if not options:
        return None

    drawn = _as_drawn(winner, space, trials)

    def run_at(value: float) -> Trace | None:
        return trials.run(drawn | _raised(name, value, trials), winner.material)

    def fails(value: float) -> tuple[bool, float]:
        trace = run_at(value)
        if trace is None:
            return True, 0
        return not trace.usable or trials.leans_on_doubt({name: value}, trace), trace.highest_utilisation

    failed, level = fails(options[-1])
    place = first_crossing(options, fails, level) if failed else len(options)
    limit = options[place - 1] if place else now
    kelvin = conversion("K", trials.lang)
    rise = f"{kelvin(limit - now):.0f} {kelvin.unit}" if is_temperature else show_percent(limit / now - 1)
    key = "no_margin" if not place else "margin" if failed else "ample_margin"
    message = say(f"design.{key}", trials.lang, rise=rise, **trials.describe(name, limit))
    at_limit = run_at(limit)
    if at_limit and at_limit.severity > winner.trace.severity:
        message += " " + say("design.conditional_there", trials.lang)
    if at_limit and any(at_limit.facts.get(fact) != winner.trace.facts.get(fact) for fact in space.made_to_fit):
        message += " " + say("design.needs_new_sizes", trials.lang)
    return Margin(name, now, limit if failed else None, field.term.unit, message)


def _as_drawn(winner: Judgement, space: Variations, trials: Trials) -> Change:
    """The sizes that a rule proposed for this material, such as an interference, must not move with the duty."""
    proposed = winner.trace.derivations.keys() & (trials.part.fields.keys() - set(space.made_to_fit))
    return {name: winner.trace.facts[name] for name in trials.part.drawing if name in proposed}


def _raised(name: str, value: float, trials: Trials) -> Change:
    """A field that must keep up with this one, such as a peak, rises with it. A second way to say it rises in step."""
    fields, given = trials.part.fields, trials.given
    followers = [other for other in given if ("at_least", name) in fields[other].relations and given[other] < value]
    twins = {other: given[other] * value / given[name] for other in fields[name].in_step_with if other in given}
    return dict.fromkeys((name, *followers), value) | twins


def _other_priorities(trials: Trials, rivals: Sequence[Judgement]) -> tuple[Upset | None, str]:
    if len(rivals) < 2:
        return None, say("design.no_rival", trials.lang)
    part, (winner, second) = trials.part, rivals[:2]
    name = second.material.name
    if second.trace.standing > winner.trace.standing:
        return None, say("design.rival_has_conditions", trials.lang, name=name)

    def lead(criterion: str) -> float:
        first, other = (rating(part.criteria[criterion], each.trace.facts) or 0 for each in (winner, second))
        return other - first

    def leader(weights: dict[str, float], among: Sequence[Judgement]) -> Judgement:
        weighing = Weighing(part, weights)
        return min(among, key=lambda each: rank_key(each.material.id, each.trace, weighing.score(each.trace)))

    shares = Weighing.asked_for(part, winner.trace).shares
    strengths = sorted((criterion for criterion in part.criteria if lead(criterion) > 0), key=lead, reverse=True)
    for added in _SHARES:
        for criterion in strengths:
            weights = {key: float(round(share * (100 - added))) for key, share in shares.items()}
            weights[criterion] = weights.get(criterion, 0) + added
            weights = {key: weight for key, weight in weights.items() if weight}
            if leader(weights, rivals[:2]) is second and leader(weights, rivals) is second:
                shown = part.terms["priorities"].show(weights, trials.lang)
                message = say("design.other_priorities", trials.lang, name=name, priorities=shown)
                return Upset(Frozen({"priorities": Frozen(weights)}), message), message
    return None, say("design.no_other_priorities", trials.lang, name=name)


def _upsets(space: Variations, trials: Trials, leaders: Sequence[Judgement]) -> Iterator[Upset]:
    for name, answers in space.doubts.items():
        if name not in trials.given and trials.part.fields[name].when.evaluate(trials.unchanged.facts) is not False:
            upsets = (_upset({name: answer}, space, trials, leaders) for answer in answers)
            if upset := next(filter(None, upsets), None):
                yield upset


def _upset(change: Change, space: Variations, trials: Trials, leaders: Sequence[Judgement]) -> Upset | None:
    [(name, answer)] = change.items()
    winner, details = leaders[0], trials.describe(name, answer)
    if (trace := trials.run(_as_drawn(winner, space, trials) | change, winner.material)) is None:
        return None
    if trace.severity > winner.trace.severity:
        verdict = say(f"advice.{trace.verdict}", trials.lang)
        return Upset(Frozen(change), say("design.lowers_verdict", trials.lang, verdict=verdict, **details))
    for rival in leaders[1:]:
        other = trials.run(change, rival.material)
        assert other is not None
        keys = [
            rank_key(each.material.id, run, score(trials.part, run)) for each, run in ((winner, trace), (rival, other))
        ]
        if keys[1] < keys[0]:
            return Upset(Frozen(change), say("design.overtaken", trials.lang, rival=rival.material.name, **details))
    return None
