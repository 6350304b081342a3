"""The questionnaire page, and the routes that only it uses. They may change from release to release."""

import functools
import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from fastapi import APIRouter
from fastapi.responses import HTMLResponse, JSONResponse, Response
from pydantic_core import to_json

import polyadvisor.examples
from polyadvisor import limits
from polyadvisor.advisor import Advisor
from polyadvisor.design.designer import find_designs
from polyadvisor.design.sizing import leaves_sizes_out
from polyadvisor.files.documents import yaml_files
from polyadvisor.language.customary import is_customary
from polyadvisor.language.messages import say, text_group
from polyadvisor.questionnaire.form import CHECK, RATE
from polyadvisor.questionnaire.questions import Progress, Question, Questionnaire
from polyadvisor.rating.rater import find_ratings, leaves_duty_out
from polyadvisor.request.as_written import as_written
from polyadvisor.request.files import read_request, request_from_bytes, request_text, typed_form
from polyadvisor.views.capacity import Capacity
from polyadvisor.views.drawing.sheet import render_drawing
from polyadvisor.views.report.charts import speed_chart
from polyadvisor.views.report.render import html_templates
from polyadvisor.views.screen import aim_of, design_line, distinct
from polyadvisor.views.summary import Summary

from .bodies import Answers, Language, Locale, RawBody
from .ranking import ranking_of

_FOLDER = Path(__file__).resolve().parent
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; base-uri 'none'",
    "Vary": "Accept-Language",
}


def page_routes(advisor: Advisor, questionnaire: Questionnaire) -> APIRouter:
    router = APIRouter()
    templates = html_templates(_FOLDER / "templates")
    paths = yaml_files(Path(polyadvisor.examples.__file__).resolve().parent)
    examples = {path.stem: read_request(path) for path in paths}

    def sound(answers: Mapping[str, Any], lang: str) -> Mapping[str, Any]:
        questionnaire.sound_progress(answers, lang)
        return as_written(answers, advisor.knowledge, lang)

    @functools.cache
    def example_values() -> dict[str, Mapping[str, Any]]:
        return {name: sound(each, "en") for name, each in examples.items()}

    @router.get("/")
    def index(lang: Locale) -> HTMLResponse:
        offered = [(say(f"examples.{name}", lang), _typed(each, lang)) for name, each in example_values().items()]
        words = {key: text.render(lang) for key, text in text_group("ask").items()}
        goals = {name: each.title.render(lang) for name, each in questionnaire.form.goals.items()}
        html = templates.get_template("index.html.j2").render(
            lang=lang,
            units="us" if is_customary(lang) else "si",
            words=words,
            examples=offered,
            goals=goals,
            longest=limits.TEXT_LENGTH,
            as_json=json.dumps,
        )
        return HTMLResponse(html, headers=_HEADERS)

    @router.post("/page/view")
    def view(answers: Answers, lang: Locale, detail: bool = False, unfolded: str = "", goal: str = CHECK) -> Response:
        """A keystroke gets the ranking, and the reasons of the `unfolded` materials. The rest comes with `detail`."""
        progress = questionnaire.progress(answers, lang, goal if goal in questionnaire.form.goals else CHECK)
        assessment = None if progress.problems else progress.assessment
        found = find_designs(assessment) if detail and assessment and leaves_sizes_out(assessment) else None
        designed = found.leading.advice if found and found.designs and found.leading.advice.best else None
        # A design is ranked at its sizes. Without them, the ranking would call the same material unverified.
        summary = assessment and Summary(designed or assessment.advice(remedies=detail, firmness=detail))
        rates = detail and assessment and not found and (goal == RATE or leaves_duty_out(assessment))
        capacity = Capacity(find_ratings(assessment, firmness=True)) if rates and assessment else None
        drawn = capacity.advice if capacity else found.leading.advice if found else summary and summary.advice
        headline = capacity.headline if capacity else summary.headline if summary else ""
        if designed and designed.best:
            headline = say("design.proposed", lang, part=designed.part.label, name=designed.best.name)
        result = templates.get_template("result.html.j2").render(
            summary=summary,
            progress=progress,
            found=found,
            capacity=capacity,
            chart=capacity and speed_chart(capacity),
            ranking=ranking_of(summary) if summary else [],
            detail=detail,
            unfolded=unfolded.split(","),
            headline=headline,
            drawing=drawn and render_drawing(drawn, advisor),
            distinct=distinct,
            aim_of=aim_of,
            design_line=design_line,
            problems=[
                _labelled(problem.field, progress) + problem.reason.render(lang) for problem in progress.problems
            ],
            ask=lambda key, **details: say(f"ask.{key}", lang, **details),
            tell=lambda key, **details: say(f"design.{key}", lang, **details),
            as_json=lambda change: json.dumps(_typed(change, lang)),
        )
        shown = {
            "problems": [{"field": each.field, "message": each.reason.render(lang)} for each in progress.problems],
            "headline": headline,
            "sketch": _sketch(progress),
            "result": result,
        }
        questions = b",".join(map(_encoded, progress.questions))
        return Response(b'{"questions":[%b],%b' % (questions, to_json(shown)[1:]), media_type="application/json")

    @router.post("/page/open")
    def open_request(body: RawBody, lang: Language) -> JSONResponse:
        return JSONResponse(_typed(sound(request_from_bytes(body, say("ask.open_request", lang)), lang), lang))

    @router.post("/page/read")
    def read_enquiry(body: Answers, lang: Language) -> JSONResponse:
        reading = advisor.read(body.get("text", ""), lang=lang)
        unread = [f"{say('prose.not_read', lang)}: {'; '.join(reading.unread)}"] if reading.unread else []
        return JSONResponse(
            {
                "answers": _typed(reading.to_advise_on, lang) if "part" in reading.request else {},
                "words": {each.field: each.text for each in reading.read},
                "remarks": [*reading.questions, *unread],
            }
        )

    @router.post("/page/save")
    def save_request(answers: Answers, lang: Language) -> Response:
        return Response(request_text(sound(answers, lang)), media_type="application/yaml")

    return router


@functools.lru_cache(maxsize=2048)
def _encoded(question: Question) -> bytes:
    """The questions are most of a keystroke's answer, and few of them change."""
    return to_json(question._asdict())


def _typed(values: Mapping[str, Any], lang: str) -> dict[str, str]:
    return {name: typed_form(value, lang) for name, value in values.items()}


def _labelled(field: str | None, progress: Progress) -> str:
    label = next((each.label for each in progress.questions if each.field == field), field)
    return f"{label}: " if label else ""


@functools.cache
def _sketches() -> set[str]:
    return {path.stem for path in (_FOLDER / "static" / "sketches").glob("*.svg")}


def _sketch(progress: Progress) -> str | None:
    if (assessment := progress.assessment) is None:
        return None
    part_id, kind = assessment.request.part.id, assessment.shared.facts.get("kind")
    return next((f"static/sketches/{name}.svg" for name in (f"{part_id}-{kind}", part_id) if name in _sketches()), None)
