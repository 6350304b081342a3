"""`polyadvisor design`."""

from pathlib import Path

import click

from polyadvisor.design.designer import AIMS
from polyadvisor.views.screen import aim_of, design_line, render_designs
from polyadvisor.views.terminal import render_advice
from polyadvisor.views.topic import Topic

from .answering import TO_MAKE_FROM, as_document, deliver, format_for, read_words, request_and_output, width_for
from .options import Settings, common_options, json_text, tell


@click.command()
@request_and_output
@click.option("--aim", type=click.Choice(AIMS), help="The design to show, draw or report on. Default: the first.")
@common_options
def design(
    settings: Settings, words: tuple[str, ...], form: str | None, output: Path | None, full: bool, aim: str | None
) -> None:
    """Choose material and sizes together, for a request that leaves sizes out.

    \b
    polyadvisor design part=screw_nut load=29 travel_speed=11 spindle_length=914
    """
    advisor, form, width = settings.advisor, format_for(form, output), width_for(output)
    units = "si" if form == "json" else settings.units
    found = advisor.design(
        read_words(words, output, advisor), firmness=form not in ("json", *TO_MAKE_FROM), units=units
    )
    found = found._replace(designs=tuple(sorted(found.designs, key=lambda each: each.aim != aim)))
    if aim and found.designs and found.leading.aim != aim:
        tell(settings, "design.no_such_aim", aim=aim)
    document: str | bytes
    if form == "json":
        document = json_text(found.to_dict())
    elif form != "text":
        document = as_document(Topic(found.leading.advice, design=found.leading), advisor, form)
    elif full:
        shown = found.designs or (found.leading,)
        document = "\n".join(
            f"{aim_of(each)}: {design_line(each)}\n\n{render_advice(each.advice, width)}" for each in shown
        )
    else:
        document = render_designs(found, width)
    deliver(document, form, output, usable=bool(found.designs))
