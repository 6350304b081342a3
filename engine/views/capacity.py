"""What every view says of ratings."""

from collections.abc import Iterator, Sequence

from ..diagnosis.old_part import ALIKE
from ..language.messages import say
from ..language.text import show_percent
from ..rating.model import Rating, Ratings
from ..trials.words import rough, show_life
from .old_part import Rows, cause_rows, replacement_rows
from .summary import Summary, first_sentence

Grid = tuple[list[str], list[list[str]]]
"""A header and its rows."""
_NONE = "–"


class Capacity:
    def __init__(self, found: Ratings) -> None:
        self.found = found
        self.advice = found.advice
        self.summary = Summary(found.advice)
        self.lang = found.advice.lang
        self.terms = found.advice.part.terms
        self.leader = next(iter(found.rated), None)

    def say(self, key: str, /, **details: object) -> str:
        return say(f"capacity.{key}", self.lang, **details)

    @property
    def headline(self) -> str:
        part = self.advice.part.label
        if not (leader := self.leader):
            return self.say("short_list" if self.found.short_list else "nothing", part=part)
        field, verdict = self.terms[leader.field].label, self.summary.word(leader.verdict)
        line = self.say("headline", part=part, name=leader.name, field=field, rating=leader.message, verdict=verdict)
        old = self.advice.replacement
        share = next((each.carries for each in old.comparisons if each.material == leader.material), 1) if old else 1
        if old and share and share * ALIKE <= 1:
            return self.say("less_than_the_old", headline=line, share=show_percent(share), name=old.name)
        return line

    @property
    def legend(self) -> str:
        return f"{self.say('legend')} {self.say('no_margin')}"

    @property
    def in_a_line(self) -> str:
        if leader := self.leader:
            return self.say("proposal", name=leader.name, field=self.terms[leader.field].label, rating=leader.message)
        return "; ".join(each.name for each in self.found.short_list[:3])

    def shown(self, field: str, value: float | None) -> str:
        return _NONE if value is None else self.terms[field].show(value, self.lang, exact=True)

    def set_by(self, rating: Rating) -> str:
        if term := self.terms.get(f"check.{rating.check}"):
            return term.label.render(self.lang)
        return self.say("a_rule" if rating.check else "nothing_limits")

    def answer(self, most: int = 3) -> Rows:
        """Under the headline. `most` bounds the causes and the comparisons."""
        leaders = [each.material for each in self.found.rated[:most]]
        old_part = [*cause_rows(self.advice, most), *replacement_rows(self.advice, leaders)]
        return [*old_part, *(self._about(self.leader) if self.leader else self._without_a_limit())]

    def _about(self, leader: Rating) -> Rows:
        summary, best = self.summary, self.advice.candidates[0]
        strongest = max(self.found.rated, key=lambda each: each.limit or 0)
        further = (
            self.say("further", name=self.terms[name].label, limit=self.shown(name, value))
            for name, value in leader.further.items()
        )
        taken = "; ".join(
            f"{self.terms[name].label.render(self.lang)} {self.shown(name, value)}"
            for name, value in self.found.assumed.items()
        )
        deciding = "; ".join(summary.deciding)
        return [
            (self.say("stated"), list(self._stated(leader))),
            (self.say("set_by"), [self.set_by(leader)]),
            (
                self._long_life_title,
                [self.shown(leader.field, leader.long_life_limit)] if leader.long_life_limit else [],
            ),
            (self.say("also"), list(further)),
            (summary.say("condition"), list(leader.conditions)),
            (summary.say("safety"), summary.spotlights(best).get("safety", [])),
            (summary.say("main_sizes"), list(filter(None, ["; ".join(summary.main_sizes(best))]))),
            (
                self.say("strongest"),
                [self._highest(strongest, leader)] if strongest.limit != leader.limit else [],
            ),
            (self.say("taken"), [self.say("taken_as_usual", values=taken)] if taken else []),
            (summary.say("assumed"), [deciding] if deciding else []),
        ]

    def _stated(self, leader: Rating) -> Iterator[str]:
        """A load of the request that the rating has replaced."""
        for name, value in self.found.request.items():
            details = {"name": self.terms[name].label, "value": self.terms[name].show(value, self.lang, exact=True)}
            if name == leader.field and leader.limit:
                yield self.say("stated_share", share=show_percent(value / leader.limit), **details)
            elif leader.request and name not in leader.request:
                yield self.say("set_aside", **details)

    @staticmethod
    def _highest(strongest: Rating, leader: Rating) -> str:
        own = [first_sentence(each) for each in strongest.conditions if each not in leader.conditions]
        return " ".join((f"{strongest.name}, {strongest.message}.", *own[:1]))

    @property
    def inputs(self) -> list[tuple[str, str, str]]:
        """Each field that was given, with its label and value."""
        terms, lang = self.terms, self.lang
        return [
            (name, terms[name].label.render(lang), terms[name].show(value, lang, exact=True))
            for name, value in self.found.request.items()
        ]

    def _without_a_limit(self) -> Rows:
        summary, needed = self.summary, [self.terms[each].label for each in self.found.needed]
        return [
            (summary.say("stop"), [each.message for each in summary.faults]),
            (summary.say("assumed"), ["; ".join(summary.assumed)] if summary.faults else []),
            (self.say("to_rate"), [self.say("give", names=needed)] if needed else []),
        ]

    @property
    def _long_life_title(self) -> str:
        return self.say("long_life", hours=rough(self.found.long_life or 1, self.lang))

    def table(self, most: int | None = None) -> Grid:
        """Without the columns that are empty throughout."""
        if not self.leader:
            rows = [[each.name, first_sentence(each.message)] for each in self.found.short_list[:most]]
            return [self.summary.say("material"), self.summary.say("condition")], rows
        header = [
            self.summary.say("material"),
            self.say("limit"),
            self.say("life"),
            self._long_life_title,
            self.say("set_by"),
        ]
        rows = [
            [
                each.name,
                self.shown(each.field, each.limit) + "*" * bool(each.conditions),
                show_life(each.life, self.lang) if each.life else _NONE,
                self.shown(each.field, each.long_life_limit),
                self.set_by(each),
            ]
            for each in self.found.rated[:most]
        ]
        filled = [place for place in range(len(header)) if any(row[place] != _NONE for row in rows)]
        return [header[place] for place in filled], [[row[place] for place in filled] for row in rows]

    @property
    def over_speed(self) -> Sequence[Rating]:
        return [each for each in self.found.rated if each.speeds]

    def speed_table(self, most: int | None = None) -> Grid:
        if not (rated := self.over_speed[:most]):
            return [], []
        speeds = (
            self.shown(self.found.speed_field, each.speed) if each.speed else self.say("rest")
            for each in rated[0].speeds
        )
        rows = [[each.name, *(self.shown(each.field, at.limit) for at in each.speeds)] for each in rated]
        return [self.summary.say("material"), *speeds], rows

    def ruled_out(self, most: int | None = None) -> list[str]:
        """The commonest reason first. What is never fit for the part is left out."""
        listed = {each.material for each in (*self.found.rated, *self.found.short_list)}
        faults = {each.message for each in self.summary.faults}
        groups: dict[str, list[str]] = {}
        for each in self.found.ratings:
            if each.material not in listed and each.message not in faults and not each.is_never_fit:
                groups.setdefault(first_sentence(each.message).rstrip("."), []).append(each.name)
        ordered = sorted(groups.items(), key=lambda group: -len(group[1]))
        return [f"{reason}: {'; '.join(names)}" for reason, names in ordered[:most]]
