"""The forms and sizes in which a grade is sold, from stock.yaml."""

import math
from collections.abc import Mapping
from typing import NamedTuple

from ..calculators.general import band
from ..calculators.thread import INCH
from ..files.entry import Entry
from ..model.knowledge import Knowledge
from ..model.materials import Material
from ..model.terms import read_curve

FORMS = {
    "rod": ("diameter", "length"),
    "tube": ("diameter", "bore", "length"),
    "plate": ("length", "width", "thickness"),
}
_SOLD_BY = {"rod": "diameter", "tube": "diameter", "plate": "thickness"}
_BOUGHT_IN_STEPS = ("diameter", "bore", "thickness")
_ANY_OTHER = ""


class Blank(NamedTuple):
    form: str
    dimensions: dict[str, float]
    is_sold: bool = True

    @property
    def volume(self) -> float:
        """In mm³."""
        size = self.dimensions
        if self.form == "plate":
            return math.prod(size.values())
        return math.pi / 4 * (size["diameter"] ** 2 - size.get("bore", 0) ** 2) * size["length"]

    def with_alternatives(self) -> list["Blank"]:
        """A tube can be bored from rod, and a disc cut from plate."""
        size = self.dimensions
        if self.form == "plate":
            disc = [Blank("rod", {"diameter": size["length"], "length": size["thickness"]})]
            return [self, *(disc if size["length"] == size["width"] else [])]
        rod = Blank("rod", {"diameter": size["diameter"], "length": size["length"]})
        return [
            self,
            rod,
            Blank("plate", {"length": size["diameter"], "width": size["diameter"], "thickness": size["length"]}),
        ]


class Stock:
    def __init__(self, entry: Entry, knowledge: Knowledge) -> None:
        self._allowance = entry.number("allowance")
        self._steps = read_curve(entry.get("steps"), entry, "steps")
        inch_steps = read_curve(entry.get("inch_steps"), entry, "inch_steps")
        self._inch_steps = {bound * INCH: step * INCH for bound, step in inch_steps.items()}
        self._sold: dict[str, dict[str, list[float]]] = {}
        for each in entry.entries("sold"):
            each.allow("materials", "source", *FORMS).one_of("source", knowledge.sources)
            for material in each.known_words("materials", "material", knowledge.materials) or (_ANY_OTHER,):
                self._sold.setdefault(material, {}).update({form: each[form] for form in FORMS if form in each})

    def blank_for(self, part: Blank, material: Material, *, inches: bool) -> Blank:
        """The first form that is sold large enough. If none is, the part's own, marked as not sold."""
        sold: Mapping[str, list[float]] = self._sold.get(material.id, self._sold[_ANY_OTHER])
        for form, sizes, _ in part.with_alternatives():
            stock = self._with_allowance(sizes, inches)
            (least, most), by = sold.get(form, (0, 0)), _SOLD_BY[form]
            if stock[by] <= most and (form != "tube" or stock[by] >= least):
                return Blank(form, stock | {by: max(stock[by], self._next_step(least) if inches else float(least))})
        return Blank(part.form, self._with_allowance(part.dimensions, inches), is_sold=False)

    def _next_step(self, size: float) -> float:
        """In inch stock."""
        step = band(self._inch_steps, size)
        return math.ceil(size / step) * step

    def _with_allowance(self, sizes: Mapping[str, float], inches: bool) -> dict[str, float]:
        return {name: self._stock_size(name, size, inches) for name, size in sizes.items()}

    def _stock_size(self, dimension: str, finished: float, inches: bool) -> float:
        steps, sawn = (self._inch_steps, INCH / 16) if inches else (self._steps, 1.0)
        step = band(steps, min(finished, max(steps))) if dimension in _BOUGHT_IN_STEPS else sawn
        if dimension == "bore":
            return max(math.floor((finished - self._allowance) / step) * step, 0.0)
        return math.ceil((finished + self._allowance) / step) * step
