"""`polyadvisor rate`."""

from pathlib import Path

import click

from polyadvisor.views.capacity_screen import render_ratings
from polyadvisor.views.topic import Topic

from .answering import TO_MAKE_FROM, as_document, deliver, format_for, read_words, request_and_output, width_for
from .options import Settings, common_options, json_text


@click.command()
@request_and_output
@common_options
def rate(settings: Settings, words: tuple[str, ...], form: str | None, output: Path | None, full: bool) -> None:
    """Find the most that each material can carry in these sizes.

    With the load given and no speed, find the highest speed.

    \b
    polyadvisor rate part=bearing shaft_diameter=25 speed=100
    polyadvisor rate part=screw_nut thread=Tr20x4 replaces=bronze
    """
    advisor, form = settings.advisor, format_for(form, output)
    units = "si" if form == "json" else settings.units
    found = advisor.rate(read_words(words, output, advisor), firmness=form not in ("json", *TO_MAKE_FROM), units=units)
    document: str | bytes
    if form == "json":
        document = json_text(found.to_dict())
    elif form == "text":
        document = render_ratings(found, width_for(output), full=full)
    else:
        document = as_document(Topic(found.advice, found), advisor, form)
    deliver(document, form, output, usable=found.offers_something)
