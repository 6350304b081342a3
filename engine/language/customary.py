"""Inches, pounds and degrees Fahrenheit, for those who ask for them. Only what is shown is converted."""

import functools
import re
from collections.abc import Mapping
from typing import NamedTuple

import yaml

from ..locations import KNOWLEDGE
from ..patterns import lazy_pattern

UNIT_SYSTEMS = ("si", "us")
_FIGURE = r"[-−]?\d+(?:[.,]\d+)?"
_QUANTITY = lazy_pattern(
    rf"(?<![\w.,])(?:({_FIGURE})( (?:to|by|bis|mal) ))?({_FIGURE}) (°C|mm|µm|MPa|m/s|kW|N)(?![\w/·²³])"
)


class CustomaryLanguage(str):
    """A language code that asks for US units. It travels wherever a language does, and equals the plain code."""


class Conversion(NamedTuple):
    unit: str
    factor: float = 1
    offset: float = 0

    def __call__(self, value: float) -> float:
        return float(f"{value * self.factor + self.offset:.10g}")


@functools.cache
def conversions() -> Mapping[str, Conversion]:
    listed = yaml.safe_load((KNOWLEDGE / "us-units.yaml").read_bytes())
    return {canonical: Conversion(**entry) for canonical, entry in listed.items()}


def is_customary(lang: str) -> bool:
    return type(lang) is CustomaryLanguage


def in_units(lang: str, units: str) -> str:
    return CustomaryLanguage(lang) if units == "us" else "".join(lang)


def conversion(unit: str, lang: str) -> Conversion:
    """From a canonical unit to the one that this reader is shown."""
    return conversions().get(unit) or Conversion(unit) if is_customary(lang) else Conversion(unit)


@functools.lru_cache(maxsize=4096)
def convert_sentence(template: str, decimal_mark: str) -> str:
    """The figures that a sentence spells out.

    >>> convert_sentence("Above 50 °C, from 1 to 4 µm.", ".")
    'Above 122 °F, from 39.4 to 157 µin.'
    """

    def converted(found: re.Match[str]) -> str:
        convert = conversions()[found[4]]
        values = (convert(float(each.replace(",", ".").replace("−", "-"))) for each in (found[1], found[3]) if each)
        figures = (f"{float(f'{value:.3g}'):g}".replace(".", decimal_mark) for value in values)
        return f"{(found[2] or '').join(figures)} {convert.unit}"

    return _QUANTITY.sub(converted, template)
