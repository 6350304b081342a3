"""The durable-rules matcher. docs/architecture.md lists the traps of version 2.0.28 and how each is met."""

import functools
import itertools
import json
import os
import threading
import weakref
from collections.abc import Iterator, Sequence
from typing import Any

import durable_rules_engine
from durable.engine import MessageNotHandledException, Ruleset

from ...model.conditions import Clause, Condition
from ...model.terms import Facts
from .encoding import MISSING, Encoding, encodings_for

# The engine fails beyond 64 conditions that match at one level, and beyond 255 properties in a fact.
_RULES_PER_RULESET = 48
_FACTS_PER_RULESET = 240
_IDENTITY = {"sid": 1, "id": 1}  # There is one fact at a time.
_IDENTITY_AS_JSON = json.dumps(_IDENTITY)
_ALWAYS = {"ready": 1}

Runs = tuple[tuple[str, tuple[int, int]], ...]
"""For each fact, the first and the last code that passes."""
Branches = dict[Runs, list[int]]
"""With the places of the conditions that have it. Many rules share one, and the engine gets it once."""


class DurableMatcher:
    def __init__(self, conditions: Sequence[Condition]) -> None:
        self._encodings = encodings_for(clause for condition in conditions for clause in condition.alternatives)
        self._branches: Branches = {}
        for place, condition in enumerate(conditions):
            for runs in (runs for clause in condition.alternatives for runs in _branches(clause, self._encodings)):
                self._branches.setdefault(runs, []).append(place)
        self._engine = self._start()

    def _start(self) -> tuple[int, threading.Lock, list["Partition"]]:
        return os.getpid(), threading.Lock(), [Partition(each, self._encodings) for each in _split(self._branches)]

    @property
    def partitions(self) -> list["Partition"]:
        return self._engine[2]

    def match(self, facts: Facts) -> list[int]:
        """The places of the conditions that hold, in ascending order."""
        if self._engine[0] != os.getpid():  # A fork may have copied a held lock and a half-matched fact.
            self._engine = self._start()
        _, lock, partitions = self._engine
        with lock:
            try:
                return sorted({place for each in partitions for place in each.fired_by(each.message(facts))})
            except BaseException:  # Ctrl-C must not leave a fact behind to answer the next request.
                self._engine = self._start()
                raise


@functools.lru_cache(maxsize=1024)
def _matcher_for(conditions: tuple[Condition, ...]) -> DurableMatcher:
    return DurableMatcher(conditions)


def shared_matcher(conditions: Sequence[Condition]) -> DurableMatcher:
    """The engine never frees a ruleset, so advisors share those that they have in common."""
    return _matcher_for(tuple(conditions))


class Partition:
    """One durable-rules ruleset, within the engine's limits."""

    def __init__(self, branches: Branches, encodings: dict[str, Encoding]) -> None:
        facts = dict.fromkeys(fact for runs in branches for fact, _ in runs)
        keys = {fact: f"f{number}" for number, fact in enumerate(facts)}
        self._columns = [(keys[fact], fact, {None: MISSING} | encodings[fact].codes, encodings[fact]) for fact in facts]
        self._places = {f"r{number}": places for number, places in enumerate(branches.values())}
        definition = {
            name: {"all": [{"m": _expression(runs, keys, encodings)}], "run": _no_action}
            for name, runs in zip(self._places, branches, strict=True)
        }
        self.ruleset = Ruleset("polyadvisor", None, definition)
        self._handle = self.ruleset._handle
        weakref.finalize(self, durable_rules_engine.delete_ruleset, self._handle).atexit = False

    def message(self, facts: Facts) -> dict[str, Any]:
        """Every fact is sent, a missing one as code 0, so that no rule needs `$nex`."""
        message = _IDENTITY | _ALWAYS
        for key, fact, codes, encoding in self._columns:
            value = facts.get(fact)
            message[key] = codes[value] if value in codes else encoding.code_between(value)
        return message

    def fired_by(self, message: dict[str, Any]) -> list[int]:
        try:
            state = self.ruleset.assert_fact(message)
        except MessageNotHandledException:
            return []
        places = [place for name in self._agenda(state) for place in self._places[name]]
        durable_rules_engine.retract_fact(self._handle, _IDENTITY_AS_JSON)  # `delete_state` can crash the process.
        return places

    def _agenda(self, state: int) -> Iterator[str]:
        """The rules that fired. `do_actions` would swallow errors, warn on Python 3.12 and give up after 10 s."""
        started = durable_rules_engine.start_action_for_state(self._handle, state)
        action = started and started[1]
        while action:
            yield action.split('"', 2)[1]  # {"r7": {…the whole fact…}}
            action = durable_rules_engine.complete_and_start_action(self._handle, state)


def _no_action(closure: object) -> None:
    """A ruleset must name an action. The chaining loop, not the engine, carries it out."""


def _branches(clause: Clause, encodings: dict[str, Encoding]) -> Iterator[Runs]:
    """The clause without `$or`, whose branches would count against the engine's limits unseen."""
    passing: dict[str, Sequence[int]] = {}
    for test in clause:
        codes = encodings[test.fact].passing(test)
        passing[test.fact] = [each for each in passing[test.fact] if each in codes] if test.fact in passing else codes
    return itertools.product(*[_runs(fact, passing[fact]) for fact in sorted(passing)])


def _runs(fact: str, codes: Sequence[int]) -> list[tuple[str, tuple[int, int]]]:
    """The `codes` ascend."""
    starts = [code for code in codes if code - 1 not in codes]
    ends = [code for code in codes if code + 1 not in codes]
    return [(fact, run) for run in zip(starts, ends, strict=True)]


def _expression(runs: Runs, keys: dict[str, str], encodings: dict[str, Encoding]) -> dict[str, Any]:
    tests: list[dict[str, Any]] = [_ALWAYS]
    for fact, (first, last) in runs:
        key = keys[fact]
        tests.append({key: first} if first == last else {"$gte": {key: first}})
        if first < last < encodings[fact].size - 1:
            tests.append({"$lte": {key: last}})
    return {"$and": tests} if runs else _ALWAYS


def _split(branches: Branches) -> Iterator[Branches]:
    batch: Branches = {}
    facts: set[str] = set()
    for runs, places in branches.items():
        if batch and (len(batch) == _RULES_PER_RULESET or len(facts.union(dict(runs))) > _FACTS_PER_RULESET):
            yield batch
            batch, facts = {}, set()
        batch[runs] = places
        facts.update(dict(runs))
    if batch:
        yield batch
