"""What each kind of part is drawn on: rows of views that fill the sheet, the facts and their wording."""

from collections.abc import Sequence

from ...geometry.solids import Solid
from ...language.customary import is_customary
from ...language.messages import say
from ...language.text import show_exact
from ...model.parts import Part
from ...model.terms import Facts
from .canvas import Canvas, standard_scale
from .view import Extent, View, both_halves

WIDTH = 178
_BESIDE, _ABOVE, _BELOW, _TALLEST = 19, 13, 15, 96
"""The room for dimensions around a view, and the most height that it takes."""


class Figure(Canvas):
    def __init__(self, part: Part, facts: Facts, lang: str) -> None:
        super().__init__()
        self.part = part
        self.facts = facts
        self.lang = lang
        self.bottom = 0.0
        self.scales: list[float] = []
        self.table: list[tuple[str, str]] = []
        """The data below the views."""

    def row(self, *extents: Extent, title: str = "", tallest: float = _TALLEST) -> Sequence[View]:
        """Views side by side, as large as the sheet allows."""
        widths, height = [each.right - each.left for each in extents], max(each.high - each.low for each in extents)
        scale = standard_scale((sum(widths), WIDTH - _BESIDE * (len(extents) + 1) - 6), (height, tallest))
        self.scales.append(scale)
        if title:
            self.text((2.5, self.bottom + 5), f"{title}, {scale_text(scale, self.lang)}", bold=True)
        gap = (WIDTH - scale * sum(widths)) / (len(extents) + 1)
        views, left = [], gap
        for extent, width in zip(extents, widths, strict=True):
            top = self.bottom + _ABOVE + scale * (height - extent.high + extent.low) / 2
            views.append(View(self, extent, (left, top), scale))
            left += scale * width + gap
        self.bottom += _ABOVE + scale * height + _BELOW
        return views

    def turned(self, solid: Solid, *, with_plan: bool = False) -> Sequence[View]:
        """Its section, and its plan where that shows more."""
        assert solid.section
        extent = Extent.of(point for half in both_halves(solid.section.polygon()) for point in half)
        views = self.row(extent, *([Extent.of(solid.plan[0].polygon())] if with_plan else []))
        views[0].section(solid.section)
        for each in views[1:]:
            each.plan(solid.plan)
        return views

    def say(self, key: str, /, **details: object) -> str:
        return say(f"drawing.{key}", self.lang, **details)

    def figure(self, fact: str) -> str:
        term = self.part.terms[fact]
        if is_customary(self.lang) and fact.endswith("diameter"):
            return self.size(self.facts[fact])
        return term.figure(self.facts[fact], self.lang, exact=term.decimals is None and fact in self.part.fields)

    def size(self, length: float, decimals: int = 2) -> str:
        """One that follows from the geometry."""
        if is_customary(self.lang):
            return self.part.terms["bore_low"].figure(length, self.lang)
        return self.part.terms["chamfer"].figure(round(length, decimals), self.lang, exact=True)

    def limits(self, name: str) -> str:
        return f"Ø{self.figure(f'{name}_low')}–{self.figure(f'{name}_high')}"

    def at_most(self, fact: str, tolerance: str) -> str:
        return f"{self.figure(fact)} 0/−{self.figure(tolerance)}"

    def chamfer(self) -> str:
        return f"{self.figure('chamfer')} × 45°"

    def shown(self, fact: str) -> str:
        term = self.part.terms[fact]
        return term.show(self.facts[fact], self.lang, exact=term.decimals is None and fact in self.part.fields)

    def tabulate(self, *facts: str) -> None:
        """Those that are known and not zero."""
        self.table += [
            (self.part.terms[each].label.render(self.lang), self.shown(each)) for each in facts if self.facts.get(each)
        ]

    def note(self, key: str, value: str, **details: object) -> None:
        self.table.append((self.say(key, **details), value))


def scale_text(scale: float, lang: str) -> str:
    larger = show_exact(float(f"{max(scale, 1 / scale):g}"), lang)
    return f"{larger}:1" if scale >= 1 else f"1:{larger}"


def data_table(sheet: Figure) -> None:
    """Draws what has been tabulated, in two columns below the views so far."""
    rows, top, half = (len(sheet.table) + 1) // 2, sheet.bottom, WIDTH / 2
    for number, (label, value) in enumerate(sheet.table):
        left, y = half * (number // rows), top + 5.4 * (number % rows)
        size = min(2.8, 165 / (len(label) + len(value) + 1))
        sheet.text((left + 2, y + 3.8), label, size=round(size, 2))
        sheet.text((left + half - 2, y + 3.8), value, "end", size=round(size, 2), bold=True)
    for row in range(rows + 1 if rows else 0):
        sheet.line((0, top + 5.4 * row), (WIDTH, top + 5.4 * row))
    sheet.bottom, sheet.table = top + 5.4 * rows, []
    sheet.line((half, top), (half, sheet.bottom))
