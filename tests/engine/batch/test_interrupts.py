"""Ctrl-C. Each batch here is held at a known point or is far too long to finish, so no test looks at a clock."""

import os
import signal
import subprocess
import sys
from contextlib import suppress
from functools import partial
from pathlib import Path

import pytest
from support import COMMAND, ENVIRONMENT

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="needs process groups")
needs_two_cores = pytest.mark.skipif(os.cpu_count() < 2, reason="one core gets no workers")

HEADER, ROW = "part,load,speed,shaft_diameter,width", "bearing,30000,100,25,30"
# Python runs sitecustomize in every process, workers too. This one holds them where the test wants them.
HOLD = """
import os, sys, time

def hold(*_):
    os.write(2, b"held %d\\n" % os.getpid())
    while True:
        time.sleep(0.05)

def hold_at_import(name):
    sys.addaudithook(lambda event, details: event == "import" and details[0] == name and hold())

is_worker = "--multiprocessing-fork" in sys.argv
"""
IN_A_WORKERS_LOT = "if is_worker: from polyadvisor.batch.work import Task; Task.answers = hold"


@pytest.fixture
def start(tmp_path):
    """Starts a batch as a shell does, in a group of its own, over an earlier output."""
    started = []
    for name in ("site", "tmp", "work"):
        (tmp_path / name).mkdir()

    def start_batch(rows, output, jobs, hook="", sigint=signal.SIG_DFL):
        (tmp_path / "site/sitecustomize.py").write_text(HOLD + hook)
        (tmp_path / "work/in.csv").write_text("\n".join([HEADER, *rows]))
        if not (tmp_path / "work" / output).exists():
            (tmp_path / "work" / output).write_text("old")
        process = subprocess.Popen(
            [*COMMAND, "batch", "in.csv", "-o", output, "--remedies", "--jobs", str(jobs)],
            cwd=tmp_path / "work",
            env=ENVIRONMENT | {"PYTHONPATH": str(tmp_path / "site"), "TMPDIR": str(tmp_path / "tmp")},
            stderr=subprocess.PIPE,
            bufsize=0,
            process_group=0,
            preexec_fn=partial(signal.signal, signal.SIGINT, sigint),
        )
        started.append(process)
        return process

    yield start_batch
    for process in started:
        with process, suppress(ProcessLookupError):
            if process.returncode is None:
                os.killpg(process.pid, signal.SIGKILL)


def held(process):
    word, pid = process.stderr.readline().split()
    assert word == b"held"
    return int(pid)


def once_to_the_parent(process):
    process.send_signal(signal.SIGINT)


def once_from_a_terminal(process):
    os.killpg(process.pid, signal.SIGINT)


def again_and_again(process):
    for _ in range(1000):
        once_from_a_terminal(process)
        with suppress(subprocess.TimeoutExpired):
            process.wait(0.001)
            return


def assert_ends_cleanly(process, folder: Path, output):
    _, said = process.communicate(timeout=120)  # Ends only when the workers have let go of the pipe.
    assert (process.returncode, said.decode()) == (130, "")
    assert {path.name for path in (folder / "work").iterdir()} == {"in.csv", output}
    assert (folder / "work" / output).read_text() == "old" and not any((folder / "tmp").iterdir())


@pytest.mark.parametrize(
    ("output", "jobs", "interrupt"),
    [
        ("out.csv", 1, once_to_the_parent),
        ("out.xlsx", 1, again_and_again),
        ("out.xlsx", 2, once_from_a_terminal),
        ("out.jsonl", 2, again_and_again),
    ],
)
def test_amid_the_rows(start, tmp_path, output, jobs, interrupt):
    process = start(["wheel", *["bearing,1,1,25,30"] * 49, *[ROW] * 5_000], output, jobs)
    assert process.stderr.readline().startswith(b"Row 2")
    interrupt(process)
    assert_ends_cleanly(process, tmp_path, output)


@needs_two_cores
@pytest.mark.parametrize("interrupt", [once_to_the_parent, once_from_a_terminal, again_and_again])
@pytest.mark.parametrize("hook", ["if is_worker: hold()", IN_A_WORKERS_LOT], ids=["starting", "working"])
def test_no_worker_is_waited_for(start, tmp_path, hook, interrupt):
    process = start([ROW] * 500, "out.csv", 2, hook)
    workers = [held(process), held(process)]
    interrupt(process)
    assert_ends_cleanly(process, tmp_path, "out.csv")
    for pid in workers:
        with pytest.raises(ProcessLookupError):
            os.kill(pid, 0)


@pytest.mark.parametrize(
    "hook",
    ["hold_at_import('click')", "import zipfile; zipfile.ZipFile.write = hold", "os.fsync = hold"],
    ids=["starting", "zipping", "replacing"],
)
def test_before_and_after_the_rows(start, tmp_path, hook):
    held(process := start([ROW], "out.xlsx", 1, hook))
    again_and_again(process)
    assert_ends_cleanly(process, tmp_path, "out.xlsx")


def test_while_nobody_reads_the_pipe_that_is_the_output(start, tmp_path):
    os.mkfifo(pipe := tmp_path / "work/out.jsonl")
    process = start([ROW] * 10, pipe.name, 1)
    with pipe.open("rb", buffering=0) as stream:
        stream.read(1)
        once_from_a_terminal(process)
        assert process.wait(120) == 130


def test_a_background_job_goes_on(start):
    hook = "os.fsync = lambda _: os.kill(os.getpid(), 2)"
    assert start([ROW], "out.csv", 1, hook, signal.SIG_IGN).wait(120) == 0


@needs_two_cores
def test_a_worker_that_dies_ends_the_batch_with_a_message(start):
    process = start([ROW] * 500, "out.csv", 2, IN_A_WORKERS_LOT)
    os.kill([held(process), held(process)][0], signal.SIGKILL)
    assert process.communicate(timeout=120)[1].startswith(b"A worker process died") and process.returncode == 2


def test_even_if_a_library_swallows_it(start, tmp_path):
    hook = "def swallow(_):\n    try: hold()\n    except BaseException: time.sleep(600)\nos.fsync = swallow"
    held(process := start([ROW], "out.csv", 1, hook))
    once_to_the_parent(process)
    assert_ends_cleanly(process, tmp_path, "out.csv")
