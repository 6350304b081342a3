"""Runs under either tree: for each line of requests on standard input, prints the time that their advice takes."""

import json
import sys
import time
from typing import Any

from polyadvisor import Advisor, InputError


def advise_and_read(request: dict[str, Any], advisor: Advisor) -> object:
    try:
        best = advisor.advise(request).best
    except InputError as error:
        return error
    return best and (best.name, best.verdict, best.values, best.findings, best.checks, best.quote)


def main(matcher: str) -> None:
    advisor = Advisor(matcher=matcher)
    for part in advisor.knowledge.part_ids:
        advisor.specialist(part)
    for line in sys.stdin:
        requests, start = json.loads(line), time.perf_counter()
        for request in requests:
            advise_and_read(request, advisor)
        print(time.perf_counter() - start, flush=True)


if __name__ == "__main__":
    main(sys.argv[1])
