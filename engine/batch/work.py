"""Advising on the rows of a batch."""

import itertools
import json
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from ..advice.results import Advice
from ..advice.serialise import to_json
from ..design.designer import find_designs
from ..design.sizing import advice_with_sizes, leaves_sizes_out
from ..errors import InputError, Problem, input_error
from ..expert import Expert
from ..language.messages import Message
from ..rating.model import Ratings
from ..rating.rater import LEADERS, find_ratings, leaves_duty_out
from ..request.numbers import Notation
from ..request.parse import overlaid, stated_part
from ..views.reading import reading_rows
from .enquiries import Enquiry
from .results import Found, error_line, result_row, row_to_dict

_ROWS_PER_LOT = 50


class Answer(NamedTuple):
    enquiry: Enquiry
    output: Any
    """A line of JSON, or the cells of the result columns."""
    usable: bool
    error: str | None


class Task(NamedTuple):
    """What is the same for every row."""

    lang: str
    notation: Notation
    remedies: bool
    warnings: tuple[str, ...]
    as_json: bool
    design: bool = False
    brief: bool = False

    def answers(self, advisor: Expert, lot: Sequence[Enquiry]) -> list[Answer]:
        """Like rows are answered together, which the processor's cache repays."""
        by_columns = sorted(enumerate(lot), key=lambda each: list(each[1].request))
        answers = {place: self._answer_or_fault(advisor, each) for place, each in by_columns}
        return [answers[place] for place in range(len(lot))]

    def _answer_or_fault(self, advisor: Expert, enquiry: Enquiry) -> Answer:
        """A fault of ours in one row must not cost the others."""
        try:
            return self._answer(enquiry, *self._result(advisor, enquiry))
        except (ArithmeticError, AssertionError, AttributeError, LookupError, TypeError, ValueError) as fault:
            problem = Problem(Message("batch.our_fault", cause=type(fault).__name__))
            return self._answer(enquiry, InputError([problem], self.lang), None)

    def _answer(self, enquiry: Enquiry, result: Advice | InputError, found: Found) -> Answer:
        output = _json_line(enquiry, result, found, self.brief) if self.as_json else result_row(result, found)
        if isinstance(result, InputError):
            return Answer(enquiry, output, False, error_line(result))
        return Answer(enquiry, output, result.best is not None, None)

    def _result(self, advisor: Expert, enquiry: Enquiry) -> tuple[Advice | InputError, Found]:
        if enquiry.problems:
            return self._refusal(enquiry, enquiry.problems), None
        try:
            request, read = self._with_its_prose(advisor, enquiry)
            assessment = advisor.assess(request, lang=self.lang, notation=self.notation)
        except InputError as error:
            return self._refusal(enquiry, error.problems), None
        designs = find_designs(assessment) if self.design and leaves_sizes_out(assessment) else None
        advice = designs.leading.advice if designs else advice_with_sizes(assessment, remedies=self.remedies)
        found = designs or (find_ratings(assessment) if leaves_duty_out(assessment) else None)
        warnings = self.warnings + read + tuple(each.render(self.lang) for each in enquiry.warnings)
        return advice.changed(warnings=advice.warnings + warnings) if warnings else advice, found

    def _with_its_prose(self, advisor: Expert, enquiry: Enquiry) -> tuple[dict[str, Any], tuple[str, ...]]:
        """The row's own cells go before its words. The second is what was read."""
        if not enquiry.prose.strip():
            return enquiry.request, ()
        reading = advisor.reader.read(enquiry.prose, self.lang, stated_part(enquiry.request, advisor.knowledge))
        if "part" not in reading.request:
            raise input_error("prose.no_part")
        request = overlaid(reading.to_advise_on, enquiry.request, advisor.knowledge)
        used = tuple(each for each in reading.read if request.get(each.field) == reading.request[each.field])
        overruled = tuple(each.text for each in reading.read if each not in used and each.field != "part")
        part = advisor.knowledge.part(reading.request["part"])
        rows = reading_rows(reading._replace(read=used, unread=reading.unread + overruled), part, self.lang)
        said = tuple(f"{label}: {' '.join(lines)}" for label, lines in rows if lines)
        return request, said

    def _refusal(self, enquiry: Enquiry, problems: Sequence[Problem]) -> InputError:
        hints = dict.fromkeys(hint for each in problems if (hint := enquiry.hints.get(each.field or "")))
        return InputError([*problems, *map(Problem, hints)], self.lang)


def _json_line(enquiry: Enquiry, result: Advice | InputError, found: Found, brief: bool) -> bytes:
    record = row_to_dict(enquiry.number, result, brief=brief)
    if isinstance(found, Ratings):
        record["ratings"] = to_json(found.ratings[: LEADERS if brief else None])
    elif found:
        record["chosen"] = to_json(found.leading.chosen)
    if enquiry.passed_through:  # Through JSON once more, so that a NaN among them becomes text.
        record["columns"] = json.loads(json.dumps(enquiry.passed_through, default=str), parse_constant=str)
    return json.dumps(record, ensure_ascii=False, separators=(",", ":")).encode(errors="replace") + b"\n"


def answers(advisor: Expert, task: Task, enquiries: Iterable[Enquiry]) -> Iterator[Answer]:
    return (answer for lot in in_lots(enquiries) for answer in task.answers(advisor, lot))


def in_lots(enquiries: Iterable[Enquiry]) -> Iterator[list[Enquiry]]:
    waiting = iter(enquiries)
    while lot := list(itertools.islice(waiting, _ROWS_PER_LOT)):
        yield lot
