"""What a reasoner remembers: the situations in which it met each stage, and the plans that led on from there.

Hundreds of requests share a few dozen plans, so most stages are neither matched nor planned again.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

from ..model.materials import Material
from ..model.terms import Facts
from .agenda import Agenda, Agendas
from .encoding import Coder
from .plan import Failure, Plan
from .planning import Planner
from .premises import Groundwork, Premises
from .program import Program
from .situation import Situation

_PLAN_SIZE = 8
"""A plan with its situation takes about as much memory as this many keys."""


class Junction:
    """A situation before a stage."""

    __slots__ = ("agendas", "by_agenda", "by_key", "situation", "stage")

    def __init__(self, stage: int, situation: Situation, agendas: Agendas) -> None:
        self.stage = stage
        self.situation = situation
        self.agendas = agendas
        self.by_key: dict[object, Route] = {}
        self.by_agenda: dict[tuple[Agenda, tuple[Failure, ...]], Route] = {}


class Route(NamedTuple):
    plan: Plan
    end: Junction
    agenda: Agenda
    failures: tuple[Failure, ...]


class Profile(NamedTuple):
    """A material, as the rules see it."""

    material: Material
    premises: Premises
    situation: Situation
    open_alternatives: list[int]
    """For each stage that runs once a material."""
    starts: dict[Junction, Junction]
    """By the end of the shared stages."""


class Routes:
    """It holds no value of any request. Threads that race for an entry make equal ones, so it needs no lock."""

    def __init__(self, program: Program) -> None:
        self._program = program
        self._groundwork = Groundwork(program.part, program.facts_read)
        self._planner = Planner(program)
        self._agendas: dict[object, Agendas] = {}
        self._junctions: dict[tuple[int, Situation], Junction] = {}
        self._coders: dict[frozenset[str], Coder] = {}
        self._requests: dict[object, tuple[Premises, Junction]] = {}
        self._profiles: dict[int, Profile] = {}
        self.size = 0

    def for_request(self, values: Mapping[str, Any]) -> tuple[Premises, Junction]:
        if (coder := self._coders.get(fields := frozenset(values))) is None:
            coder = self._coders[fields] = Coder(self._groundwork.tested, fields)
        if (start := self._requests.get(key := coder.key(fields, values))) is None:
            premises = self._groundwork.of_request(values)
            start = self._requests[key] = premises, self._junction(0, premises.situation(self._program.outlooks[0]))
            self.size += 4 * _PLAN_SIZE
        return start

    def profile(self, material: Material) -> Profile:
        if (profile := self._profiles.get(id(material))) is None:
            premises, program = self._groundwork.of_material(material), self._program
            situation = premises.situation(program.outlooks[len(program.shared)])
            alternatives = [each.material.standing(premises.facts, premises.gaps) for each in program.per_material]
            profile = self._profiles[id(material)] = Profile(material, premises, situation, alternatives, {})
            self.size += 4 * _PLAN_SIZE
        return profile

    def start(self, profile: Profile, shared: Junction) -> Junction:
        self.size += _PLAN_SIZE
        return profile.starts.setdefault(
            shared, self._junction(shared.stage, shared.situation.joined(profile.situation))
        )

    def find(self, junction: Junction, key: object, facts: Facts) -> Route:
        """For a key that is new at this junction."""
        self.size += 1
        return junction.by_key.setdefault(key, self._route(junction, junction.agendas.agenda(key, facts), ()))

    def detour(self, junction: Junction, route: Route, failure: Failure) -> Route:
        return self._route(junction, route.agenda, (*route.failures, failure))

    def _route(self, junction: Junction, agenda: Agenda, failures: tuple[Failure, ...]) -> Route:
        if (route := junction.by_agenda.get((agenda, failures))) is None:
            plan, after = self._planner.plan(junction.stage, agenda, junction.situation, failures)
            end = self._junction(junction.stage + 1, after)
            route = junction.by_agenda[agenda, failures] = Route(plan, end, agenda, failures)
            self.size += _PLAN_SIZE
        return route

    def _junction(self, stage: int, situation: Situation) -> Junction:
        if (junction := self._junctions.get((stage, situation))) is None:
            junction = self._junctions[stage, situation] = Junction(
                stage, situation, self._agendas_in(stage, situation)
            )
        return junction

    def _agendas_in(self, number: int, situation: Situation) -> Agendas:
        stage, outlook = self._program.stages[number], self._program.outlooks[number]
        known, unknown = outlook.known(situation), outlook.gaps(situation)
        tested = stage.builtin.encodings
        key = number, bytes(map(known.__contains__, tested)), bytes(map(unknown.__contains__, tested))
        if key not in self._agendas:
            self._agendas[key] = Agendas(stage, known, tested.keys() & unknown)
        return self._agendas[key]
