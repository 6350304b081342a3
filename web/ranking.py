"""The page's ranking as plain rows, because a call from a template costs ten from Python."""

from typing import NamedTuple

from polyadvisor.advice.model import Candidate
from polyadvisor.views.summary import Summary


class Row(NamedTuple):
    candidate: Candidate
    place: int
    name: str
    verdict: str
    bar: float | None
    governing: str
    score: str


def ranking_of(summary: Summary) -> list[Row]:
    return [_row(each, place, summary) for place, each in enumerate(summary.candidates, start=1)]


def _row(candidate: Candidate, place: int, summary: Summary) -> Row:
    utilisation = summary.utilisation(candidate)
    return Row(
        candidate,
        place,
        summary.name(candidate),
        summary.word(candidate.verdict),
        utilisation and min(utilisation, 1),
        summary.governing(candidate),
        summary.points(candidate.score),
    )
