"""Which questions to ask, given the answers so far. The terminal and the page both ask from here."""

import functools
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ..advice.build import refusals
from ..advice.judging import under_one_name
from ..advice.wording import Wording
from ..consultant import Consultant
from ..consultation import Consultation
from ..errors import InputError, Problem
from ..inference.program import Program
from ..inference.trace import Trace
from ..language.messages import say
from ..model.conditions import Test
from ..model.fields import Field
from ..model.materials import PREFIX
from ..model.parts import GIVEN_PREFIX
from ..model.rules import Rule
from ..model.sources import GIVEN
from ..request.numbers import Notation
from ..request.parse import find_field, parse_request
from .form import FIRST_GROUP, read_form
from .reasons import Reasons


class Question(NamedTuple):
    field: str
    type: str
    label: str
    symbol: str
    unit: str
    help: str
    plausible: tuple[float, ...]
    usual: str
    """The plausible range, in words."""
    choices: Mapping[str, str]
    assumed: str
    """What "don't know" comes to, in words. Empty if it leaves the question open."""
    group: str
    group_title: str
    essential: bool
    answered: bool
    rules: tuple[str, ...]
    why: tuple[str, ...]
    canonical_unit: str = ""
    """Of a bare number in a request, where `unit` is another."""


class Progress(NamedTuple):
    values: Mapping[str, Any]
    """The answers that are sound, in canonical units."""
    problems: tuple[Problem, ...]
    questions: tuple[Question, ...]
    """All that apply, answered or not, in the order of asking."""
    running: int
    total: int
    warnings: tuple[str, ...] = ()
    interpreted: tuple[str, ...] = ()
    """The fields whose answers say more than their value, such as a range or a life in years."""
    consultation: Consultation | None = None

    @property
    def pending(self) -> list[Question]:
        """The unanswered ones, the essential first."""
        return sorted((each for each in self.questions if not each.answered), key=lambda each: not each.essential)


class Questionnaire:
    def __init__(self, advisor: Consultant) -> None:
        self.advisor = advisor
        self.knowledge = advisor.knowledge
        self.form = read_form(self.knowledge)
        self._reasons = functools.cache(Reasons)

    def progress(self, answers: Mapping[str, Any], lang: str) -> Progress:
        """An answer of None is "don't know", and is not asked again."""
        try:
            request = parse_request(answers, self.knowledge, Notation(german=lang == "de"))
        except InputError as error:
            return Progress({}, error.problems if answers else (), (self._part_question(lang, False),), 0, 0)
        consultation = Consultation(self.advisor.specialist(request.part.id), request, lang)
        shared, wording, judged = consultation.shared, consultation.wording, under_one_name(consultation.judged)
        running = [each.trace for each in judged if each.trace.verdict != "unsuitable"]
        needed = {each.field for each in wording.open_questions([shared, *running]) if each.matters_for == "check"}
        answered = {find_field(key, request.part.spellings)[0] for key in answers} | set(request.values)
        faulty = {problem.field for problem in request.problems}
        failing = self._reasons(wording.program).failing_tests(shared.facts)
        questions = [self._part_question(lang, True)]
        for name in self.form.ordered(request.part):
            field = request.part.fields[name]
            if (
                name in request.values
                or name in faulty
                or self._is_worth_asking(field, wording.program, running or [shared])
            ):
                essential = name in needed or name in self.form.essential[request.part.id]
                questions.append(
                    self._question(field, wording, shared, failing, essential=essential, answered=name in answered)
                )
        problems = (*request.problems, *refusals(shared, wording.program))
        return Progress(
            request.values,
            problems,
            tuple(questions),
            len(running),
            len(judged),
            request.remarks(lang) + wording.warnings(request.values, shared),
            tuple(request.notes),
            consultation,
        )

    def sound_progress(self, answers: Mapping[str, Any], lang: str) -> Progress:
        """Raises `InputError` if any answer will not do."""
        progress = self.progress(answers, lang)
        if progress.problems:
            raise InputError(progress.problems, lang)
        return progress

    def _is_worth_asking(self, field: Field, program: Program, traces: Sequence[Trace]) -> bool:
        shared = traces[0].shared or traces[0]
        if field.when.evaluate(shared.facts) is False:
            return False
        rules = program.readers(field.name)
        return field.noted or any(_can_fire(rule, field.name, trace) for rule in rules for trace in traces)

    def _part_question(self, lang: str, answered: bool) -> Question:
        field = self.knowledge.part_field
        choices = {choice: label.render(lang) for choice, label in field.term.choices.items()}
        why = (say("ask.part_first", lang),)
        label, help_text = field.term.label.render(lang), field.help.render(lang)
        return Question(
            "part", "choice", label, "", "", help_text, (), "", choices, "", FIRST_GROUP, "", True, answered, (), why
        )

    def _question(
        self,
        field: Field,
        wording: Wording,
        shared: Trace,
        failing: frozenset[Test],
        *,
        essential: bool,
        answered: bool,
    ) -> Question:
        term, lang, group = field.term, wording.lang, self.form.group(field.name)
        reasons = self._reasons(wording.program)
        low, high = field.plausible or (0, None)
        default = shared.facts[field.name] if field.name in shared.derivations else field.default(shared.facts)
        return Question(
            field=field.name,
            type=term.type,
            label=term.label.render(lang),
            symbol=term.symbol,
            unit=term.show_unit(lang),
            help=field.help.render(lang),
            plausible=field.plausible,
            usual=""
            if high is None
            else say("ask.usual", lang, low=term.figure(low, lang, exact=True), high=term.show(high, lang, exact=True)),
            choices=self._choices(field, wording, shared.facts.get("process")),
            assumed="" if default is None else term.show(default, lang, exact=True),
            group=group,
            group_title=self.form.titles[group].render(lang),
            essential=essential,
            answered=answered,
            rules=reasons.rule_ids(field.name),
            why=reasons.why(field.name, failing, lang),
            canonical_unit=term.unit if term.conversion(lang).unit != term.unit else "",
        )

    def _choices(self, field: Field, wording: Wording, process: str | None) -> dict[str, str]:
        part, lang = wording.program.part, wording.lang
        if field.term.type == "boolean":
            return {word: say(f"advice.{word}", lang) for word in ("yes", "no")}
        if field.term.type == "materials":
            offered = [self.knowledge.materials[each] for each in self.knowledge.candidates_for(part, process)]
            return {each.id: each.name.render(lang) for each in offered if not each.successor}
        if field.term.type == "fields":
            return {lever.field: wording.label(lever.field) for lever in self.advisor.specialist(part.id).space.levers}
        rated = field.term.type != "priorities"
        return {key: label.render(lang) for key, label in field.term.choices.items() if rated or part.criteria.get(key)}


def _can_fire(rule: Rule, field: str, trace: Trace) -> bool:
    """Whether some answer could make the rule hold, as far as the other answers and the material have settled it."""
    own = field, GIVEN_PREFIX + field

    def is_settled(fact: str) -> bool:
        return fact in trace.facts and fact not in own and (trace.bases[fact] == GIVEN or fact.startswith(PREFIX))

    return any(
        all(test.passes(trace.facts[test.fact]) for test in clause if is_settled(test.fact))
        for clause in rule.when.alternatives
    )
