"""The report's charts, as SVG shapes. Each can be read in grey, without its colours."""

import math
from collections.abc import Callable, Iterator, Sequence

from ...advice.model import Candidate
from ...language.text import show_number
from ...trials.curves import LimitCurves
from ..capacity import Capacity
from ..summary import Summary
from .blocks import Chart, Shape, Table

_WIDTH, _NAMES, _ROW = 680, 190, 18
_FULLEST = 1.5
_MOST_SCORES = 8
_VERDICT_FILLS = {"suitable": "#2e7d4f", "conditional": "#d39b1e", "unverified": "#8a97a5", "unsuitable": "#c0473c"}
_SERIES = (
    "#1f5f99",
    "#d9822b",
    "#3f9b6d",
    "#8e5aa8",
    "#b5483f",
    "#5aa9c9",
    "#a08c3c",
    "#6b7785",
    "#d07aa6",
    "#27415f",
    "#86b04a",
)
_DASHES = ("", "8 3", "2 3", "10 3 2 3")


def _text(x: float, y: float, text: str, anchor: str = "start") -> Shape:
    return Shape("text", {"x": round(x, 1), "y": round(y, 1), "text-anchor": anchor}, text)


def _bar(x: float, y: float, width: float, fill: str, height: float = _ROW - 5) -> Shape:
    return Shape("rect", {"x": round(x, 1), "y": y, "width": round(width, 1), "height": height, "fill": fill})


def _line(points: Sequence[tuple[float, float]], stroke: str, width: float = 1, dashes: str = "") -> Shape:
    path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
    return Shape(
        "polyline",
        {"points": path, "fill": "none", "stroke": stroke, "stroke-width": width, "stroke-dasharray": dashes or "none"},
    )


def _name(candidate: Candidate, y: float) -> Shape:
    return _text(_NAMES - 8, y + 11, candidate.name[:32], "end")


def utilisation_chart(summary: Summary) -> Chart | None:
    rows = [(each, used) for each in summary.candidates if (used := summary.utilisation(each)) is not None]
    if not rows:
        return None
    scale, height = 280 / _FULLEST, _ROW * len(rows) + 20
    shapes = [
        _line([(_NAMES + scale, 14), (_NAMES + scale, height)], "#222", dashes="3 2"),
        _text(_NAMES + scale, 10, "100 %", "middle"),
    ]
    for number, (candidate, utilisation) in enumerate(rows):
        y, width = 18 + number * _ROW, min(utilisation, _FULLEST) * scale
        label = _text(_NAMES + _FULLEST * scale + 8, y + 11, summary.governing(candidate))
        shapes += [_name(candidate, y), _bar(_NAMES, y, width, _VERDICT_FILLS[candidate.verdict]), label]
    figures = Table(
        [summary.say("material"), summary.say("governing")],
        [(each.name, summary.governing(each)) for each, _ in rows],
    )
    return Chart(summary.say("utilisation_chart"), _WIDTH, height, shapes, figures)


def score_chart(summary: Summary) -> Chart | None:
    rows = [each for each in summary.candidates if each.verdict != "unsuitable"][:_MOST_SCORES]
    if not rows:
        return None
    priorities, lang = summary.advice.part.terms["priorities"], summary.advice.lang
    labels = [priorities.show(each.criterion, lang) for each in rows[0].contributions]
    shapes, scale = [], 330
    for number, candidate in enumerate(rows):
        x, y = float(_NAMES), number * _ROW
        shapes.append(_name(candidate, y))
        for contribution, fill in zip(candidate.contributions, _SERIES, strict=False):
            shapes.append(_bar(x, y, max(contribution.points * scale - 1, 0), fill))
            x += contribution.points * scale
        bonus = f" ({summary.bonus(candidate)})" if summary.bonus(candidate) else ""
        shapes.append(_text(x + 6, y + 11, summary.points(candidate.score) + bonus))
    top = len(rows) * _ROW + 6
    for number, (label, fill) in enumerate(zip(labels, _SERIES, strict=False)):
        x, y = _NAMES + number % 3 * 160, top + number // 3 * _ROW
        shapes += [_bar(x, y + 2, 10, fill, 10), _text(x + 15, y + 11, label)]
    figures = Table(
        [summary.say("material"), *labels, summary.say("score_column")],
        [
            (each.name, *(summary.points(part.points) for part in each.contributions), summary.points(each.score))
            for each in rows
        ],
    )
    return Chart(summary.say("score_chart"), _WIDTH, top + math.ceil(len(labels) / 3) * _ROW, shapes, figures)


class _LogAxis:
    def __init__(self, values: Sequence[float], start: float, end: float) -> None:
        self._low, self._high = math.log10(min(values)) - 0.1, math.log10(max(values)) + 0.1
        self._start, self._end = start, end

    def __call__(self, value: float) -> float:
        return self._start + (math.log10(value) - self._low) / (self._high - self._low) * (self._end - self._start)

    def ticks(self) -> Iterator[float]:
        span = self._high - self._low
        for power in range(math.floor(self._low), math.ceil(self._high) + 1, math.ceil(span / 10)):
            for digit in (1, 2, 5) if span < 3.5 else (1,):
                if self._low <= math.log10(digit) + power <= self._high:
                    yield digit * 10.0**power


def duty_chart(summary: Summary, limits: LimitCurves) -> Chart:
    lang, terms = summary.advice.lang, summary.advice.part.terms
    left, right, top, bottom = 56, 470, 20, 250
    limits = _in_shown_units(limits, summary)
    points = [limits.duty, *(point for _, curve in limits.curves for point in curve)]
    x, y = _LogAxis([each[0] for each in points], left, right), _LogAxis([each[1] for each in points], bottom, top)
    x_label, y_label = (
        f"{terms[fact].label.render(lang)} [{terms[fact].show_unit(lang)}]" for fact in (limits.x, limits.y)
    )
    shapes = [_text(left, 11, y_label), _text((left + right) / 2, bottom + 32, x_label, "middle")]
    for tick in x.ticks():
        shapes += [
            _line([(x(tick), top), (x(tick), bottom)], "#dde2e7"),
            _text(x(tick), bottom + 14, show_number(tick, lang), "middle"),
        ]
    for tick in y.ticks():
        shapes += [
            _line([(left, y(tick)), (right, y(tick))], "#dde2e7"),
            _text(left - 6, y(tick) + 4, show_number(tick, lang), "end"),
        ]
    shapes.append(_line([(left, top), (left, bottom), (right, bottom)], "#444"))
    for number, (candidate, curve) in enumerate(limits.curves):
        stroke, dashes, row = _SERIES[number], _DASHES[number % len(_DASHES)], top + 10 + number * _ROW
        shapes.append(_line([(x(speed), y(limit)) for speed, limit in curve], stroke, 2, dashes))
        shapes += [
            _line([(right + 14, row), (right + 40, row)], stroke, 2, dashes),
            _text(right + 46, row + 4, candidate.name[:28]),
        ]
    row = top + 10 + len(limits.curves) * _ROW
    for cx, cy in ((x(limits.duty[0]), y(limits.duty[1])), (right + 27, row)):
        shapes.append(
            Shape("circle", {"cx": round(cx, 1), "cy": round(cy, 1), "r": 5, "fill": "#111", "stroke": "#fff"})
        )
    shapes.append(_text(right + 46, row + 4, summary.say("duty_point")))
    figures = _curve_table(summary, limits, x_label, y_label, lambda value: show_number(value, lang))
    return Chart(summary.say("duty_chart"), _WIDTH, bottom + 38, shapes, figures)


def speed_chart(capacity: Capacity) -> Chart | None:
    """The usual speeds stand side by side, since rest has no place on a logarithmic axis."""
    if not (rated := capacity.over_speed):
        return None
    term, lang = capacity.terms[rated[0].field], capacity.lang
    convert, (header, rows) = term.conversion(lang), capacity.speed_table()
    left, right, top, bottom = 56, 440, 20, 220
    y = _LogAxis([convert(at.limit) for each in rated for at in each.speeds if at.limit], bottom, top)
    places = [left + (right - left) * (number + 0.5) / len(header[1:]) for number in range(len(header[1:]))]
    shapes = [_text(left, 11, f"{term.label.render(lang)} [{term.show_unit(lang)}]")]
    for tick in y.ticks():
        shapes += [
            _line([(left, y(tick)), (right, y(tick))], "#dde2e7"),
            _text(left - 6, y(tick) + 4, show_number(tick, lang), "end"),
        ]
    shapes += (_text(x, bottom + 16, label, "middle") for x, label in zip(places, header[1:], strict=True))
    shapes.append(_line([(left, top), (left, bottom), (right, bottom)], "#444"))
    for number, each in enumerate(rated):
        stroke, dashes, row = _SERIES[number], _DASHES[number % len(_DASHES)], top + 10 + number * _ROW
        points = [(x, y(convert(at.limit))) for x, at in zip(places, each.speeds, strict=True) if at.limit]
        shapes += [_line(points, stroke, 2, dashes), _line([(right + 14, row), (right + 40, row)], stroke, 2, dashes)]
        shapes += (_bar(x - 2.5, round(up - 2.5, 1), 5, stroke, 5) for x, up in points)
        shapes.append(_text(right + 46, row + 4, each.name[:28]))
    return Chart(capacity.say("by_speed", field=term.label), _WIDTH, bottom + 24, shapes, Table(header, rows))


def _in_shown_units(limits: LimitCurves, summary: Summary) -> LimitCurves:
    x, y = (summary.advice.part.terms[fact].conversion(summary.advice.lang) for fact in (limits.x, limits.y))
    curves = [(candidate, [(x(left), y(up)) for left, up in curve]) for candidate, curve in limits.curves]
    return limits._replace(duty=(x(limits.duty[0]), y(limits.duty[1])), curves=curves)


def _curve_table(
    summary: Summary, limits: LimitCurves, x_label: str, y_label: str, show: Callable[[float], str]
) -> Table:
    rows = [(summary.say("duty_point"), *map(show, limits.duty))]
    for candidate, curve in limits.curves:
        rows += [(candidate.name, *map(show, point)) for point in dict.fromkeys((*curve[::6], curve[-1]))]
    return Table(["", x_label, y_label], rows)
