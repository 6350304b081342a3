"""The chain of reasoning for one material, and one calculator's working, for the terminal."""

from ..advice.results import Advice, Calculation
from ..advice.steps import Line, Narrator, Step, origin
from ..language.messages import say
from .page import VERDICT_COLOURS, Page
from .summary import Summary


def render_explanation(advice: Advice, material: str, width: int = 80) -> str:
    page, summary, candidate = Page(width), Summary(advice), advice.candidate(material)
    narrator = summary.narrator(candidate)
    verdict = summary.say(
        "verdict_of", name=candidate.name, verdict=summary.word(candidate.verdict), rank=candidate.rank
    )
    page.text(verdict, colour=VERDICT_COLOURS[candidate.verdict], bold=True)
    page.section(
        summary.say("starting_facts"),
        [_with_origin(line, line.shown, advice.lang) for line in narrator.starting_facts()],
    )
    page.heading(summary.say("steps"))
    for number, step in enumerate(narrator.steps(), start=1):
        _step(page, summary, number, step)
    page.heading(verdict)
    for finding in candidate.objections:
        page.text(f"{finding.message} [{finding.rule}]", "  - ")
    page.text(summary.score_line(candidate), "  - ")
    return str(page)


def _with_origin(line: Line, text: str, lang: str) -> str:
    note = line.evidence.note.render(lang) if line.evidence else ""
    return f"{line.label}: {text} [{origin(line.evidence, line.basis, lang)}] {note}".strip()


def _step(page: Page, summary: Summary, number: int, step: Step) -> None:
    rule, indent = step.rule, " " * 6
    effect = summary.word(f"effect_{rule.effect}")
    source = origin(rule.evidence, rule.evidence.basis, summary.advice.lang)
    page.text(f"{rule.id} {effect} [{source}]", f"{number:4}. ", bold=True)
    if step.matched:
        page.text(summary.say("since", facts="; ".join(f"{line.label}: {line.shown}" for line in step.matched)), indent)
    because = summary.say("if_it_failed", because=step.because) if rule.check else step.because
    page.text(f"{because} {rule.evidence.note.render(summary.advice.lang)}", indent)
    if rule.check:
        value, limit, utilisation, outcome = step.results
        check = summary.say(
            "check_needed" if rule.check.needed else "check",
            label=outcome.label,
            value=value.shown,
            limit=limit.shown,
            utilisation=utilisation.shown,
        )
        page.text(f"{check}: {outcome.shown}", indent + "→ ")
    for line in () if rule.check else step.results:
        page.text(f"{line.label}: {line.working}", indent + "→ ")


def render_calculation(calculation: Calculation, width: int = 80) -> str:
    page, lang = Page(width), calculation.lang
    narrator = Narrator(calculation.part, calculation.chain, calculation.material, lang)
    facts = [fact for fact in calculation.part.calculators[calculation.name].values if fact in calculation.chain.facts]
    page.text(calculation.title, bold=True)
    page.blank()
    page.table([(line.label, line.shown) for line in map(narrator.line, facts)])
    page.section(
        say("view.note", lang), [*(finding.message for finding in calculation.findings), *calculation.warnings], "  ! "
    )
    page.section(
        say("view.working", lang),
        [_with_origin(line, line.working, lang) for line in narrator.working(facts, is_brief=False)],
    )
    page.section(say("view.assumed", lang), [each.message for each in calculation.assumptions])
    return str(page)
