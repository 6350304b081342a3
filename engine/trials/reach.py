"""What a change can alter at all, so that a rival which cannot gain enough by it need not be run."""

from collections.abc import Iterator, Sequence

from ..advice.judging import Judgement
from ..advice.ranking import RankKey, Weighing, clamped, rating
from ..inference.outcomes import weight_of_conditions
from ..inference.trace import Trace
from ..model.rules import MAX_BONUS, Rule
from .runs import Change, Trials

_NOISE = 1e-8


class Flow:
    """From fact to fact, through the rules that run once a material and that the request does not rule out."""

    def __init__(self, trials: Trials) -> None:
        self._program, self._before = trials.reasoner.program, trials.unchanged
        self._possible = self._program.possible_for_request(self._before.facts, self._before.gaps)
        self._onward: dict[str, list[tuple[Rule, Sequence[str]]]] = {}
        self._live = self._rules(self._possible)
        for rule in self._live:
            for fact, results in self._uses(rule):
                self._onward.setdefault(fact, []).append((rule, results))

    def _rules(self, conditions: Sequence[int]) -> set[Rule]:
        pairs = zip(self._program.per_material, conditions, strict=True)
        return {stage.rules[place] for stage, bits in pairs if bits for place in stage.builtin.places(bits)}

    def reached(self, after: Trace, change: Change) -> tuple[set[Rule], set[str]]:
        """The rules that may act otherwise after the change, and the facts that may differ."""
        before, possible = self._before, self._program.possible_for_request(after.facts, after.gaps)
        rules = self._rules([old ^ new for old, new in zip(self._possible, possible, strict=True)])
        otherwise_known = before.facts.keys() ^ after.facts.keys()
        otherwise_known |= {fact for fact, _ in before.gaps.items() ^ after.gaps.items()}
        rules.update(rule for fact in otherwise_known for rule in self._program.readers(fact) if rule in self._live)
        facts = {fact for fact, now in after.facts.items() if now is not (was := before.facts.get(fact)) and now != was}
        facts.update(otherwise_known, change, *(rule.outputs for rule in rules))
        waiting = list(facts)
        while waiting:
            for rule, results in self._onward.get(waiting.pop(), ()):
                rules.add(rule)
                for fact in results:
                    if fact not in facts:
                        facts.add(fact)
                        waiting.append(fact)
        return rules, facts

    def _uses(self, rule: Rule) -> Iterator[tuple[str, Sequence[str]]]:
        """Each fact that it reads, with those that follow. A test of a request's fact shows in what is possible."""
        tested = self._program.derived_per_material.intersection(rule.when.facts)
        acted_on = (*rule.inputs, *rule.check.only_with) if rule.check else ()
        yield from ((fact, rule.outputs) for fact in (*tested, *acted_on))
        for each in rule.assignments:
            yield from ((fact, (each.fact,)) for call in each.calls for fact in call.facts)


class Reach:
    def __init__(self, trials: Trials, flow: Flow, change: Change) -> None:
        after = trials.shared(change)
        assert after
        reached, facts = flow.reached(after, change)
        self._rules = reached | {mode.guard for mode in trials.reasoner.program.ledger.modes}
        self._severity = after.severity
        self._bonus = sum(rule.bonus for rule in reached if rule.bonus > 0)
        shares = Weighing.asked_for(trials.part, after).shares
        criteria = ((share, trials.part.criteria.get(name, ())) for name, share in shares.items())
        self._settled = [
            (share, scales) for share, scales in criteria if facts.isdisjoint(each.fact for each in scales)
        ]

    def best_place(self, rival: Judgement) -> RankKey:
        """If every objection within reach were lifted, and every criterion within reach were met in full."""
        kept = [each for each in rival.trace.outcomes if each.rule not in self._rules]
        severity = max(self._severity, *(each.severity for each in kept), 0)
        conditions = weight_of_conditions(kept) if severity == 1 else 0
        lost = sum(share * (1 - (rating(scales, rival.trace.facts) or 0)) for share, scales in self._settled)
        bonus = clamped(self._bonus + sum(each.rule.bonus for each in kept), -MAX_BONUS, MAX_BONUS)
        return (severity, conditions), -max(1 - lost + bonus, 0) - _NOISE, rival.material.id
