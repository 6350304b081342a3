"""Closed outlines in a plane, of lines, arcs and smooth curves."""

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

Point = tuple[float, float]
_ARC_STEP = math.radians(3)


class Curve(NamedTuple):
    """A line has two points, an arc three, and a spline passes through all of its own."""

    kind: Literal["line", "arc", "spline"]
    points: tuple[Point, ...]

    def turned(self, angle: float) -> "Curve":
        return Curve(self.kind, tuple(turned(each, angle) for each in self.points))

    def mirrored(self) -> "Curve":
        """In the x axis, and run backwards."""
        return Curve(self.kind, tuple((x, -y) for x, y in reversed(self.points)))

    def sampled(self) -> Sequence[Point]:
        if self.kind != "arc":
            return self.points
        centre, radius, start, sweep = self.circle()
        steps = math.ceil(abs(sweep) / _ARC_STEP)
        inner = (polar(radius, start + sweep * step / steps, centre) for step in range(1, steps))
        return [self.points[0], *inner, self.points[-1]]

    def circle(self) -> tuple[Point, float, float, float]:
        """An arc's centre, radius, starting angle and signed sweep."""
        first, middle, last = (complex(*each) for each in self.points)
        ratio = (last - first) / (middle - first)
        centre = first + (middle - first) * (ratio - abs(ratio) ** 2) / (2j * ratio.imag)
        start, end = (math.atan2((each - centre).imag, (each - centre).real) for each in (first, last))
        sweep = (end - start) % math.tau
        return (centre.real, centre.imag), abs(first - centre), start, sweep if ratio.imag > 0 else sweep - math.tau


class Outline(NamedTuple):
    """`curves` are repeated about the origin, as a gear's tooth is."""

    curves: tuple[Curve, ...]
    repeats: int = 1

    def all_curves(self) -> Iterator[Curve]:
        return (each.turned(math.tau * turn / self.repeats) for turn in range(self.repeats) for each in self.curves)

    def polygon(self) -> list[Point]:
        """Anticlockwise."""
        once = [complex(*point) for each in self.curves for point in each.sampled()[:-1]]
        turns = [cmath.rect(1, math.tau * turn / self.repeats) for turn in range(self.repeats)]
        points = [((point := each * turn).real, point.imag) for turn in turns for each in once]
        return points if self._moments()[0] > 0 else points[::-1]

    @property
    def area(self) -> float:
        return abs(self._moments()[0]) * self.repeats

    @property
    def swept_volume(self) -> float:
        """When it is turned about its y axis."""
        return math.tau * abs(self._moments()[1])

    def _moments(self) -> tuple[float, float]:
        edges = [(a[0] * b[1] - b[0] * a[1], a[0] + b[0]) for each in self.curves for a, b in pairwise(each.sampled())]
        return sum(cross for cross, _ in edges) / 2, sum(cross * width for cross, width in edges) / 6


def polar(radius: float, angle: float, centre: Point = (0, 0)) -> Point:
    return centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)


def turned(point: Point, angle: float) -> Point:
    cos, sin = math.cos(angle), math.sin(angle)
    return point[0] * cos - point[1] * sin, point[0] * sin + point[1] * cos


def arc(radius: float, start: float, end: float, centre: Point = (0, 0)) -> Curve:
    return Curve("arc", tuple(polar(radius, each, centre) for each in (start, (start + end) / 2, end)))


def outline(*pieces: Point | Curve) -> Outline:
    """Corners and curves in their order, with straight lines wherever there is a gap.

    >>> outline((0, 0), (4, 0), (4, 3)).area
    6.0
    """
    curves: list[Curve] = []
    for piece, following in pairwise((*pieces, pieces[0])):
        end = piece.points[-1] if isinstance(piece, Curve) else piece
        start = following.points[0] if isinstance(following, Curve) else following
        curves += [piece] if isinstance(piece, Curve) else []
        curves += [Curve("line", (end, start))] if math.dist(end, start) > 1e-7 else []
    return Outline(tuple(curves))


def rectangle(left: float, right: float, low: float, high: float) -> Outline:
    return outline((left, low), (right, low), (right, high), (left, high))


def slot(diameter: float, travel: float = 0, centre: Point = (0, 0)) -> Outline:
    """A circle, drawn out along x by `travel`."""
    (x, y), quarter = centre, math.pi / 2
    right, left = (x + travel / 2, y), (x - travel / 2, y)
    return outline(arc(diameter / 2, -quarter, quarter, right), arc(diameter / 2, quarter, 3 * quarter, left))


def circle(diameter: float, centre: Point = (0, 0)) -> Outline:
    return slot(diameter, 0, centre)


def keyed_bore(diameter: float, width: float, depth: float, count: int = 1) -> Outline:
    """The keyway points along y, and its corners are rounded."""
    half, top, corner = width / 2, diameter / 2 + depth, width / 16
    edge, quarter = math.asin(half / (diameter / 2)), math.pi / 2
    bore = arc(diameter / 2, quarter + edge, quarter + math.tau / count - edge)
    right, left = (half - corner, top - corner), (corner - half, top - corner)
    corners = arc(corner, 0, quarter, right), arc(corner, quarter, math.pi, left)
    whole = outline(polar(diameter / 2, quarter - edge), *corners, bore)
    return Outline(whole.curves[:-1], count) if count > 1 else whole


def flatted_bore(diameter: float, depth: float, count: int = 1) -> Outline:
    edge, quarter = math.acos(1 - 2 * depth / diameter), math.pi / 2
    flat = Curve("line", (polar(diameter / 2, quarter - edge), polar(diameter / 2, quarter + edge)))
    return Outline((flat, arc(diameter / 2, quarter + edge, quarter + math.tau / count - edge)), count)
