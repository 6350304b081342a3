"""A number of a request as people write it: in any unit, as a range, as Ra, in per cent of a size, or in years."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from ..calculators.general import interpolate
from ..calculators.registry import Column
from ..errors import InputError, input_error
from ..language.messages import Message, quoted
from ..model.fields import Field
from ..model.knowledge import Knowledge
from ..model.parts import Part
from ..patterns import lazy_pattern
from .numbers import Notation
from .spans import Span, read_span
from .units import is_calendar_time, parse_quantity

HOURS_PER_DAY = "hours_per_day"
_RA = lazy_pattern(r"(?<![a-z])ra(?![a-z]) ?=?", re.IGNORECASE)


class Reading(NamedTuple):
    values: Mapping[str, Any]
    """One answer may fill several fields."""
    notes: tuple[Message, ...] = ()
    """How it was read, where that is not plain."""


class QuantityReader(NamedTuple):
    knowledge: Knowledge
    part: Part
    notation: Notation
    others: Mapping[str, Any]
    """The fields that have been read so far."""

    def read(self, field: Field, text: str, unit: str, key: str) -> Reading:
        name, term = field.name, field.term
        if term.unit == "µm" and _RA.search(f"{key} {text}"):
            return self._from_ra(field, text, _RA.sub("", unit).strip())
        if name in self.part.conventions.percent_of and _is_percent(text, unit):
            return self._from_percent(field, text)
        reading = self._plain_or_span(field, text, unit, term.unit)
        if term.unit == "h" and name != HOURS_PER_DAY and is_calendar_time(text, unit):
            daily = self.others.get(HOURS_PER_DAY, 24.0)
            hours = float(f"{reading.values[name] * daily / 24:.6g}")
            key = "input.calendar_life" if HOURS_PER_DAY in self.others else "input.round_the_clock"
            return Reading({name: hours}, (Message(key, value=quoted(text), daily=daily, hours=hours),))
        return reading

    def _plain_or_span(self, field: Field, text: str, unit: str, canonical: str) -> Reading:
        def quantity(written: str, bare_unit: str) -> float:
            return parse_quantity(written, canonical, self.notation, bare_unit)

        def grades(grade: str) -> Column | None:
            return self.knowledge.table("iso286").columns.get(f"it{grade}") if canonical == "mm" else None

        try:
            return Reading({field.name: quantity(text, unit)})
        except InputError:
            if span := read_span(text, unit, quantity, grades):
                return self._from_span(field, text, span)
            raise

    def _from_span(self, field: Field, text: str, span: Span) -> Reading:
        (low, high), name, conventions = span, field.name, self.part.conventions
        details = {"name": field.term.label, "value": quoted(text)}
        if other := conventions.low_end_fills.get(name):
            note = Message("input.both_ends", other=self.part.terms[other].label, **details)
            return Reading({name: high, other: low}, (note,))
        if not (end := conventions.safe_end.get(name)):
            raise input_error("input.one_value", value=quoted(text))
        return Reading({name: high if end == "high" else low}, (Message(f"input.{end}_end", **details),))

    def _from_ra(self, field: Field, text: str, unit: str) -> Reading:
        ra = self._plain_or_span(field, _RA.sub("", text).strip(), unit, "µm").values[field.name]
        rz = float(f"{ra * interpolate(self.knowledge.table('roughness').columns['ratio'], ra):.2g}")
        return Reading({field.name: rz}, (Message("input.ra_as_rz", ra=ra, rz=rz),))

    def _from_percent(self, field: Field, text: str) -> Reading:
        base = self.part.conventions.percent_of[field.name]
        if base not in self.others:
            raise input_error("input.percent_of_what", other=base)
        shares = self._plain_or_span(field, text, "", "%")
        values = {name: float(f"{share * self.others[base] / 100:.9g}") for name, share in shares.values.items()}
        note = Message("input.percent_of", name=field.term.label, other=self.part.terms[base].label)
        return Reading(values, (*shares.notes, note))


def _is_percent(text: str, unit: str) -> bool:
    """A unit in the value goes before the key's. In `0.3 ±10 %` the per cent are the tolerance's."""
    if text.rstrip().endswith("%"):
        return "±" not in text and "+" not in text
    return unit == "%" and text.rstrip()[-1:].isdigit()
