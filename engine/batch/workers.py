"""Advising on rows in several processes, with the answers in order."""

import multiprocessing
import os
import signal
import threading
from collections import deque
from collections.abc import Iterable, Iterator
from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor
from pathlib import Path

from ..consultant import Consultant
from ..errors import input_error
from .enquiries import Enquiry
from .work import Answer, Task, in_lots

_TASKS_AHEAD_PER_WORKER = 3


def answers_in_parallel(advisor: Consultant, task: Task, enquiries: Iterable[Enquiry], jobs: int) -> Iterator[Answer]:
    try:
        yield from _from_a_pool(advisor, task, enquiries, jobs)
    except BrokenExecutor:
        raise input_error("batch.worker_died") from None


def _from_a_pool(advisor: Consultant, task: Task, enquiries: Iterable[Enquiry], jobs: int) -> Iterator[Answer]:
    running: deque[Future[list[Answer]]] = deque()
    context = multiprocessing.get_context("spawn")
    with ProcessPoolExecutor(jobs, context, _Worker.start, (advisor.catalogs, advisor.matcher)) as pool:
        for rows in in_lots(enquiries):
            running.append(pool.submit(_Worker.answer, task, rows))
            if len(running) >= jobs * _TASKS_AHEAD_PER_WORKER:
                yield from running.popleft().result()
        for future in running:
            yield from future.result()


class _Worker:
    """The one advisor of a worker process."""

    advisor: Consultant

    @classmethod
    def start(cls, catalogs: tuple[Path, ...], matcher: str) -> None:
        signal.signal(signal.SIGINT, signal.SIG_IGN)
        threading.Thread(target=cls._end_with_parent, daemon=True).start()
        cls.advisor = Consultant(catalogs, matcher=matcher)

    @staticmethod
    def _end_with_parent() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    @classmethod
    def answer(cls, task: Task, enquiries: list[Enquiry]) -> list[Answer]:
        return task.answers(cls.advisor, enquiries)
