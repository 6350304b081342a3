"""What the report says, in order."""

from collections.abc import Iterator, Sequence

from ...advice.model import Candidate, Check
from ...advice.steps import Line, Step, origin
from ...design.designer import Design
from ...language.messages import say
from ...model.sources import ASSUMED, Evidence
from ...trials.curves import LimitCurves
from ...version import VERSION
from ..capacity import Capacity
from ..screen import design_rows
from ..summary import Summary
from .blocks import Block, Drawing, Heading, Items, Paragraph, Table
from .charts import duty_chart, score_chart, utilisation_chart
from .footnotes import with_footnotes
from .half_duty import capacity_blocks, old_part_blocks


class Report:
    def __init__(
        self,
        summary: Summary,
        subject: Candidate,
        limits: LimitCurves | None,
        fingerprint: str,
        drawing: str | None,
        capacity: Capacity | None = None,
        design: Design | None = None,
    ) -> None:
        """`subject` is the material whose working is shown in full."""
        self.summary = summary
        self.advice = summary.advice
        self.say = summary.say
        self.subject = subject
        self.narrator = summary.narrator(subject)
        self.limits = limits
        self.drawing = drawing
        self.capacity = capacity
        self.design = design
        self._tips = summary.tips(subject)
        self._passed = {each.rule: each for each in summary.checks(subject) if each.passed}
        self._worked: set[str] = set()
        """The facts whose working has been shown."""
        self.headline = (capacity or summary).headline
        self.stamp = self.say("stamp", version=VERSION, fingerprint=fingerprint)

    def blocks(self) -> list[Block]:
        sections = (
            self._answer,
            self._release,
            self._inputs,
            self._ledger,
            self._ranking,
            self._remedies,
            self._checks,
            self._design,
            self._rules,
        )
        return [block for section in sections for block in section()]

    def _list(self, title: str, lines: Sequence[str], level: int = 2, **details: object) -> Iterator[Block]:
        if lines:
            yield Heading(self.say(title, **details), level)
            yield Items(lines)

    def _header(self, *keys: str) -> list[str]:
        return [self.say(key) for key in keys]

    def _answer(self) -> Iterator[Block]:
        best = self.advice.best
        yield Paragraph(self.say("report_title"), "kicker")
        yield Heading(self.headline, 1)
        for fault in self.summary.faults:
            yield Paragraph(f"{self.say('stop')}: {fault.message}", "stop")
        if rows := [(label, "\n".join(lines)) for label, lines in self._front_rows() if lines]:
            yield Table([], rows, f"answer {best.verdict if best else 'unsuitable'}")
        yield from self._list("check_the_request", self.advice.warnings, 3)

    def _front_rows(self) -> list[tuple[str, list[str]]]:
        """The first page stands alone, so it says what was asked."""
        duty = "; ".join(f"{label} {shown}" for name, label, shown in self._given() if self._is_duty(name))
        if self.capacity:
            return [(self.say("inputs"), [duty]), *self.capacity.answer(1)]
        designed = design_rows([self.design]) if self.design else []
        rows = [(self.say("inputs"), [duty]), *designed, *self.summary.answer(most_checks=2)]
        rows.append((self.say("assumed"), list(filter(None, ["; ".join(self.summary.deciding)]))))
        best = self.advice.best
        return [*rows, (self.say("main_sizes"), self.summary.main_sizes(best))] if best else rows

    def _given(self) -> list[tuple[str, str, str]]:
        return (
            self.capacity.inputs
            if self.capacity
            else [(line.fact, line.label, line.shown) for line in self.summary.inputs()]
        )

    def _is_duty(self, name: str) -> bool:
        if self.design and name in self.design.chosen:
            return False
        return name == "application" or (name != "part" and self.advice.part.terms[name].type != "text")

    def _inputs(self) -> Iterator[Block]:
        yield Paragraph(self.say("annex"), "kicker annex")
        if self.drawing:
            yield Drawing(self.drawing)
        if self.capacity:
            yield from capacity_blocks(self.capacity)
        yield from old_part_blocks(self.advice)
        yield from self._list("firmness", self.summary.firmness)
        yield Heading(self.say("inputs"))
        yield Table([], [(label, shown) for _, label, shown in self._given()], "pairs")
        yield from self._list("assumed", self._assumptions(), 3)
        yield from self._list("not_made", self.summary.checks_not_made, 3)
        yield from self._list("open", [each.message for each in self.advice.open_questions], 3)

    def _assumptions(self) -> list[str]:
        """Not those that were made only for other materials."""
        fired = {None, *(rule.id for rule in self.subject.chain.fired)}
        return [each.message for each in self.advice.assumptions if each.rule in fired]

    def _ledger(self) -> Iterator[Block]:
        lang = self.advice.lang
        yield Heading(say("modes.title", lang, name=self.subject.name))
        header = [say(f"modes.{key}", lang) for key in ("mode", "status", "grounds")]
        yield Table(header, self.summary.ledger(self.subject), "ledger", [each.status for each in self.subject.modes])

    def _ranking(self) -> Iterator[Block]:
        summary, candidates = self.summary, self.summary.candidates
        yield Heading(self.say("ranking"))
        common = [self.say("see_stop")] if summary.faults else []
        reasons, shared = with_footnotes([summary.objections(each) or common for each in candidates])
        rows = [
            (
                str(summary.place(each)),
                summary.name(each),
                summary.word(each.verdict),
                summary.points(each.score),
                " ".join(lines),
            )
            for each, lines in zip(candidates, reasons, strict=True)
        ]
        header = ["#", *self._header("material", "verdict", "score_column", "reasons")]
        yield Table(header, rows, "ranking", [each.verdict for each in candidates])
        yield from map(Paragraph, (*shared, *summary.set_aside))
        charts = utilisation_chart(summary), score_chart(summary), self.limits and duty_chart(summary, self.limits)
        yield from filter(None, charts)

    def _remedies(self) -> Iterator[Block]:
        if sized := self.summary.sized:
            yield Heading(self.say("sizes"))
            yield Table([], [(each.name, "\n".join((size.message, *size.conditions))) for each, size in sized], "pairs")
        searched = (
            [] if self.summary.needed else [each for each in self.summary.candidates if each.remedies is not None]
        )
        if searched:
            yield Heading(self.say("remedies"))
        if rows := [
            (each.name, "\n".join(remedy.message for remedy in each.remedies)) for each in searched if each.remedies
        ]:
            yield Table([], rows, "pairs")
        if hopeless := [each.name for each in searched if not each.remedies]:
            yield Paragraph(self.say("no_remedy", names="; ".join(hopeless)))

    def _checks(self) -> Iterator[Block]:
        shown = self._worked = set()
        checks = self.summary.checks(self.subject)
        if checks:
            yield Heading(self.say("checks_for", name=self.subject.name))
            yield Paragraph(self._symbols())
        for check in checks:
            yield Heading(f"{check.label}: {self.summary.word('passed' if check.passed else 'failed')}", 3)
            lines = [
                line for line in self.narrator.working((check.value_fact, check.limit_fact)) if line.fact not in shown
            ]
            shown |= {line.fact for line in lines}
            rows = [
                *map(self._working_row, lines),
                (self.say("result"), self._comparison(check), self._origin(check.evidence, check.basis)),
            ]
            yield Table([], rows, "working", [""] * len(lines) + ["result"])
        further = [line for line in self.narrator.working(self._other_figures()) if line.fact not in shown]
        shown |= {line.fact for line in further}
        if further:
            yield Heading(self.say("further_working"), 3)
            yield Table([], list(map(self._working_row, further)), "working")

    def _other_figures(self) -> list[str]:
        """Those of the drawing and of the first page."""
        part = self.advice.part
        lives = (rule.inputs for rule in self.subject.chain.fired if rule.id in part.spotlights.get("life", ()))
        return [*part.drawing, *part.main_sizes, *(fact for facts in lives for fact in facts)]

    def _symbols(self) -> str:
        """Of the answers and defaults that go into the equations."""
        lines = (each for each in self.narrator.starting_facts() if each.symbol and not each.evidence)
        return "; ".join(f"{each.symbol}: {each.label} {each.shown}" for each in lines)

    def _comparison(self, check: Check) -> str:
        return self.summary.check_line(check, self.subject, with_basis=False)

    def _working_row(self, line: Line) -> tuple[str, str, str]:
        return line.label, line.working, self._origin(line.evidence, line.basis)

    def _origin(self, evidence: Evidence | None, basis: str) -> str:
        return origin(evidence, basis, self.advice.lang)

    def _design(self) -> Iterator[Block]:
        subject = self.subject
        if subject.usable and (dimensions := self.summary.dimensions(subject)):
            yield Heading(f"{self.say('dimensions')}: {subject.name}")
            yield Table([], dimensions, "pairs")
        yield from self._list("advice_for", [each.message for each in self._tips], name=subject.name)

    def _rules(self) -> Iterator[Block]:
        yield Heading(self.say("rules_for", name=self.subject.name))
        rows = [
            (step.rule.id, self._what_it_says(step), self._origin(step.rule.evidence, step.rule.evidence.basis))
            for step in self.narrator.steps()
            if self._is_news(step)
        ]
        yield Table(self._header("rule", "says", "source"), rows, "rules")
        data = [line for line in self.narrator.starting_facts() if line.evidence]
        notes = [
            f"{line.label}: {note}"
            for line in data
            if line.evidence and (note := line.evidence.note.render(self.advice.lang))
        ]
        yield from self._list("data_notes", notes, 3)
        cited = [rule.evidence for rule in self.subject.chain.fired] + [line.evidence for line in data if line.evidence]
        sources = sorted({each.source for each in cited})
        yield from self._list(
            "sources", [f"{each.id}: {each.publisher}, {each.title} {each.url}".strip() for each in sources], 3
        )

    def _what_it_says(self, step: Step) -> str:
        """A check's words are about failing it, so one that passed gives only its name. Advice is not said twice."""
        rule, says = step.rule, step.because
        if passed := self._passed.get(rule.id):
            says = f"{passed.label}, {self.summary.word('passed')}."
        elif any(each.rule == rule.id for each in self._tips):
            says = self.say("as_advised")
        return f"{self.summary.word(f'effect_{rule.effect}')}: {says} {rule.evidence.note.render(self.advice.lang)}"

    def _is_news(self, step: Step) -> bool:
        """Calculations and passed checks are in the working already. Only a choice or a caveat of ours needs words."""
        if not step.rule.assignments:
            return bool(step.rule.evidence.note.en) or step.rule.id not in self._passed
        is_ours = step.rule.evidence.basis == ASSUMED or bool(step.rule.evidence.note.en)
        return is_ours and any(line.fact in self._worked for line in step.results)

    def _release(self) -> Iterator[Block]:
        yield Heading(self.say("release"), 3)
        yield Paragraph(" ".join((self.say("responsibility"), *self.advice.notices)))
        yield Table(self._header("prepared_by", "checked_by", "date"), [("", "", "")], "signatures")
        yield Paragraph(self.stamp, "stamp")
