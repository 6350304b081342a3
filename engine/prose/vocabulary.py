"""The words and shapes that the reader knows, each under one or more tags."""

import functools
import re
from collections import defaultdict
from collections.abc import Mapping
from pathlib import Path

from ..files.documents import read_mapping, yaml_files
from ..language.text import fold

_SHORTEST_HALF = 3
_LINKS = ("", "s", "n", "en")
"""What German puts between the halves of a compound."""
_WORDS_KEPT = 20_000


class Vocabulary:
    def __init__(self, folder: Path) -> None:
        settings = read_mapping(folder / "reading.yaml").allow(
            "shapes",
            "dimensions",
            "not_units",
            "short_times",
            "unit_tags",
            "objects",
            "parts",
            "ordered",
            "composed",
            "any_case",
            "implied",
            "spelled",
        )
        self.settings = settings
        self.shapes = [
            (each.string("tag"), re.compile(each.allow("tag", "pattern", "example").string("pattern"), re.IGNORECASE))
            for each in settings.entries("shapes")
        ]
        self.dimensions: Mapping[str, str] = settings.entry("dimensions")
        self.not_units, self.short_times, self.any_case = (
            frozenset(settings.words(key)) for key in ("not_units", "short_times", "any_case")
        )
        self.unit_tags = {unit: tag for tag, units in settings.entry("unit_tags").items() for unit in units}
        self.implied = [(tag, set(some), set(none)) for tag, (some, none) in settings.entry("implied").items()]
        self.spelled: Mapping[str, int] = settings.entry("spelled")
        self.objects = settings.words("objects")
        self._phrases: dict[str, set[str]] = defaultdict(set)
        self._stems: list[tuple[re.Pattern[str], str]] = []
        for listed in map(read_mapping, yaml_files(folder / "words")):
            for tag in listed:
                self._add(tag, [word.strip() for word in listed.string(tag).split(",")])
        self.of_stems = functools.lru_cache(_WORDS_KEPT)(self._of_stems)

    def _add(self, tag: str, words: list[str]) -> None:
        """`*` stands for more letters, and `=` marks a word whose case counts."""
        for word in (each for each in words if "*" not in each):
            self._phrases[word if word[0] == "=" else fold(word) or word].add(tag)
        if stems := [".*".join(map(fold, each.split("*"))) for each in words if "*" in each]:
            self._stems.append((re.compile("|".join(stems)), tag))

    def of_phrase(self, key: str, written: str) -> set[str]:
        return self._phrases.get(key, set()) | self._phrases.get(f"={written}", set())

    def _of_stems(self, word: str) -> frozenset[str]:
        return frozenset(tag for stems, tag in self._stems if stems.fullmatch(word))

    def halves(self, word: str, is_name: Mapping[str, object]) -> tuple[str, str] | None:
        """Of a compound such as `Stahlwelle`, if both are known."""
        for place in range(_SHORTEST_HALF, len(word) - _SHORTEST_HALF + 1):
            if word[place:] in self._phrases:
                firsts = (word[:place].removesuffix(link) for link in _LINKS)
                if first := next((each for each in firsts if each in self._phrases or each in is_name), None):
                    return first, word[place:]
        return None
