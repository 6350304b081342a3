"""The rows of a table or of JSON Lines as requests, with the columns that only pass through."""

import itertools
import json
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from .. import limits
from ..errors import InputError, Problem, input_error
from ..language.messages import Message, quoted
from ..model.knowledge import Knowledge
from ..reading.cells import Formatted, Shown, as_read, is_empty
from ..reading.csv_text import lines_of
from ..reading.files import decode, file_error, read_bytes
from ..reading.tables import Row, Table, open_table, too_many_rows
from ..request.files import parse_json
from ..request.numbers import Notation, notation_of
from ..request.parse import FORMAT_KEY
from .columns import Column, ColumnSorter, unique_name
from .reruns import without_old_results

JSON_LINES_SUFFIXES = (".jsonl", ".ndjson")


class Enquiry(NamedTuple):
    number: int
    cells: Sequence[Any]
    """As they came, in the order of the header."""
    request: dict[str, Any]
    passed_through: dict[str, Any]
    problems: tuple[Problem, ...] = ()


class Enquiries:
    def __init__(self, table: Table, knowledge: Knowledge, lang: str, broken: dict[int, Problem] | None = None) -> None:
        """`broken` comes with JSON Lines, whose records say nothing of each other's decimal marks."""
        self.table = table = without_old_results(table)
        self._broken = broken or {}
        self.columns = list(map(ColumnSorter(knowledge).column, table.header))
        rows = table.rows if broken is None else []
        cells = (cell for row in rows for column, cell in zip(self.columns, row.cells, strict=False) if column.numeric)
        marks = notation_of(cell for cell in cells if isinstance(cell, str))
        self.notation: Notation = marks._replace(german=lang == "de" or table.separator == ";")
        self.passed_through = [
            each.header or f"#{place}" for place, each in enumerate(self.columns, start=1) if not each.field
        ]
        self.warnings = [
            Message("batch.misspelt", column=quoted(each.header), guess=each.resembles)
            for each in self.columns
            if each.resembles
        ]
        if table.unread_sheets:
            self.warnings.append(Message("batch.unread_sheets", sheets=[quoted(each) for each in table.unread_sheets]))

    def enquiry(self, row: Row) -> Enquiry:
        problems = [self._broken[row.number]] if row.number in self._broken else []
        problems += [Problem(row.fault)] if row.fault else []
        request: dict[str, Any] = {}
        others: dict[str, Any] = {}
        for column, cell in zip(self.columns, row.cells, strict=False):
            if is_empty(cell):
                continue
            if not column.field and not (column.header == FORMAT_KEY and type(cell) is int):
                others[unique_name(column.header, others)] = plain_cell(cell)
                continue
            try:
                key, value = _as_answer(column, cell)
            except InputError as error:
                problems += (each._replace(field=column.field) for each in error.problems)
                continue
            if key in request:
                problems.append(Problem(Message("input.twice", first=quoted(request[key]), second=quoted(cell)), key))
            request[key] = value
        return Enquiry(row.number, row.cells, request, others, tuple(problems))


def _as_answer(column: Column, cell: object) -> tuple[str, object]:
    value = as_read(cell)
    if isinstance(value, Shown):
        if not value.unit:
            return column.header, value.number if column.numeric else plain_cell(cell)
        return (f"{column.field} [{value.unit}]", value.number) if column.numeric else (column.header, value.text())
    if column.numeric and isinstance(value, str):
        return column.header, value.removeprefix("'")  # Which keeps "-20 °C" from being a formula.
    return column.header, value


def plain_cell(cell: object, decimal_mark: str = ".") -> object:
    """For an output without formats. A number becomes text if its format labels, pads or scales it."""
    if not isinstance(cell, Formatted):
        return cell
    try:
        shown = as_read(cell)
    except InputError:
        return cell.value
    if isinstance(shown, Shown) and (shown.unit or shown.whole_digits > 1 or shown.number != cell.value):
        return shown.text(decimal_mark)
    return cell.value


def read_enquiries(path: Path, knowledge: Knowledge, lang: str) -> Enquiries:
    if path.suffix.lower() in JSON_LINES_SUFFIXES:
        return _read_json_lines(path, knowledge, lang)
    return Enquiries(open_table(path, ColumnSorter(knowledge).vocabulary), knowledge, lang)


def _read_json_lines(path: Path, knowledge: Knowledge, lang: str) -> Enquiries:
    """As a table with a column for each key."""
    text = lines_of(decode(read_bytes(path, limits.TABLE_BYTES), str(path)))
    filled = ((number, line) for number, line in enumerate(text, start=1) if line.strip())
    lines = list(itertools.islice(filled, limits.TABLE_ROWS + 1))
    columns: dict[str, int] = {}
    rows: list[Row] = []
    broken = {}
    for number, line in lines:
        if len(lines) > limits.TABLE_ROWS or len(rows) * len(columns) > limits.TABLE_CELLS:
            raise too_many_rows(path)
        try:
            record = _record(line, path)
        except InputError as error:
            record, broken[number] = {}, error.problems[0]._replace(place=None)
        cells = {columns.setdefault(key, len(columns)): value for key, value in record.items()}
        if len(columns) > limits.TABLE_COLUMNS:
            raise file_error("too_many_columns", path, number, limit=limits.TABLE_COLUMNS)
        rows.append(Row(number, [cells.get(place) for place in range(len(columns))]))
    return Enquiries(Table(list(columns), rows), knowledge, lang, broken)


def _record(line: str, path: Path) -> dict[str, Any]:
    try:
        record = parse_json(line, str(path))
    except json.JSONDecodeError as error:
        raise input_error("batch.not_json", cause=error.msg) from None
    if not isinstance(record, dict):
        raise input_error("input.not_a_mapping")
    return record
