"""The smallest standard size that works, where the request leaves a size out."""

from collections.abc import Iterator, Sequence

from ..advice.model import Remedy
from ..inference.trace import Trace
from ..model.materials import Material
from .levers import DesignSpace, Lever, SizingPlan
from .trials import Change, Trials, first_crossing, is_hopeless


def sizes_left_out(space: DesignSpace, trials: Trials, traces: Sequence[Trace]) -> set[str]:
    """Empty unless sizes are all that the main checks still need."""
    sizes = {lever.field for plan in space.sizing for lever in _open_levers(plan, trials)}
    return sizes if sizes and trials.answers_lacking(traces) <= sizes else set()


def _open_levers(plan: SizingPlan, trials: Trials) -> list[Lever]:
    facts = trials.unchanged.facts
    return [lever for lever in plan.levers if lever.field not in trials.given and lever.when.evaluate(facts)]


def smallest_size(space: DesignSpace, trials: Trials, material: Material, trace: Trace) -> tuple[Remedy, ...]:
    if is_hopeless(trace):
        return ()
    for plan in space.sizing:
        if not (levers := _open_levers(plan, trials)):
            continue
        *outer, inner = levers
        for change in _combinations(outer, trials, {}):
            if found := _smallest(inner, change, plan.keep, trials, material):
                return (trials.remedy(*found),)
    return ()


def _combinations(levers: list[Lever], trials: Trials, change: Change) -> Iterator[Change]:
    if not levers:
        yield change
    elif shared := trials.shared(change):
        for option in levers[0].options(shared.facts):
            yield from _combinations(levers[1:], trials, change | {levers[0].field: option})


def _smallest(
    lever: Lever, others: Change, keep: frozenset[str], trials: Trials, material: Material
) -> tuple[Change, Trace] | None:
    found = {}

    def probe(option: object) -> tuple[bool, float]:
        change = others | {lever.field: option}
        shared = trials.shared(change)
        if shared is None or not shared.usable or trials.breaks(keep, shared):
            return False, 0
        trace = trials.reasoner.about_material(shared, material)
        found[option] = change, trace
        return trace.usable and not trials.leans_on_doubt(change, trace), trace.highest_utilisation

    base = trials.shared(others)
    if base is None or base.verdict == "unsuitable" or trials.breaks(keep, base):
        return None
    options = lever.options(base.facts)
    if lever.one_by_one:
        return next((found[option] for option in options if probe(option)[0]), None)
    works, level = probe(options[-1]) if options else (False, 0)
    return found[options[first_crossing(options, probe, level)]] if works else None
