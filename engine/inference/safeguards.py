"""What holds for every material whatever the rules say, so that no gap in data or rules becomes a pass."""

import functools

from ..model.ledger import NOT_ASSESSED, Ledger
from ..model.materials import PREFIX
from ..model.rules import LOWERING
from .outcomes import Outcome
from .trace import Record, Trace

_WIDE = 0.5
"""The utilisation up to which a pass on a floor is beyond doubt."""


def safeguard(trace: Trace, ledger: Ledger) -> Trace:
    if trace.premises.floors:
        _weigh_floors(trace)
    if trace.usable:
        _close_the_ledger(trace, ledger)
    return trace


def _weigh_floors(trace: Trace) -> None:
    """A failure on a class's floor is unverified, and a narrow pass on it is a condition."""
    on_a_floor, records = trace.premises.floors, tuple(trace.records)
    for place, (rule, effect, measurement, missing, _) in enumerate(trace.outcomes):
        if effect in LOWERING and not missing and (floors := on_a_floor & _properties_behind(records, rule.reads)):
            effect = "unverified" if effect == "exclude" else effect
            trace.outcomes[place] = Outcome(rule, effect, measurement, floors=floors)
            trace.severity = max([each.severity for each in trace.objections])
    for each in trace.measurements:
        if _WIDE < each.utilisation <= 1 and (floors := on_a_floor & _properties_behind(records, each.rule.inputs)):
            trace.say(Outcome(each.rule, "caution", each, floors=floors))


@functools.lru_cache(maxsize=8192)
def _properties_behind(records: tuple[Record, ...], facts: tuple[str, ...]) -> frozenset[str]:
    """Like runs share their records, and so this."""
    found = set(facts)
    for record in reversed(records):
        for fact, (_, call) in reversed(record.derivations.items()):
            if call and fact in found:
                found.update(call.facts)
    return frozenset(each for each in found if each.startswith(PREFIX))


def _close_the_ledger(trace: Trace, ledger: Ledger) -> None:
    """A way of failing that nothing has settled, and of which no rule speaks, becomes a condition."""
    for mode in ledger.modes:
        if mode.case(trace.facts).status == NOT_ASSESSED and mode.rules.isdisjoint(
            each.rule for each in trace.objections
        ):
            trace.say(Outcome(mode.guard, mode.guard.effect))
