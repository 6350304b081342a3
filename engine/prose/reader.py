"""Finds the part, runs the patterns in their order, and keeps what the request's own parser accepts."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence

from .. import limits
from ..errors import input_error
from ..files.documents import read_mapping, yaml_files
from ..frozen import Frozen
from ..language.messages import say
from ..model.knowledge import Knowledge
from ..request.numbers import Notation
from ..request.parse import parse_request
from .context import add_context
from .model import Fact, Reading
from .patterns import Pattern, read_pattern
from .sheet import Sheet
from .tokens import Scanner, Token, with_neighbours
from .vocabulary import Vocabulary

_INVISIBLE = re.compile("\x1b\\[[0-9;]{0,20}m|[\u00ad\u200b-\u200d\u2060\ufeff]")
"""Colour codes, soft hyphens and spaces without width, which come with pasted text."""
_LEAST_SCORE = 2
_MOST_LISTED = 40


class Stage:
    """The patterns of one group. At each token, from the left, the first that fits is taken."""

    def __init__(self, patterns: Sequence[Pattern]) -> None:
        self.patterns = patterns
        self._starting: dict[str, list[int]] = defaultdict(list)
        for place, pattern in enumerate(patterns):
            for tag in pattern.first_tags:
                self._starting[tag].append(place)

    def starting_with(self, token: Token) -> Iterator[Pattern]:
        places = {place for tag in token.tags & self._starting.keys() for place in self._starting[tag]}
        return (self.patterns[place] for place in sorted(places))


class Reader:
    def __init__(self, knowledge: Knowledge) -> None:
        self._knowledge = knowledge
        folder = knowledge.data_folder / "prose"
        self.vocabulary = Vocabulary(folder)
        groups = (each.entry(name) for each in map(read_mapping, yaml_files(folder / "patterns")) for name in each)
        self.stages = [
            Stage([read_pattern(name, group.entry(name), knowledge.part_ids) for name in group]) for group in groups
        ]
        materials = (*knowledge.material_spellings, *knowledge.other_names)
        self._names = dict.fromkeys(knowledge.chart.spellings, "medium") | dict.fromkeys(materials, "material")

    def read(self, text: object, lang: str, part: str | None = None) -> Reading:
        """`part` settles the part, where that is known from elsewhere."""
        if not isinstance(text, str) or not text.strip():
            raise input_error("prose.no_text", "text")
        if len(text) > limits.TEXT_LENGTH:
            raise input_error("input.too_long", "text", limit=limits.TEXT_LENGTH)
        text = _INVISIBLE.sub("", unicodedata.normalize("NFC", text))
        tokens = Scanner(text, self.vocabulary, self._names).tokens()
        add_context(tokens, self.vocabulary.objects)
        whole = {tag for each in tokens if "negated" not in each.tags for tag in each.tags}
        found_id, cue = self._part(tokens, whole)
        stated = part and parse_request({"part": part}, self._knowledge, Notation()).part.id
        if not (part_id := stated or found_id):
            return Reading(Frozen({}), (), _unread(text, tokens), (), (say("prose.no_part", lang),))
        sheet = Sheet(text, tokens, self._knowledge.part(part_id), self._knowledge)
        newest_first = sorted(tokens, key=lambda each: "old" in each.clause)
        for stage in self.stages:
            for token in newest_first:
                for pattern in stage.starting_with(token):
                    if sheet.admits(pattern) and (match := pattern.match(tokens, token.place, whole)):
                        sheet.take(pattern, match)
            whole.update(tag for each in tokens if "role" in each.tags for tag in each.tags)
            sheet.put_in_order(self.vocabulary.settings.entry("ordered"))
        request = sheet.request(self.vocabulary.settings.entry("composed"))
        return Reading(
            Frozen(request),
            (Fact("part", text[cue.start : cue.end] if cue else "", "part"), *sheet.facts()),
            _unread(text, tokens),
            _unread(text, tokens, doubtful=True),
            tuple(say(f"prose.{key}", lang, words=words) for key, words in sheet.questions[:_MOST_LISTED]),
        )

    def _part(self, tokens: Sequence[Token], whole: set[str]) -> tuple[str | None, Token | None]:
        """The one whose cues weigh most, with the weightiest of them."""
        cues = self.vocabulary.settings.entry("parts")
        scores = {part: sum(weight for tag, weight in cues[part].items() if tag in whole) for part in cues}
        best = max(scores, key=scores.__getitem__)
        if scores[best] < _LEAST_SCORE:
            return None, None
        tag = max(whole.intersection(cues[best]), key=lambda each: (cues[best][each], each))
        return best, next(each for each in tokens if tag in each.tags)


def _unread(text: str, tokens: Sequence[Token], *, doubtful: bool = False) -> tuple[str, ...]:
    found: dict[str, None] = {}
    for token in tokens:
        counts = not doubtful if "foreign" in token.tags else token.tags & {"figure", "thread", "refused"}
        if counts and "taken" not in token.tags:
            found[with_neighbours(text, tokens, token)] = None
    return tuple(found)[: _MOST_LISTED if doubtful else None]
