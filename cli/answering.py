"""What `advise`, `design` and `ask` share: reading a request, and putting the answer in a format."""

import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

import click

from polyadvisor import limits
from polyadvisor.advisor import Advisor
from polyadvisor.assessment import Assessment
from polyadvisor.design.designer import find_designs
from polyadvisor.design.sizing import leaves_sizes_out
from polyadvisor.errors import InputError, input_error
from polyadvisor.files.files import read_limited, refuse_overwriting
from polyadvisor.language.messages import say
from polyadvisor.rating.rater import find_ratings, leaves_duty_out
from polyadvisor.request.files import read_request, request_from_bytes
from polyadvisor.request.parse import overlaid, stated_part
from polyadvisor.views.capacity_screen import render_ratings
from polyadvisor.views.screen import render_designs, render_screen
from polyadvisor.views.summary import Summary
from polyadvisor.views.topic import Topic

from .enquiries import enquiry_text, is_prose, may_hold_prose
from .options import NOTHING_USABLE, Command, emit, read_pairs, show, terminal_width

TO_MAKE_FROM = ("svg", "dxf", "step", "stl")
_FORMATS = ("text", "json", "markdown", "html", *TO_MAKE_FROM)
_BY_SUFFIX = {f".{each}": each for each in _FORMATS} | {".md": "markdown", ".htm": "html", ".stp": "step"}
_OTHER_CAD = (".3mf", ".dwg", ".iges", ".igs", ".obj", ".sldprt", ".x_t")


def request_and_output(command: Command) -> Command:
    options: list[Callable[[Command], Command]] = [
        click.argument("words", nargs=-1, metavar="[FILE|TEXT] [KEY=VALUE ...]"),
        click.option(
            "--format", "form", type=click.Choice(_FORMATS, case_sensitive=False), help="Default: by -o, else text."
        ),
        click.option(
            "-o",
            "--output",
            type=Path,
            metavar="FILE",
            help="Write to this file: .svg is the drawing, and .dxf, .step or .stl the part.",
        ),
        click.option("--full", is_flag=True, help="Print every detail, instead of one screen."),
    ]
    for option in reversed(options):
        command = option(command)
    return command


def format_for(form: str | None, output: Path | None) -> str:
    if output and not form and output.suffix.lower() in _OTHER_CAD:
        raise input_error("drawing.other_format", "output", suffix=output.suffix)
    return form or _BY_SUFFIX.get(output.suffix.lower() if output else "", "text")


def width_for(output: Path | None) -> int:
    return 80 if output else terminal_width()


def read_words(words: Sequence[str], output: Path | None, advisor: Advisor) -> dict[str, Any]:
    if not words:
        raise input_error("input.no_request")
    first, *rest = words
    if first == "-":
        base = request_from_bytes(read_limited(sys.stdin.buffer, "-", limits.REQUEST_BYTES), "-")
    elif is_prose(first):
        return _read_prose(first, read_pairs(rest), advisor)
    elif "=" not in first or first.lower().endswith((".yaml", ".yml", ".json")) or may_hold_prose(first):
        if output:
            refuse_overwriting(Path(first), output)
        if may_hold_prose(first):
            return _read_request_or_prose(first, read_pairs(rest), advisor)
        base = read_request(first)
    else:
        return read_pairs(words)
    return overlaid(base, read_pairs(rest), advisor.knowledge)


def _read_request_or_prose(name: str, pairs: dict[str, str], advisor: Advisor) -> dict[str, Any]:
    """A sound request is taken as one, whatever its file is called."""
    try:
        request = overlaid(read_request(name), pairs, advisor.knowledge)
        advisor.assess(request)
    except InputError:
        return _read_prose(name, pairs, advisor)
    return request


def _read_prose(word: str, pairs: dict[str, str], advisor: Advisor) -> dict[str, Any]:
    """Says what it read: above an answer in text, and else on standard error."""
    from polyadvisor.views.reading import render_reading

    reading = advisor.read(enquiry_text(word), part=stated_part(pairs, advisor.knowledge))
    if "part" not in reading.request:
        raise input_error("prose.no_part")
    part = advisor.knowledge.part(reading.request["part"])
    options = click.get_current_context().params
    is_screen = format_for(options["form"], options["output"]) == "text" and not options.get("brief")
    show(render_reading(reading, part, advisor.lang, terminal_width()) + "\n", err=not is_screen)
    return overlaid(reading.to_advise_on, pairs, advisor.knowledge)


def rated_screen(assessment: Assessment, width: int) -> tuple[str, bool]:
    found = find_ratings(assessment, firmness=True)
    return render_ratings(found, width), found.offers_something


def one_screen(assessment: Assessment, width: int) -> tuple[str, bool]:
    """The text, and whether it offers a usable part. Ratings, designs and remedies come unasked, where needed."""
    if leaves_duty_out(assessment):
        return rated_screen(assessment, width)[0], False
    if leaves_sizes_out(assessment):
        found = find_designs(assessment, firmness=True)
        return render_designs(found, width), bool(found.designs)
    advice = assessment.advice(remedies=not assessment.has_usable, firmness=True, margins=False)
    if missed := Summary(advice).just_missed:
        advice = assessment.mending(advice, [each.material for each in missed])
    return render_screen(advice, width), assessment.has_usable


def as_document(topic: Topic, advisor: Advisor, form: str, material: str | None = None) -> str | bytes:
    """A report, a drawing, or the part itself."""
    advice = topic.advice
    if form not in TO_MAKE_FROM:
        from polyadvisor.views.report.render import render_report  # Only a report pays for Jinja2.

        return render_report(advice, advisor, form, material, topic.ratings, topic.design)
    if content := advisor.part_file(advice, form, material):
        return content
    click.echo(say("drawing.nothing_to_draw", advice.lang), err=True)
    sys.exit(NOTHING_USABLE)


def deliver(document: str | bytes, form: str, output: Path | None, *, usable: bool) -> None:
    if form != "text" or isinstance(document, bytes):
        emit(document, output)
    elif output:
        emit(click.unstyle(document), output)
    else:
        show(document)
    if not usable:
        sys.exit(NOTHING_USABLE)
