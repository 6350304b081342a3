"""What a reasoner remembers: the situations in which it met each stage, and the plans that led on from there.

Hundreds of requests share a few dozen plans, so most stages are neither matched nor planned again.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

from ..model.materials import Material
from ..model.terms import Facts
from .agenda import Agenda, agenda_of
from .builtin import Gaps
from .encoding import Coder
from .planning import Failure, Plan, Planner
from .premises import Groundwork, Premises
from .program import Program
from .situation import Situation

_PLAN_SIZE = 16
"""A plan with its situation takes about as much memory as this many codes."""


class Junction(NamedTuple):
    """A situation before a stage."""

    stage: int
    situation: Situation
    gaps: Gaps
    coder: Coder
    by_codes: dict[object, "Route"]
    by_agenda: dict[tuple[Agenda, tuple[Failure, ...]], "Route"]


class Route(NamedTuple):
    plan: Plan
    end: Junction
    agenda: Agenda
    failures: tuple[Failure, ...]
    detours: dict[Failure, "Route"]


class Profile(NamedTuple):
    """A material, as the rules see it."""

    material: Material
    premises: Premises
    open_alternatives: list[int]
    """For each stage that runs once a material."""
    starts: dict[Situation, Junction]
    """By the situation that the shared stages leave."""


class Routes:
    """It holds no value of any request. Threads that race for an entry make equal ones, so it needs no lock."""

    def __init__(self, program: Program) -> None:
        self._program = program
        self._groundwork = Groundwork(program.part, program.facts_read)
        self._planner = Planner(frozenset(program.part.fields), program.field_order)
        self._junctions: dict[tuple[int, Situation], Junction] = {}
        self._coders: dict[frozenset[str], Coder] = {}
        self._requests: dict[object, tuple[Premises, Junction]] = {}
        self._profiles: dict[int, Profile] = {}
        self.size = 0

    def for_request(self, values: Mapping[str, Any]) -> tuple[Premises, Junction]:
        if (coder := self._coders.get(fields := frozenset(values))) is None:
            coder = self._coders[fields] = Coder(self._groundwork.tested, fields)
        key = coder.key(fields, values)
        if (start := self._requests.get(key)) is None:
            found = self._groundwork.of_request(values)
            start = self._requests[key] = found, self._junction(0, found.situation(self._program.outlooks[0]))
            self.size += _PLAN_SIZE
        return start

    def profile(self, material: Material) -> Profile:
        if (profile := self._profiles.get(id(material))) is None:
            found = self._groundwork.of_material(material)
            alternatives = [each.material.standing(found.facts, found.gaps) for each in self._program.per_material]
            profile = self._profiles[id(material)] = Profile(material, found, alternatives, {})
            self.size += _PLAN_SIZE
        return profile

    def start(self, profile: Profile, shared: Situation) -> Junction:
        stage = len(self._program.shared)
        situation = shared.joined(profile.premises.situation(self._program.outlooks[stage]))
        self.size += _PLAN_SIZE
        return profile.starts.setdefault(shared, self._junction(stage, situation))

    def find(self, junction: Junction, codes: object, facts: Facts) -> Route:
        """For codes that are new at this junction."""
        agenda = agenda_of(self._program.stages[junction.stage], facts, junction.gaps)
        self.size += 1
        return junction.by_codes.setdefault(codes, self._route(junction, agenda, ()))

    def detour(self, junction: Junction, route: Route, failure: Failure) -> Route:
        if failure not in route.detours:
            route.detours[failure] = self._route(junction, route.agenda, (*route.failures, failure))
        return route.detours[failure]

    def _route(self, junction: Junction, agenda: Agenda, failures: tuple[Failure, ...]) -> Route:
        if (route := junction.by_agenda.get((agenda, failures))) is None:
            stage = junction.stage + 1
            plan, after = self._planner.plan(agenda, junction.situation, failures, self._program.outlooks[stage])
            route = junction.by_agenda[agenda, failures] = Route(
                plan, self._junction(stage, after), agenda, failures, {}
            )
            self.size += _PLAN_SIZE
        return route

    def _junction(self, stage: int, situation: Situation) -> Junction:
        if (junction := self._junctions.get((stage, situation))) is None:
            stages = self._program.stages
            coder = Coder(stages[stage].changing if stage < len(stages) else {}, situation.known)
            junction = self._junctions[stage, situation] = Junction(
                stage, situation, dict(situation.gaps), coder, {}, {}
            )
        return junction
