"""Timing on a machine whose speed wanders: rivals take turns, and ratios are taken within a run."""

import statistics
import time
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

RUNS, RUNS_OF_A_PROCESS = 5, 15
"""Whole processes scatter more."""
Runs = list[float]


class Figure(NamedTuple):
    what: str
    measured: str
    target: str = ""
    met: bool | None = None


def seconds(action: Callable[[], object]) -> float:
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def in_turns(rivals: Mapping[str, Callable[[], object]], count: int = RUNS) -> dict[str, Runs]:
    """In seconds, after a run that warms up."""
    runs = [{name: seconds(action) for name, action in rivals.items()} for _ in range(count + 1)]
    return {name: [run[name] for run in runs[1:]] for name in rivals}


def over(items: Iterable[Any], action: Callable[..., object], **options: object) -> Callable[[], None]:
    def run() -> None:
        for item in items:
            action(item, **options)

    return run


def ratios(above: Runs, below: Runs) -> Runs:
    return [one / other for one, other in zip(above, below, strict=True)]


def spread(runs: Sequence[float], unit: str = "×", scale: float = 1) -> str:
    """The median, and the range."""
    median, low, high = (f"{each(runs) * scale:.3g}" for each in (statistics.median, min, max))
    return f"{median}{unit} ({low} to {high})"


def at_most(what: str, runs: Runs, limit: float) -> Figure:
    return Figure(what, spread(runs), f"≤ {limit:g}×", statistics.median(runs) <= limit)
