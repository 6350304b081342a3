"""`polyadvisor advise`."""

from pathlib import Path

import click

from polyadvisor.design.sizing import advice_with_sizes
from polyadvisor.language.text import fold
from polyadvisor.rating.rater import find_ratings, leaves_duty_out
from polyadvisor.views.capacity_screen import render_ratings
from polyadvisor.views.topic import topic_of

from .answering import (
    TO_MAKE_FROM,
    as_document,
    deliver,
    format_for,
    one_screen,
    read_words,
    request_and_output,
    width_for,
)
from .options import Settings, common_options, json_text


@click.command()
@request_and_output
@click.option("--explain", metavar="MATERIAL", help="Show the reasoning for one material, step by step.")
@click.option("--remedies", is_flag=True, help="Find the smallest changes that make each failed material usable.")
@click.option("--firmness", is_flag=True, help="Add the margins to JSON. The other formats always have them.")
@click.option("--brief", is_flag=True, help="Print JSON of a few kB, for a quoting tool.")
@common_options
def advise(
    settings: Settings,
    words: tuple[str, ...],
    form: str | None,
    output: Path | None,
    full: bool,
    explain: str | None,
    remedies: bool,
    firmness: bool,
    brief: bool,
) -> None:
    """Rank the materials for a request.

    FILE is YAML or JSON, or - for standard input. TEXT, or a .txt or .eml file, is an enquiry in prose.
    KEY=VALUE pairs add to it or replace its values.

    \b
    polyadvisor advise examples/gear-1963.yaml "power=16 PS"
    polyadvisor advise part=bearing load=300 speed=100 shaft_diameter=25
    """
    advisor, form, width = settings.advisor, "json" if brief else format_for(form, output), width_for(output)
    assessment = advisor.assess(read_words(words, output, advisor), units="si" if form == "json" else settings.units)
    explain = explain and advisor.knowledge.material_spellings.get(fold(explain), explain)
    document: str | bytes
    if form == "json":
        advice = advice_with_sizes(assessment, remedies=remedies, firmness=firmness)
        document = json_text(advice.to_dict(explain=bool(explain and advice.candidate(explain)), brief=brief))
    elif form != "text":
        topic = topic_of(assessment, in_full=form not in TO_MAKE_FROM, material=explain)
        document = as_document(topic, advisor, form, explain)
    elif explain:
        from polyadvisor.views.explanation import render_explanation

        document = render_explanation(advice_with_sizes(assessment), explain, width)
    elif full or remedies:
        from polyadvisor.views.terminal import render_advice

        advice = advice_with_sizes(assessment, remedies=remedies or not assessment.has_usable, firmness=True)
        document = render_advice(advice, width, all_remedies=remedies)
        if leaves_duty_out(assessment):
            document = f"{render_ratings(find_ratings(assessment, firmness=True), width, full=True)}\n{document}"
    else:
        document, _ = one_screen(assessment, width)
    deliver(document, form, output, usable=assessment.has_usable)
