"""Whole processes: start-up, batches, and memory over many advisories."""

import compileall
import multiprocessing
import os
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import polyadvisor
from polyadvisor import Advisor

from .advisories import matchers
from .timing import RUNS_OF_A_PROCESS, Figure, at_most, in_turns, over, ratios, spread
from .workload import requests, write_table

_COMMAND = str(Path(sys.executable).with_name("polyadvisor"))
_EXAMPLES = Path(__file__).parents[1] / "examples"
_ADVISORIES, _WARM_UP = 50_000, 5_000
_FLAT_MB = 2


def _run(words: list[str], **settings: str) -> float:
    """The process's peak memory, in MB."""
    process = subprocess.Popen(words, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, env=os.environ | settings)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise SystemExit(f"{words} ended with {process.returncode}")
    return usage.ru_maxrss / 1024


def compile_this_tree() -> None:
    """As pip does, and has done for pandas."""
    compileall.compile_dir(Path(polyadvisor.__file__).parent, quiet=1)


def start_up() -> Iterator[Figure]:
    compile_this_tree()
    commands = {path.stem: [_COMMAND, "advise", str(path)] for path in sorted(_EXAMPLES.glob("*.yaml"))}
    commands["pandas"] = [sys.executable, "-c", "import pandas"]
    rivals = {name: over([words], _run) for name, words in commands.items()}
    times = in_turns(
        rivals | {"uncached": over([commands["screw-nut"]], _run, POLYADVISOR_CACHE="")}, RUNS_OF_A_PROCESS
    )
    pandas, uncached = times.pop("pandas"), times.pop("uncached")
    slowest = max(times.values(), key=statistics.median)
    yield Figure("`polyadvisor advise`, the slowest example", spread(slowest, " ms", 1000))
    yield at_most("The same over `import pandas`", ratios(slowest, pandas), 0.8)
    yield at_most("The nut with the cache over without", ratios(times["screw-nut"], uncached), 0.75)


def _seconds_and_mb(source: Path) -> tuple[float, float]:
    start = time.perf_counter()
    megabytes = _run([_COMMAND, "batch", str(source), "-o", str(source.with_suffix(".xlsx"))])
    return time.perf_counter() - start, megabytes


def batches() -> Iterator[Figure]:
    """Ten small batches run beside the large one, so that both sizes meet the machine at the same speed."""
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(1) as beside:
        write_table(small := Path(folder, "small.csv"), list(requests(2_000)))
        write_table(large := Path(folder, "large.csv"), list(requests(20_000)))
        running = beside.submit(_seconds_and_mb, large)
        usual = statistics.mean(_seconds_and_mb(small)[0] for _ in range(10))
        seconds, megabytes = running.result()
    ratio = seconds / usual
    yield Figure("Batch of 20000 rows over 2000, CSV to Excel", f"{ratio:.3g}×", "≤ 11×", ratio <= 11)
    yield Figure("Peak memory of that batch", f"{megabytes:.0f} MB", "< 400 MB", megabytes < 400)


def _resident_mb() -> float:
    return int(Path("/proc/self/statm").read_text().split()[1]) * resource.getpagesize() / 2**20


def _memory_after_warm_up_and_end(matcher: str) -> tuple[float, float]:
    advisor = Advisor(matcher=matcher)
    over(requests(_WARM_UP, seed=2), advisor.advise)()
    warm = _resident_mb()
    over(requests(_ADVISORIES - _WARM_UP, seed=3), advisor.advise)()
    return warm, _resident_mb()


def memory() -> Iterator[Figure]:
    with multiprocessing.get_context("spawn").Pool(2, maxtasksperchild=1) as pool:
        results = pool.map(_memory_after_warm_up_and_end, matchers(), chunksize=1)
    for matcher, (warm, end) in zip(matchers(), results, strict=True):
        what = f"Memory after {_WARM_UP} and {_ADVISORIES} advisories, {matcher}"
        yield Figure(what, f"{warm:.1f} MB, {end:.1f} MB", f"< {_FLAT_MB} MB more", end - warm < _FLAT_MB)
