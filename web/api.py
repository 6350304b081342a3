"""The routes under /v1. They and their keys are released."""

from typing import Any, Literal

from fastapi import APIRouter, FastAPI
from fastapi.responses import JSONResponse, Response

from polyadvisor import limits
from polyadvisor.advice.serialise import Json, to_json
from polyadvisor.advisor import Advisor
from polyadvisor.batch.results import row_to_dict
from polyadvisor.errors import InputError, Problem, input_error
from polyadvisor.language.messages import Message
from polyadvisor.questionnaire.questions import Questionnaire
from polyadvisor.rating.model import Rating
from polyadvisor.request.materials import one_material
from polyadvisor.schemas import advice_schema, request_schema, schema_of
from polyadvisor.version import VERSION
from polyadvisor.views.cad.files import MEDIA_TYPES
from polyadvisor.views.reference import calculators_to_json, material_to_json
from polyadvisor.views.report.render import render_report
from polyadvisor.views.topic import topic_of

from .bodies import Answers, Document, Language, Locale, TooLarge

_REQUEST, _ADVICE, _REFUSAL = ({"$ref": f"#/components/schemas/{name}"} for name in ("Request", "Advice", "Refusal"))
_DESIGN = {"type": "object", "properties": {"aim": {"type": "string"}, "request": _REQUEST, "advice": _ADVICE}}
_DESIGNS = {
    "type": "object",
    "properties": {"designs": {"type": "array", "items": _DESIGN}, "obstacle": {"type": "string"}, "nearest": _DESIGN},
    "required": ["designs"],
}
_RATINGS = {
    "type": "object",
    "properties": {
        "ratings": {"type": "array", "items": schema_of(Rating)},
        "assumed": {"type": "object"},
        "advice": _ADVICE,
    },
    "required": ["ratings"],
}
_REFUSAL_SCHEMA = {
    "type": "object",
    "properties": {
        "error": {"type": "string"},
        "fields": {"type": "array", "items": {"type": "string"}},
        "detail": {"type": "array", "items": {"type": "object", "required": ["field", "message"]}},
    },
    "required": ["error", "fields", "detail"],
}


def _json(description: str, schema: Json) -> Json:
    return {"description": description, "content": {"application/json": {"schema": schema}}}


def _takes(body: Json, result: Json | None = None) -> dict[str, Any]:
    """The route's OpenAPI entry. Bodies are parsed by the same code as request files, so FastAPI cannot infer it."""
    responses = {413: _json("The body is too large", _REFUSAL), 422: _json("Bad input", _REFUSAL)}
    return {
        "openapi_extra": {"requestBody": {"required": True, **_json("JSON or YAML", body)}},
        "responses": responses | ({200: _json("The result", result)} if result else {}),
    }


def document_schemas(app: FastAPI, advisor: Advisor) -> None:
    def openapi() -> Json:
        document = FastAPI.openapi(app)
        schemas = {"Request": request_schema(advisor.knowledge), "Advice": advice_schema(advisor.knowledge)}
        # FastAPI describes a 422 of its own, which `app.py` turns into our refusal.
        document.setdefault("components", {})["schemas"] = schemas | {"Refusal": _REFUSAL_SCHEMA}
        for operation in (each for path in document["paths"].values() for each in path.values()):
            if "422" in operation["responses"]:
                operation["responses"]["422"] = _json("Bad input", _REFUSAL)
        return document

    app.openapi = openapi  # type: ignore[method-assign]  # FastAPI's documented way to extend it.


def api_routes(advisor: Advisor, questionnaire: Questionnaire) -> APIRouter:
    router = APIRouter(prefix="/v1")
    _advice_routes(router, advisor, questionnaire)
    _half_duty_routes(router, advisor)
    _knowledge_routes(router, advisor)
    return router


def _advice_routes(router: APIRouter, advisor: Advisor, questionnaire: Questionnaire) -> None:
    @router.post("/advise", **_takes(_REQUEST, _ADVICE))
    def advise(
        request: Answers,
        lang: Language,
        remedies: bool = False,
        firmness: bool = False,
        explain: bool = False,
        brief: bool = False,
    ) -> JSONResponse:
        """Rank the materials for one request."""
        return JSONResponse(
            advisor.advise(request, remedies=remedies, firmness=firmness, lang=lang).to_dict(
                explain=explain, brief=brief
            )
        )

    @router.post("/batch", **_takes({"type": "array", "items": _REQUEST}))
    def batch(document: Document, lang: Language, remedies: bool = False, brief: bool = False) -> JSONResponse:
        """One result a request, in order: its advice, or `{"row": n, "error": …}`."""
        requests = document.get("requests") if isinstance(document, dict) else document
        if not isinstance(requests, list):
            raise input_error("web.not_a_list")
        if len(requests) > limits.HTTP_BATCH_REQUESTS:
            raise TooLarge(Problem(Message("web.too_many_requests", limit=limits.HTTP_BATCH_REQUESTS)))
        results = advisor.advise_many(requests, remedies=remedies, lang=lang)
        return JSONResponse(
            [row_to_dict(number, result, brief=brief) for number, result in enumerate(results, start=1)]
        )

    @router.post("/report", response_class=Response, **_takes(_REQUEST))
    def report(
        request: Answers, lang: Locale, format: Literal["html", "markdown"] = "html", material: str | None = None
    ) -> Response:
        """The report to sign."""
        advice, ratings, design = topic_of(advisor.assess(request, lang=lang), in_full=True, material=material)
        return Response(render_report(advice, advisor, format, material, ratings, design), media_type=f"text/{format}")

    @router.post("/questions", **_takes({"type": "object"}))
    def questions(answers: Answers, lang: Language) -> JSONResponse:
        """The questions still to ask, the essential ones first. Answer with null for "don't know"."""
        progress = questionnaire.sound_progress(answers, lang)
        return JSONResponse(
            {"questions": to_json(progress.pending), "running": progress.running, "total": progress.total}
        )

    @router.post("/calculators/{name}", **_takes({"type": "object"}))
    def calculate(name: str, arguments: Answers, lang: Language) -> JSONResponse:
        """Run one calculator."""
        return JSONResponse(advisor.calculate(name, arguments, lang=lang).to_dict())


def _half_duty_routes(router: APIRouter, advisor: Advisor) -> None:
    @router.post("/design", **_takes(_REQUEST, _DESIGNS))
    def design(request: Answers, lang: Language) -> JSONResponse:
        """Choose material and sizes together, for a request that leaves sizes out."""
        return JSONResponse(advisor.design(request, lang=lang).to_dict())

    @router.post("/rate", **_takes(_REQUEST, _RATINGS))
    def rate(request: Answers, lang: Language) -> JSONResponse:
        """The most that each material can carry, for a request that leaves the load or the speed out."""
        return JSONResponse(advisor.rate(request, lang=lang).to_dict())

    @router.post("/part", response_class=Response, **_takes(_REQUEST))
    def part(
        request: Answers,
        lang: Locale,
        format: Literal["svg", "dxf", "step", "stl"] = "step",
        material: str | None = None,
    ) -> Response:
        """The drawing, or the part in mm. Sizes that are left out are those of the first design."""
        advice = topic_of(advisor.assess(request, lang=lang), in_full=False).advice
        if (content := advisor.part_file(advice, format, material)) is None:
            raise input_error("drawing.nothing_to_make")
        return Response(content, media_type=MEDIA_TYPES[format])

    @router.post(
        "/read", **_takes({"type": "object", "properties": {"text": {"type": "string"}}, "required": ["text"]})
    )
    def read(body: Answers, lang: Language) -> JSONResponse:
        """The request in an enquiry in prose, with the words behind each fact and the figures that were not used."""
        return JSONResponse(advisor.read(body.get("text", ""), lang=lang).to_dict())


def _knowledge_routes(router: APIRouter, advisor: Advisor) -> None:
    knowledge = advisor.knowledge

    @router.get("/calculators")
    def calculators(lang: Language) -> JSONResponse:
        return JSONResponse(calculators_to_json(knowledge, lang))

    @router.get("/materials")
    def materials(lang: Language) -> JSONResponse:
        return JSONResponse([material_to_json(each, knowledge, lang) for each in knowledge.materials.values()])

    @router.get("/materials/{name}")
    def material(name: str, lang: Language) -> JSONResponse:
        try:
            found = knowledge.materials[one_material(name, knowledge)]
        except InputError as error:
            return JSONResponse({"error": error.problems[0].describe(lang)}, 404)
        return JSONResponse(material_to_json(found, knowledge, lang))

    @router.get("/schemas/{subject}")
    def schema(subject: Literal["request", "advice"]) -> JSONResponse:
        return JSONResponse((request_schema if subject == "request" else advice_schema)(knowledge))

    @router.get("/health")
    def health() -> JSONResponse:
        return JSONResponse(
            {"status": "ok", "version": VERSION, "knowledge": knowledge.fingerprint, "matcher": advisor.matcher}
        )
