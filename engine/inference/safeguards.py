"""What holds for every material whatever the rules say, so that no gap in data or rules becomes a pass."""

import functools

from ..model.ledger import Ledger
from ..model.materials import PREFIX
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
    if trace.verdict == "unsuitable":
        for place, each in enumerate(trace.outcomes):
            if each.effect == "exclude" and floors_behind(trace, each.rule.reads):
                trace.outcomes[place] = Outcome(each.rule, "unverified", each.measurement)
                trace.severity = max([each.severity for each in trace.objections])
    for measurement in trace.measurements:
        if _WIDE < measurement.utilisation <= 1 and floors_behind(trace, measurement.rule.inputs):
            trace.say(Outcome(measurement.rule, "caution", measurement))


def floors_behind(trace: Trace, facts: tuple[str, ...]) -> frozenset[str]:
    """The properties that went into these facts, and for which the material has only its class's floor."""
    return trace.premises.floors and trace.premises.floors & _properties_behind(tuple(trace.records), facts)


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
    for mode in ledger.left_open(trace.facts):
        if mode.rules.isdisjoint(each.rule for each in trace.objections):
            trace.say(Outcome(mode.guard, mode.guard.effect))
