"""Advice on one screen. What does not fit is cut in a fixed order, and never a condition."""

from collections.abc import Sequence
from typing import NamedTuple

from ..advice.model import Candidate
from ..advice.results import Advice
from ..design.designer import Design, Designs
from ..language.messages import say
from ..language.text import show_percent
from ..model.ledger import NOT_ASSESSED
from ..request.files import typed_form
from .page import VERDICT_COLOURS, Page
from .summary import Summary, first_sentence

SCREEN = 40


class _Room(NamedTuple):
    """How many lines of each kind."""

    checks: int
    leaders: int
    reasons: int
    names: int
    upsets: int
    remedies: int
    reasons_in_words: int = 2


_ROOMS = (
    _Room(3, 5, 5, 8, 5, 3),
    _Room(2, 4, 4, 5, 4, 2),
    _Room(1, 3, 3, 3, 3, 2),
    _Room(1, 3, 2, 2, 2, 1, 1),
    _Room(1, 0, 1, 1, 2, 1, 1),
    _Room(0, 0, 0, 0, 1, 1, 1),
)


def render_screen(advice: Advice, width: int = 80, designs: Sequence[Design] = ()) -> str:
    """`designs` are shown with the advice, which is then the first one's."""
    summary = Summary(advice)
    pages = (_screen(summary, width, room, designs) for room in _ROOMS)
    for text in pages:
        if text.count("\n") <= SCREEN:
            break
    return text


def render_designs(found: Designs, width: int = 80) -> str:
    if found.nearest is None:
        return render_screen(found.leading.advice, width, found.designs)
    page, miss = Page(width), found.nearest
    lang = miss.advice.lang
    headline = "design.not_yet" if not miss.chosen and Summary(miss.advice).needed else "design.none_found"
    page.text(say(headline, lang, part=miss.advice.part.label), colour="red", bold=True)
    page.blank()
    nearest = [design_line(miss)] if miss.chosen else []
    page.labelled([(say("design.in_the_way", lang), [found.obstacle]), (aim_of(miss), nearest)])
    page.section(say("view.check_the_request", lang), miss.advice.warnings, "  ! ")
    return str(page)


def aim_of(design: Design) -> str:
    return say("design.margin_aim" if design.aim == "margin" else f"design.{design.aim}", design.advice.lang)


def distinct(designs: Sequence[Design]) -> list[Design]:
    """Two aims can lead to one design. The practical one may have fittings besides."""
    return [
        each
        for place, each in enumerate(designs)
        if each.chosen
        and not any(
            each.chosen.items() <= other.chosen.items() and _material(each) == _material(other)
            for other in designs[:place]
        )
    ]


def _material(design: Design) -> str:
    return design.advice.candidates[0].material


def design_rows(designs: Sequence[Design]) -> list[tuple[str, list[str]]]:
    return [(aim_of(each), [design_line(each)]) for each in distinct(designs)]


def design_line(design: Design) -> str:
    advice, summary = design.advice, Summary(design.advice)
    subject, terms = advice.candidates[0], advice.part.terms
    said = {
        name: f"{terms[name].label.render(advice.lang)} {terms[name].show(value, advice.lang, exact=True)}"
        for name, value in design.chosen.items()
        if name != "materials"
    }
    sizes, means = (
        [text for name, text in said.items() if name not in design.means],
        [said[name] for name in design.means],
    )
    line = f"{', '.join((subject.name, *sizes))} ({summary.word(subject.verdict)}, {summary.governing(subject)})"
    return f"{line}. {say('design.relies_on', advice.lang, means=means)}" if means else line


def _screen(summary: Summary, width: int, room: _Room, designs: Sequence[Design]) -> str:
    page, advice = Page(width), summary.advice
    best = advice.best
    colour = VERDICT_COLOURS[best.verdict] if best else "cyan" if summary.needed and not summary.faults else "red"
    page.text(summary.headline, colour=colour, bold=True)
    page.blank()
    for fault in summary.faults:
        page.text(fault.message, f"  {summary.say('stop')}  ", colour="red", bold=True)
    rows = design_rows(designs[: 1 + room.leaders])
    if best:
        rows += [*summary.old_part(room.remedies), *_recommendation(summary, best, room, with_sizes=not rows)]
    else:
        rows += _without_one(summary, room)
    page.labelled([*rows, (summary.say("check_short"), advice.warnings)])
    _leaders(page, summary, room)
    page.blank()
    page.labelled([*_set_back(summary, room), *_doubts(summary, room)])
    page.blank()
    for line in (*advice.notices, *_how_to_take(designs), summary.say("test_first"), summary.say("more_short")):
        page.text(line)
    return str(page)


def _recommendation(summary: Summary, best: Candidate, room: _Room, *, with_sizes: bool) -> list[tuple[str, list[str]]]:
    why = summary.why_in_words[: room.reasons_in_words] + summary.check_lines(best, with_basis=False)[: room.checks]
    rows = {
        "today": summary.today(best),
        "why": why,
        "condition": summary.conditions(best),
        **summary.spotlights(best),
        "understood": summary.understood if room.leaders else [],
        "main_sizes": ["; ".join(summary.main_sizes(best))] if with_sizes or best.data.value("bought") else [],
        "runner_up": [summary.runner_up_line] if len(summary.candidates) > 1 else [],
        "would_work": _mended([each for each in summary.just_missed if each.remedies][:1], room),
    }
    return [(summary.say(key), list(filter(None, lines))) for key, lines in rows.items()]


def _without_one(summary: Summary, room: _Room) -> list[tuple[str, list[str]]]:
    return [*summary.answer(), (summary.say("would_work"), _mended(summary.nearest_misses[: room.remedies], room))]


def _mended(candidates: Sequence[Candidate], room: _Room) -> list[str]:
    return [
        f"{each.name}: {'; '.join(remedy.message for remedy in (each.remedies or ())[: room.remedies])}"
        for each in candidates
    ]


def _leaders(page: Page, summary: Summary, room: _Room) -> None:
    leaders = [each for each in summary.candidates if each.usable][: room.leaders]
    if len(leaders) > 1:
        page.blank()
        rows = [
            (str(summary.place(each)), summary.name(each)[:30], summary.word(each.verdict), summary.governing(each))
            for each in leaders
        ]
        page.table(rows, [VERDICT_COLOURS[each.verdict] for each in leaders], coloured_column=2)


def _set_back(summary: Summary, room: _Room) -> list[tuple[str, list[str]]]:
    """Those that are not usable, grouped by their gravest reason."""
    rows = []
    for verdict, title in (("unsuitable", "rejected"), ("unverified", "unverified_short")):
        groups: dict[str, list[Candidate]] = {}
        for each in (each for each in summary.advice.distinct if each.verdict == verdict):
            if reason := _reason(summary, each):
                groups.setdefault(reason, []).append(each)
        ordered = sorted(groups.items(), key=lambda group: -len(group[1]))
        lines = [f"{reason}: {_some(summary, reason, group, room.names)}" for reason, group in ordered[: room.reasons]]
        if lines and (rest := sum(len(group) for _, group in ordered[room.reasons :])):
            lines[-1] += f". {summary.say('other_reasons', count=rest)}"
        rows.append((summary.say(title), lines))
    return rows


def _reason(summary: Summary, candidate: Candidate) -> str:
    if any(each is candidate for each in summary.never_fit):  # `in` would word every field to compare it.
        return ""
    common = {finding.rule for finding in summary.advice.findings}
    gravest = "exclude" if candidate.verdict == "unsuitable" else "unverified"
    for finding in (each for each in candidate.findings if each.effect == gravest and each.rule not in common):
        if finding.missing and not set(finding.missing) & summary.advice.part.fields.keys():
            return summary.say("no_data_short")
        if check := next((each for each in candidate.checks if each.rule == finding.rule), None):
            return check.label
        if not finding.missing:
            return first_sentence(finding.message).rstrip(".")
    return ""


def _some(summary: Summary, reason: str, group: list[Candidate], most: int) -> str:
    def named(candidate: Candidate) -> str:
        _, label, utilisation, *_ = candidate.glance
        return f"{candidate.name} ({show_percent(utilisation or 0)})" if label == reason else candidate.name

    nearest = sorted(group, key=lambda each: each.glance.utilisation or 0)
    names = [named(nearest[0]), *(each.name for each in nearest[1:most])]
    return "; ".join(names) + (f" {summary.say('and_more', count=len(group) - most)}" if len(group) > most else "")


def _doubts(summary: Summary, room: _Room) -> list[tuple[str, list[str]]]:
    """The assumptions that could change the answer, and what was not assessed or checked."""
    advice = summary.advice
    upsets = [each.message for each in advice.firmness.upsets[: room.upsets]] if advice.firmness else []
    not_made = dict.fromkeys(each.id for each in (*advice.checks_not_made, *summary.candidates[0].checks_not_made))
    if advice.best and summary.spotlights(advice.best).get("life"):
        not_made.pop("life", None)  # No life was asked for, but the screen has the one that is reached.
    labels = [advice.part.terms[f"check.{each}"].label.render(advice.lang) for each in not_made]
    unassessed = [each.label for each in advice.best.modes if each.status == NOT_ASSESSED] if advice.best else []
    lists = {"not_assessed": unassessed, "not_made": labels, "assumed": summary.deciding}
    rows = [(summary.say(key), ["; ".join(items)] if items else []) for key, items in lists.items()]
    return [*rows, (summary.say("unless"), upsets)]


def _how_to_take(designs: Sequence[Design]) -> list[str]:
    if not designs or not designs[0].chosen:
        return []
    pairs = " ".join(f"{name}={typed_form(value, 'en')}" for name, value in designs[0].chosen.items())
    return [say("design.to_take_one", designs[0].advice.lang, pairs=pairs)]
