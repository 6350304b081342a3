"""This tree beside the baseline commit, on the same requests and the same materials."""

import compileall
import json
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from .advisories import matchers
from .processes import compile_this_tree
from .timing import RUNS, Figure, at_least, at_most, ratios, seconds, spread
from .workload import Request, requests, write_table

BASELINE = "2ad564c"
_ROOT = Path(__file__).parents[1]
_WARM_UP, _ADVISORIES, _ROWS = 100, 200, 800
_LIST_MATERIALS = """
import json, polyadvisor
print(json.dumps({part.id: list(part.materials) for part in polyadvisor.Advisor().knowledge.parts()}))
"""


def _install_baseline(folder: Path) -> Path:
    archive, tree, package = folder / "baseline.zip", folder / "tree", folder / "site" / "polyadvisor"
    subprocess.run(["git", "archive", "--output", archive, BASELINE], cwd=_ROOT, check=True)
    shutil.unpack_archive(archive, tree)
    shutil.move(tree / "engine", package)
    for name in ("cli", "examples", "knowledge", "rules"):
        shutil.move(tree / name, package)
    compileall.compile_dir(package, quiet=1)
    return package.parent


def _python(site: Path | None, *words: str | Path, given: object = None) -> bytes:
    environment = os.environ | ({"PYTHONPATH": str(site)} if site else {})
    return subprocess.run(
        [sys.executable, *words], input=json.dumps(given).encode(), env=environment, capture_output=True, check=True
    ).stdout


def beside_the_baseline() -> Iterator[Figure]:
    with tempfile.TemporaryDirectory() as name:
        site = _install_baseline(Path(name))
        compile_this_tree()
        materials = json.loads(_python(site, "-c", _LIST_MATERIALS))

        def workload(count: int, seed: int) -> list[Request]:
            return [each | {"materials": ", ".join(materials[each["part"]])} for each in requests(count, seed)]

        for matcher in matchers():
            probe = partial(_probe, matcher, [workload(_WARM_UP, 2), workload(_ADVISORIES, 3)])
            old, new = _in_pairs([(probe(site), probe(None)) for _ in range(RUNS)])
            yield Figure(f"Advisory with its winner read, {matcher}", spread(new, " ms", 1000))
            yield at_most(f"The same over {BASELINE}", ratios(new, old), 0.5)

        write_table(table := Path(name, "rows.csv"), workload(_ROWS, 4))
        old, new = _in_pairs([(_batch(table, site), _batch(table, None)) for _ in range(RUNS)])
        yield Figure("Batch to CSV, on one job", spread([_ROWS / each for each in new], " rows/s"))
        yield at_least(f"The same over {BASELINE}", ratios(old, new), 3)


def _in_pairs(pairs: list[tuple[float, float]]) -> tuple[list[float], list[float]]:
    return [old for old, _ in pairs], [new for _, new in pairs]


def _probe(matcher: str, given: object, site: Path | None) -> float:
    return float(_python(site, Path(__file__).with_name("probe.py"), matcher, given=given))


def _batch(table: Path, site: Path | None) -> float:
    (output := table.with_name("advice.csv")).unlink(missing_ok=True)
    return seconds(partial(_python, site, "-m", "polyadvisor.cli", "batch", table, "-o", output))
