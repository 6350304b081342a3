"""This tree beside the baseline commit, on the same requests, each with its own default materials."""

import compileall
import json
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from subprocess import DEVNULL, PIPE

from .advisories import matchers
from .processes import compile_this_tree
from .timing import RUNS, RUNS_OF_A_PROCESS, Figure, at_most, ratios, spread
from .workload import Request, requests, write_table

BASELINE = "8bebf03"
_ROOT = Path(__file__).parents[1]
_WARM_UP, _ADVISORIES, _ROWS = 100, 200, 800
_A_TURN, _SECONDS_A_TURN = 20, 0.1


def _install_baseline(folder: Path) -> Path:
    archive, tree, package = folder / "baseline.zip", folder / "tree", folder / "site" / "polyadvisor"
    subprocess.run(["git", "archive", "--output", archive, BASELINE], cwd=_ROOT, check=True)
    shutil.unpack_archive(archive, tree)
    shutil.move(tree / "engine", package)
    for name in ("cli", "examples", "knowledge", "rules", "web"):
        shutil.move(tree / name, package)
    compileall.compile_dir(package, quiet=1)
    return package.parent


def _start(site: Path | None, *words: str | Path, quiet: bool = False, **settings: str) -> subprocess.Popen[str]:
    environment = os.environ | settings | ({"PYTHONPATH": str(site)} if site else {})
    return subprocess.Popen(
        [sys.executable, *words], stdin=PIPE, stdout=PIPE, stderr=DEVNULL if quiet else None, env=environment, text=True
    )


def beside_the_baseline() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as name:
        site = _install_baseline(Path(name))
        compile_this_tree()
        kinds = {"like": (list(requests(_WARM_UP, 2)), list(requests(_ADVISORIES, 3))), "unlike": ([], _unlike(site))}
        for kind, workload in kinds.items():
            for matcher in matchers():
                old, new = map(list, zip(*(_advisories(site, matcher, *workload) for _ in range(RUNS)), strict=True))
                yield Figure(f"Advisory among {kind} requests, {matcher}", spread(new, " ms", 1000))
                yield at_most(f"The same over {BASELINE}", ratios(new, old), 1.5)

        write_table(table := Path(name, "rows.csv"), list(requests(_ROWS, 4)))
        _batches(site, table)  # It fills both caches.
        old, new = map(list, zip(*(_batches(site, table) for _ in range(RUNS_OF_A_PROCESS)), strict=True))
        yield Figure("A batch row, to CSV on one job", spread(new, " ms", 1000 / _ROWS))
        yield at_most(f"The same over {BASELINE}", ratios(new, old), 1.5)


def _unlike(site: Path) -> list[Request]:
    """The baseline's own examples of its rules, each of which is there to differ from the others."""
    found: list[Request] = json.loads(_start(site, Path(__file__).with_name("unlike.py")).communicate()[0])
    return found


def _advisories(site: Path, matcher: str, warm_up: list[Request], timed: list[Request]) -> list[float]:
    """The mean of the baseline and of this tree. They take turns, so that both meet the machine at the same speed."""
    probes = [_start(each, Path(__file__).with_name("probe.py"), matcher) for each in (site, None)]

    def turn(some: list[Request]) -> Iterator[float]:
        for probe in probes:
            print(json.dumps(some), file=probe.stdin, flush=True)
            yield float(probe.stdout.readline() if probe.stdout else "")

    list(turn(warm_up))
    turns = [list(turn(timed[first : first + _A_TURN])) for first in range(0, len(timed), _A_TURN)]
    for probe in probes:
        probe.communicate()
    return [sum(each) / len(timed) for each in zip(*turns, strict=True)]


def _batches(site: Path, table: Path) -> list[float]:
    """The processor time of the baseline and of this tree, each with a cache of its own. They take turns too."""
    running, times = {}, {}
    for name, tree in (("old", site), ("new", None)):
        (output := table.with_name(f"{name}.csv")).unlink(missing_ok=True)
        words = "-m", "polyadvisor.cli", "batch", table, "-o", output
        running[name] = _start(tree, *words, quiet=True, POLYADVISOR_CACHE=str(table.with_name(name)))
        running[name].send_signal(signal.SIGSTOP)
    while waiting := [name for name in running if name not in times]:
        for name in waiting:
            os.kill(pid := running[name].pid, signal.SIGCONT)
            time.sleep(_SECONDS_A_TURN)
            os.kill(pid, signal.SIGSTOP)
            ended, status, usage = os.wait4(pid, os.WNOHANG)
            if status:
                raise SystemExit(f"The {name} batch failed.")
            if ended:
                times[name] = usage.ru_utime + usage.ru_stime
    return [times["old"], times["new"]]
