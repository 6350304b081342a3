"""Which columns of a table are fields, and which of the others look as if they were meant to be."""

import functools
import re
from collections.abc import Container, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from ..errors import InputError, Problem
from ..files.cells import as_read, as_words
from ..files.documents import read_mapping
from ..files.headers import Vocabulary
from ..files.number_formats import Shown
from ..language.messages import Message, closest, did_you_mean, quoted
from ..language.text import fold
from ..model.knowledge import Knowledge
from ..model.terms import NUMERIC
from ..request.parse import FORMAT_KEY, find_field
from ..request.units import is_known_unit
from .results import COLUMNS

LOOKS_ALIKE = 0.8
_SHORTEST_CLUE = 4


class Column(NamedTuple):
    header: str
    field: str | None = None
    numeric: bool = False
    resembles: str | None = None
    newer: bool = False
    """The header became a field's name after the first release, so a table may mean something else by it."""
    states_format: bool = False

    def answer(self, cell: object) -> tuple[str, object]:
        """The cell as a key and a value of a request."""
        value = as_read(cell) if self.numeric else as_words(cell)
        if isinstance(value, Shown):
            return f"{self.field} [{value.unit}]" if value.unit else self.header, value.number
        if self.numeric and isinstance(value, str):
            return self.header, value.removeprefix("'")  # Which keeps "-20 °C" from being a formula.
        return self.header, value


class ColumnSorter:
    def __init__(self, knowledge: Knowledge) -> None:
        parts = knowledge.parts()
        self._spellings = {word: name for part in parts for word, name in part.spellings.items()}
        self._part_word = re.compile(
            "|".join(word for word, name in self._spellings.items() if name == "part"), re.IGNORECASE
        )
        self._numeric = {name for part in parts for name, field in part.fields.items() if field.term.type in NUMERIC}

    def column(self, header: str) -> Column:
        if name := self.field_of(header):
            return Column(header, name, name in self._numeric, newer=not find_field(header, _first_headers())[0])
        resembles = _resemblance(header, self._spellings, self._numeric)
        return Column(header, resembles=resembles, states_format=header == FORMAT_KEY)

    @property
    def vocabulary(self) -> Vocabulary:
        return Vocabulary(self._header_score, ["part"], self.field_of, is_known_unit)

    def vocabulary_with(self, prose: str) -> Vocabulary:
        """For a table whose header is told by its column of prose, since it need have no `part`."""

        def score(cells: Sequence[Any]) -> int:
            return int(any(isinstance(cell, str) and fold(cell) == fold(prose) for cell in cells))

        def meaning(header: str) -> str | None:
            return prose if fold(header) == fold(prose) else self.field_of(header)

        return Vocabulary(score, [prose], meaning, is_known_unit)

    def field_of(self, header: object) -> str | None:
        return find_field(header, self._spellings)[0]

    def _header_score(self, cells: Sequence[Any]) -> int:
        """How many fields a row names, if `part` is among them. Every row is asked, so most are dismissed at once."""
        if not any(isinstance(cell, str) and self._part_word.search(cell) for cell in cells):
            return 0
        names = {find_field(cell, self._spellings)[0] for cell in cells} - {None}
        return len(names) if "part" in names else 0


@functools.cache
def _first_headers() -> Mapping[str, str]:
    return {word: word for word in read_mapping(Path(__file__).with_name("first-headers.yaml"))["headers"].split()}


def headers_named(names: Iterable[str], header: Sequence[str], option: str) -> set[str]:
    """A name counts as it is written, or else whatever its case and punctuation."""
    found: set[str] = set()
    problems = []
    for name in names:
        alike = [name] if name in header else [each for each in header if fold(each) == fold(name) != ""]
        found.update(alike)
        if not alike:
            hint, columns = did_you_mean(name, header), [quoted(each) for each in header if each]
            problems.append(Problem(Message("batch.no_column", name=quoted(name), hint=hint, columns=columns), option))
    if problems:
        raise InputError(problems)
    return found


def _resemblance(header: str, spellings: Mapping[str, str], numeric: Container[str]) -> str | None:
    """A misspelling, or a header with a number field's name in it or cut short: `Max. load`, `Hum.`."""
    bare = re.split(r"[\[(]", header)[0]
    if header.rstrip("_") in COLUMNS:
        return None
    words = [word for word in map(fold, re.split(r"[\W_]+", bare)) if len(word) >= _SHORTEST_CLUE]
    named = (spellings[word] for word in words if spellings.get(word, "") in numeric)
    cut = fold(bare)
    shortened = (
        name for word, name in spellings.items() if word.startswith(cut) and len(cut) > (2 if name in numeric else 3)
    )
    return next(named, None) or closest(bare, spellings, LOOKS_ALIKE) or min(shortened, key=len, default=None)


def unique_name(name: str, taken: Container[str]) -> str:
    while name in taken:
        name += "_"
    return name
