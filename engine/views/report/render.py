"""An advice as a report to sign."""

import functools
from pathlib import Path

import jinja2

from ...advice.results import Advice
from ...design.designer import Design
from ...expert import Expert
from ...language.text import printable
from ...rating.model import Ratings
from ...trials.curves import limit_curves
from ...trials.runs import Trials
from ..capacity import Capacity
from ..drawing.sheet import render_drawing
from ..summary import Summary
from .content import Report
from .markdown import to_markdown

_MOST_CURVES = 4


@functools.cache
def html_templates(folder: Path) -> jinja2.Environment:
    """Templates that escape everything they are given."""
    return jinja2.Environment(
        loader=jinja2.FileSystemLoader(folder),
        autoescape=True,
        auto_reload=False,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: printable(value.replace("\r", "")) if type(value) is str else value,
    )


def render_report(
    advice: Advice,
    advisor: Expert,
    form: str = "html",
    material: str | None = None,
    ratings: Ratings | None = None,
    design: Design | None = None,
) -> str:
    """As "html" or "markdown", with the full working for `material`: by default the best, or the nearest miss.

    With `ratings` or a `design`, the advice is theirs, and they lead the report.
    """
    summary = Summary(advice)
    subject = advice.candidate(material) if material else summary.subject
    rulebook = advisor.rulebook(advice.part.id)
    reasoner = rulebook.reasoner
    wording = rulebook.wording(advice.lang)
    trials = Trials(reasoner, advice.request, reasoner.about_request(advice.request), wording)
    others = [
        each for each in summary.candidates if each is not subject and each.verdict != "unverified" and each.checks
    ]
    limits = limit_curves(rulebook.variations.curves, trials, [subject, *others][:_MOST_CURVES])
    drawing = render_drawing(advice, advisor) if form == "html" else None
    report = Report(
        summary, subject, limits, advisor.knowledge.fingerprint, drawing, ratings and Capacity(ratings), design
    )
    if form == "markdown":
        return to_markdown(report.blocks())
    template = html_templates(Path(__file__).resolve().parent).get_template("report.html.j2")
    blocks = [(type(block).__name__, block) for block in report.blocks()]
    return template.render(lang=advice.lang, title=report.headline, blocks=blocks) + "\n"
