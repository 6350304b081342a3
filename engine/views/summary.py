"""What every view says first: which material, why, on what condition, and what else could be done."""

import re
from collections.abc import Iterable
from functools import cached_property

from ..advice.model import Candidate, Check, Finding, Glance, Remedy
from ..advice.results import Advice
from ..advice.steps import Line, Narrator
from ..inference.firing import OUT_OF_RANGE
from ..inference.outcomes import burden
from ..language.messages import say
from ..language.text import show_number, show_percent
from ..model.materials import NO_MATERIAL, PREFIX
from ..model.sources import ASSUMED
from ..quoting.stock import FORMS
from .comparison import advantages, leads
from .old_part import Rows, cause_rows, replacement_rows

_SENTENCE_END = re.compile(r"(?<=\.)(?<!\br\.)\s+(?=[A-ZÄÖÜ])")
_NEAREST_MISSES = 3
_JUST_OVER = 1.25


class Summary:
    def __init__(self, advice: Advice) -> None:
        self.advice = advice

    def say(self, key: str, /, **details: object) -> str:
        return say(f"view.{key}", self.advice.lang, **details)

    def word(self, key: str) -> str:
        """A verdict, a basis or an effect."""
        return say(f"advice.{key}", self.advice.lang)

    @cached_property
    def never_fit(self) -> list[Candidate]:
        """Default candidates that are excluded for what they are, whatever the duty."""
        if "materials" in self.advice.request:
            return []
        found = [each for each in self.advice.distinct if each.glance.is_never_fit]
        return found if len(found) < len(self.advice.distinct) else []

    @cached_property
    def without_data(self) -> list[Candidate]:
        """Default candidates on which not one check can be made, whatever the answers."""
        if "materials" in self.advice.request:
            return []
        found = [each for each in self.advice.distinct if each.glance.lacks_all_data]
        return found if len(found) + len(self.never_fit) < len(self.advice.distinct) else []

    @property
    def set_aside(self) -> list[str]:
        """One line for each kind of candidate that gets none of its own."""
        groups = {"never_fit": self.never_fit, "without_data": self.without_data}
        return [self.say(key, names=[each.name for each in group]) for key, group in groups.items() if group]

    @cached_property
    def candidates(self) -> list[Candidate]:
        """Those that get a line of their own."""
        left_out = {each.material for each in (*self.never_fit, *self.without_data)}
        return [each for each in self.advice.distinct if each.material not in left_out]

    def place(self, candidate: Candidate) -> int:
        return 1 + sum(each.rank < candidate.rank for each in self.candidates)

    def name(self, candidate: Candidate) -> str:
        """With the words to order it by, where the name itself is gone."""
        order_as = candidate.data.order_as.render(self.advice.lang)
        return f"{candidate.name} ({order_as})" if order_as else candidate.name

    def narrator(self, candidate: Candidate | None = None) -> Narrator:
        advice = self.advice
        if candidate is None:
            return Narrator(advice.part, advice.chain, NO_MATERIAL, advice.lang)
        return Narrator(advice.part, candidate.chain, candidate.data, advice.lang)

    def points(self, score: float) -> str:
        return show_number(score, self.advice.lang, decimals=2)

    @cached_property
    def faults(self) -> list[Finding]:
        """Faults of the design, which no material mends."""
        return [finding for finding in self.advice.findings if finding.effect == "exclude"]

    @property
    def sized(self) -> list[tuple[Candidate, Remedy]]:
        """Materials with a proposed size: those without conditions first, else in the order of the ranking."""
        found = [(each, size) for each in self.candidates for size in each.sizing or ()]
        return sorted(found, key=lambda pair: pair[1].verdict != "suitable")

    @property
    def needed(self) -> list[str]:
        """The answers without which no material can pass."""
        return [each.message for each in self.advice.open_questions if each.matters_for == "check"]

    @cached_property
    def leader(self) -> Candidate | None:
        """The recommendation, or while answers are missing the material that is ahead so far."""
        if self.sized:
            return self.sized[0][0]
        ahead = (each for each in self.candidates if self.needed and self._can_be_rated(each))
        return self.advice.best or next(ahead, None)

    def _can_be_rated(self, candidate: Candidate) -> bool:
        """Whether answers are all that it lacks."""
        fields = self.advice.part.fields.keys()
        lacking = (each.missing for each in candidate.findings if each.effect == "unverified")
        return candidate.verdict == "unverified" and all(missing and fields >= set(missing) for missing in lacking)

    @property
    def subject(self) -> Candidate:
        """The material to go into: the leader, or else the nearest miss."""
        return self.leader or (*self.nearest_misses, *self.candidates)[0]

    @property
    def is_sizing(self) -> bool:
        return any(each.sizing is not None for each in self.candidates)

    @property
    def headline(self) -> str:
        part = self.advice.part.label
        if best := self.advice.best:
            return self.say("recommendation", part=part, name=best.name, verdict=self.word(best.verdict))
        if self.faults:
            return self.say("design_fails", part=part)
        if self.sized:
            candidate, size = self.sized[0]
            return self.say("proposal", part=part, name=candidate.name, size=size.message)
        if self.is_sizing:
            return self.say("no_size", part=part)
        if not self.needed and all(each.verdict == "unverified" for each in self.candidates):
            return self.say("nothing_verified", part=part)
        return self.say("incomplete" if self.needed else "nothing_usable", part=part)

    def check_line(self, check: Check, candidate: Candidate | None = None, *, with_basis: bool = True) -> str:
        narrator = self.narrator(candidate)
        line = self.say(
            "check_needed" if check.needed else "check",
            label=check.label,
            value=narrator.show(check.value_fact),
            limit=narrator.show(check.limit_fact),
            utilisation=show_percent(check.utilisation),
        )
        limit_basis = narrator.chain.bases[check.limit_fact]
        if not with_basis or limit_basis in ("given", "printed"):
            return line
        return f"{line}, {self.say('basis', basis=self.word(limit_basis))}"

    def answer(self, most_checks: int | None = None) -> list[tuple[str, list[str]]]:
        """Under the headline: labels, each with its lines."""
        advice, best = self.advice, self.advice.best
        if best is None:
            leader = self.leader if self.needed and not self.is_sizing else None
            doubts = [each for each in advice.findings if each.effect in ("unverified", "caution") and not each.missing]
            rows = {
                "needed": [", ".join(self.needed)] if self.needed and not self.is_sizing else [],
                "leading": [leader.name] if leader else [],
                "condition": [line for _, size in self.sized[:1] for line in size.conditions],
                "reserve": [each.message for each in advice.reserve or ()],
                "note": [] if self.sized else [each.message for each in doubts],
            }
        else:
            rows = {
                "today": self.today(best),
                "why": [*self.why_in_words, *self.check_lines(best)[:most_checks]],
                "condition": self.conditions(best),
                **self.spotlights(best),
                "runner_up": [self.runner_up_line],
            }
        return [
            *self.old_part(3),
            *((self.say(key), lines) for key, lines in (rows | {"understood": self.understood}).items()),
        ]

    def old_part(self, most: int) -> Rows:
        leaders = [each.material for each in self.candidates if each.usable][:most]
        return [*cause_rows(self.advice, most), *replacement_rows(self.advice, leaders)]

    def today(self, candidate: Candidate) -> list[str]:
        return [self.say("our_mapping", today=candidate.today)] if candidate.today else []

    def conditions(self, candidate: Candidate) -> list[str]:
        none = self.say("no_conditions" if self.advice.deciding != () else "none")
        return [finding.message for finding in candidate.objections] or [none]

    def spotlights(self, candidate: Candidate) -> dict[str, list[str]]:
        """Advice that belongs in the shortest answer, by the key of its row."""
        messages = {each.rule: each.message for each in (*candidate.findings, *self.advice.findings)}
        rows = self.advice.part.spotlights.items()
        return {row: [messages[rule] for rule in rules if rule in messages] for row, rules in rows}

    def ledger(self, candidate: Candidate) -> list[tuple[str, str, str]]:
        lang = self.advice.lang
        return [(each.label, say(f"modes.{each.status}", lang), each.message) for each in candidate.modes]

    @property
    def understood(self) -> list[str]:
        messages = {each.rule: each.message for each in self.advice.findings}
        return [messages[rule] for rule in self.advice.part.restating if rule in messages]

    @property
    def firmness(self) -> list[str]:
        if (firmness := self.advice.firmness) is None:
            return []
        margins, upsets = ([each.message for each in group] for group in (firmness.margins, firmness.upsets))
        return [*margins, firmness.priorities_message, *upsets]

    def bonus(self, candidate: Candidate) -> str:
        if abs(candidate.bonus) < 0.005:
            return ""
        return self.say("bonus", points="+" * (candidate.bonus > 0) + self.points(candidate.bonus))

    def reasons(self, candidate: Candidate) -> list[str]:
        return [*self.check_lines(candidate), *_preferred(candidate), self.score_line(candidate)]

    def checks(self, candidate: Candidate) -> list[Check]:
        """Its own and the design's, the most utilised first."""
        return sorted((*candidate.checks, *self.advice.checks), key=lambda check: -check.utilisation)

    def check_lines(self, candidate: Candidate, *, with_basis: bool = True) -> list[str]:
        used = (each for each in self.checks(candidate) if each.utilisation)
        return [self.check_line(each, candidate, with_basis=with_basis) for each in used]

    def _compare(self, key: str, /, **details: object) -> str:
        return say(f"comparison.{key}", self.advice.lang, **details)

    @property
    def why_in_words(self) -> list[str]:
        best, second = self.advice.best, self.advice.runner_up
        if best is None:
            return []
        preferred = _preferred(best)
        if second is None:
            return [self._compare("only_one")] if len(self.advice.distinct) > 1 else []
        if ahead := advantages(self.advice, best, second):
            return [self._compare("ahead", rival=second.name, advantages=ahead), *preferred]
        if _further_conditions(second, best):
            return [self._compare("fewer_conditions", rival=second.name), *preferred]
        return preferred or [self._compare("level", rival=second.name)]

    @property
    def runner_up_line(self) -> str:
        """With what would make it win."""
        best, second = self.advice.best, self.advice.runner_up
        if best is None or second is None:
            return self.say("none")
        ahead, upset = advantages(self.advice, second, best), self.advice.firmness and self.advice.firmness.priorities
        if further := _further_conditions(second, best):
            key = "rival_if_met" if second.score > best.score else "rival_condition"
            chance = self._compare(key, condition=first_sentence(further[0].message))
        elif ahead and upset:
            criterion = self.advice.part.terms["priorities"].show(leads(second, best)[0], self.advice.lang)
            chance = self._compare("rival_leads", advantages=ahead, criterion=criterion)
        else:
            chance = self._compare("rival_has", advantages=ahead) if ahead else self._compare("rival_behind")
        return f"{self.name(second)}. {chance}"

    def score_line(self, candidate: Candidate) -> str:
        criteria = self.advice.part.terms["priorities"]
        parts = [
            f"{criteria.show(each.criterion, self.advice.lang)} "
            + (self.say("no_data") if each.rating is None else self.points(each.points))
            for each in sorted(candidate.contributions, key=lambda each: -each.points)
        ]
        return self.say(
            "score", score=self.points(candidate.score), parts=[*parts, *filter(None, [self.bonus(candidate)])]
        )

    @cached_property
    def _failed_design_check(self) -> Glance | None:
        faults = {each.rule for each in self.faults}
        failed = (each for each in self.advice.checks if each.rule in faults)
        return next((Glance(each.id, each.label, each.utilisation) for each in failed), None)

    def utilisation(self, candidate: Candidate) -> float | None:
        """A check that rules out the design goes before the material's own."""
        return (self._failed_design_check or candidate.glance).utilisation

    def governing(self, candidate: Candidate) -> str:
        _, label, utilisation, *_ = self._failed_design_check or candidate.glance
        return f"{label} {show_percent(utilisation)}" if utilisation else "–"

    def objections(self, candidate: Candidate) -> list[str]:
        """In brief, and without what is said once for all: design faults, and answers that are still needed."""
        common = {finding.rule for finding in self.advice.findings}
        gravest = {"unsuitable": "exclude", "unverified": "unverified"}.get(candidate.verdict, "caution")
        own = [each for each in candidate.findings if each.effect == gravest and each.rule not in common]
        lines = [each.message if candidate.usable else first_sentence(each.message) for each in own if not each.missing]
        lines += (each.message for each in own if any(cause.startswith(OUT_OF_RANGE) for cause in each.missing))
        lacking = dict.fromkeys(cause for each in own for cause in each.missing if cause.startswith(PREFIX))
        labels = [self.advice.part.terms[cause].label.render(self.advice.lang) for cause in lacking]
        return [*lines, self.say("lacks_data", names="; ".join(labels))] if labels else lines

    @property
    def nearest_misses(self) -> list[Candidate]:
        """Those that one change mends come first, then those that miss their limits by least."""
        mendable = [each for each in self.candidates if each.remedies and not each.usable]
        return sorted(mendable, key=_distance)[:_NEAREST_MISSES]

    @property
    def just_missed(self) -> list[Candidate]:
        """Those that score above a conditional recommendation, and are only a little over a limit."""
        if not (best := self.advice.best) or best.verdict == "suitable":
            return []
        ahead = (each for each in self.advice.distinct if not each.usable and each.score > best.score)
        return [each for each in ahead if 1 < (each.glance.utilisation or 0) <= _JUST_OVER]

    def tips(self, candidate: Candidate) -> list[Finding]:
        part = self.advice.part
        said = set(part.restating).union(*(part.spotlights.values() if candidate is self.advice.best else ()))
        findings = (each for each in (*candidate.findings, *self.advice.findings) if each.rule not in said)
        return [finding for finding in findings if finding.effect in ("avoid", "advise") and not finding.missing]

    def dimensions(self, candidate: Candidate) -> list[tuple[str, str]]:
        """Labels and values. Those that rest on an assumption say so."""
        narrator = self.narrator(candidate)
        if candidate.quote and candidate.quote.form == "bought":
            return [(self.say("order"), candidate.quote.message)]
        chain, fields = candidate.chain, self.advice.part.fields
        calls = (call for fact, (_, call) in chain.derivations.items() if fact in fields and call and call.is_copy)
        renamed = {fact for call in calls for fact in call.facts}
        shown = [fact for fact in self.advice.part.drawing if chain.facts.get(fact) and fact not in renamed]
        lines = map(narrator.line, shown)
        rows = [(line.label, line.shown + f" ({self.word(ASSUMED)})" * (line.basis == ASSUMED)) for line in lines]
        rows = self._limits(candidate) + rows
        if quote := candidate.quote:
            rows.append((self.say("blank" if quote.form in FORMS else "mass"), quote.message))
        return rows

    def main_sizes(self, candidate: Candidate) -> list[str]:
        """Those that were calculated, and what to make it from or to order."""
        narrator, quote = self.narrator(candidate), candidate.quote
        known = [] if candidate.data.value("bought") else self.advice.part.main_sizes
        lines = [narrator.line(fact) for fact in known if candidate.chain.facts.get(fact)]
        sizes = [*self._limits(candidate), *((line.label, line.shown) for line in lines)]
        return [*map(" ".join, sizes), *([quote.description] if quote else [])]

    def _limits(self, candidate: Candidate) -> list[tuple[str, str]]:
        limits, term, lang = self.advice.limits or {}, self.advice.part.terms["bore_low"], self.advice.lang
        ends = limits.items() if candidate is self.advice.best else ()
        return [
            (self.say(f"{name}_limits"), f"{term.figure(low, lang)}–{term.show(high, lang)}")
            for name, (low, high) in ends
        ]

    def inputs(self) -> list[Line]:
        return [self.narrator().line(name) for name in self.advice.request]

    @property
    def assumed(self) -> list[str]:
        return list(dict.fromkeys(each.statement for each in self.advice.assumptions))

    @property
    def deciding(self) -> list[str]:
        """The assumptions that could turn the verdict or the winner. What is taken to be absent is listed as one."""
        deciding = [each for each in self.advice.assumptions if each.field in (self.advice.deciding or ())]
        absent = [each for each in deciding if each.value is False or each.value == "none"]
        lines = list(dict.fromkeys(each.statement for each in deciding if each not in absent))
        labels = [self.advice.part.terms[each.field].label for each in absent]
        return [*lines, self.say("without", names=labels)] if absent else lines

    @property
    def checks_not_made(self) -> list[str]:
        subjects: Iterable[Advice | Candidate] = (self.advice, *self.candidates[:1])
        return list(dict.fromkeys(each.message for subject in subjects for each in subject.checks_not_made))


def _preferred(candidate: Candidate) -> list[str]:
    return [finding.message for finding in candidate.findings if finding.effect == "prefer"]


def _further_conditions(candidate: Candidate, best: Candidate) -> list[Finding]:
    if burden(len(candidate.objections), candidate.checks) <= burden(len(best.objections), best.checks):
        return []
    shared = {each.rule for each in best.objections}
    return [each for each in candidate.objections if each.rule not in shared]


def first_sentence(message: str) -> str:
    return _SENTENCE_END.split(message, maxsplit=1)[0]


def _distance(candidate: Candidate) -> tuple[int, float]:
    check = candidate.governing_check
    return min(len(each.change) for each in candidate.remedies or ()), max(check.utilisation if check else 1, 1)
