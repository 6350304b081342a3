"""A part's ledger: for each way of failing, what covers it or why it does not apply. From its modes.yaml."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from fnmatch import fnmatchcase
from typing import NamedTuple

from ..cache import Packed
from ..files.entry import Entry, Faults
from ..language.messages import say, text_group
from ..language.text import LANGUAGES, NO_TEXT, Text
from .conditions import ALWAYS, Condition, Test, read_condition
from .parts import Part
from .rules import LOWERING, Rule
from .sources import Evidence
from .terms import Facts

PASSED, DOUBTFUL, FAILED, NOT_ASSESSED = "passed", "doubtful", "failed", "not_assessed"
NOT_ASKED, NOT_APPLICABLE = "not_asked", "not_applicable"
STATUSES = (PASSED, DOUBTFUL, FAILED, NOT_ASSESSED, NOT_ASKED, NOT_APPLICABLE)
_SETTLED = (PASSED, NOT_ASKED, NOT_APPLICABLE)


class Case(NamedTuple):
    """The status that a mode has if none of its rules objects."""

    when: Condition
    status: str
    because: Text = NO_TEXT
    needs: tuple[str, ...] = ()
    """Checks and figures without which it is not assessed."""


class Mode(NamedTuple):
    id: str
    label: Text
    rules: frozenset[Rule]
    cases: tuple[Case, ...]
    guard: Rule
    """The condition that a material gets if the mode is left open."""
    needs: frozenset[str]
    """What any of its cases needs, and the kind of part that they go by."""

    def case(self, facts: Facts) -> Case:
        for case in self.cases:
            if case.when is ALWAYS or case.when.evaluate(facts):
                for fact in case.needs:
                    if fact not in facts:
                        return _OPEN
                return case
        return _OPEN


_OPEN = Case(ALWAYS, NOT_ASSESSED)


class Ledger(NamedTuple):
    modes: tuple[Mode, ...] = ()
    lacking_a_method: frozenset[Rule] = frozenset()
    """Conditions that say what was not assessed, rather than what is in doubt."""
    unplaced: tuple[Rule, ...] = ()
    """Rules that can lower a verdict and that the ledger does not name."""

    def left_open(self, facts: Facts) -> list[Mode]:
        """Every kind of part has a case in every mode, so only one that lacks a fact can be."""
        known = facts.keys()
        return [mode for mode in self.modes if not known >= mode.needs and mode.case(facts) is _OPEN]


def read_ledger(
    part: Part, own: Entry, common: Entry, rules: Sequence[Rule], evidence: Evidence, switched_off: Collection[str]
) -> Ledger:
    """`switched_off` are the facts of the rules that a house has switched off, and so answers for itself."""
    lists = ("lacking_a_method", "of_no_mode")
    mode_ids = [key for key in common if key not in lists]
    own.allow(*mode_ids, *lists)
    faults, modes = Faults(), []
    for mode_id in mode_ids:
        with faults.collect():
            entries = own.section(mode_id).allow("checks", "rules", "cases"), common.entry(mode_id)
            modes.append(_read_mode(mode_id, entries, part, rules, evidence, switched_off))
    faults.raise_any()
    lacking, of_no_mode = (_named(rules, (*own.words(key), *common.words(key))) for key in lists)
    placed = of_no_mode.union(*(mode.rules for mode in modes))
    unplaced = (rule for rule in rules if (rule.check or rule.effect in LOWERING) and rule not in placed)
    return Ledger(tuple(modes), lacking, tuple(unplaced))


def _named(rules: Iterable[Rule], patterns: Sequence[str]) -> frozenset[Rule]:
    """A pattern is an id, in which a star stands for anything."""
    ids, starred = set(patterns), [each for each in patterns if "*" in each]
    starts = tuple(each.partition("*")[0] for each in starred)
    near = (rule for rule in rules if rule.id in ids or rule.id.startswith(starts))
    return frozenset(rule for rule in near if rule.id in ids or any(fnmatchcase(rule.id, each) for each in starred))


def _read_mode(
    mode_id: str,
    entries: tuple[Entry, Entry],
    part: Part,
    rules: Sequence[Rule],
    evidence: Evidence,
    switched_off: Collection[str],
) -> Mode:
    own, common = entries
    label = common.allow("label", "checks", "rules", "cases").text("label")
    known_checks = [name.removeprefix("check.") for name in part.terms if name.startswith("check.")]
    checks = {name for entry in entries for name in entry.known_words("checks", "check", known_checks)}
    named = _named(rules, [pattern for entry in entries for pattern in entry.words("rules")])
    cases = tuple(
        case for entry in entries for each in entry.entries("cases") for case in _read_case(each, part, switched_off)
    )
    for kind in part.terms["kind"].choices if "kind" in part.terms else [part.id]:
        if not any(() in case.when.given("kind", kind).alternatives for case in cases):
            raise own.fault("mode_left_out", mode_id, part=part.id, kind=kind)
    because = Text(*(say("modes.left_open", lang, mode=label) for lang in LANGUAGES))
    guard = Rule(f"ledger.{mode_id}", ALWAYS, "caution", because, evidence, own.place(), Packed(own))
    checking = {rule for rule in rules if rule.check and rule.check.id in checks}
    needs = frozenset(part.terms.keys() & {"kind"}).union(*(case.needs for case in cases))
    return Mode(mode_id, label, named | checking | {guard}, cases, guard, needs)


def _read_case(entry: Entry, part: Part, switched_off: Collection[str]) -> Iterator[Case]:
    entry.allow("when", "needs", *_SETTLED)
    when = read_condition(entry.entry("when"), part.terms) if "when" in entry else ALWAYS
    needs = entry.known_words("needs", "fact", part.terms)
    status = next((each for each in _SETTLED if each in entry), PASSED)
    for fact in (each for each in needs if each in switched_off):
        lacking = Condition(tuple((*clause, Test(fact, "known", False)) for clause in when.alternatives))
        yield Case(lacking, NOT_ASKED, text_group("modes")["switched_off"])
    yield Case(when, status, entry.text(status, NO_TEXT if needs else None), needs)
