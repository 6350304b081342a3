"""The product's own sentences, from knowledge/texts. The key `input.empty` is `empty` in input.yaml."""

import functools
from collections.abc import Iterable, Mapping
from typing import Any

import yaml

from .. import cache
from ..locations import KNOWLEDGE
from .text import Text, fill, fold, printable, show_exact

SAFE_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_QUOTED_LENGTH = 60


class Message:
    """A sentence and its details, not yet in a language."""

    __slots__ = ("details", "key")

    def __init__(self, key: str, /, **details: object) -> None:
        self.key = key
        self.details = details

    def render(self, lang: str) -> str:
        return say(self.key, lang, **self.details)

    def __repr__(self) -> str:
        return f"<{self.render('en')}>"


@functools.cache
def text_group(group: str) -> Mapping[str, Text]:
    content = (path := KNOWLEDGE / "texts" / f"{group}.yaml").read_bytes()
    # Under a name of its own, since `check` also reads the file as a mapping.
    return cache.of_file(path.with_suffix(".texts"), content, lambda: _texts_in(content))


def _texts_in(content: bytes) -> dict[str, Text]:
    """Straight from the parser's nodes: `yaml.load` takes three times as long."""
    document: Any = yaml.compose(content, SAFE_LOADER)
    entries = {key.value: {lang.value: text.value for lang, text in entry.value} for key, entry in document.value}
    return {key: Text(entry["en"], entry.get("de", entry["en"])) for key, entry in entries.items()}


def say(key: str, lang: str, /, **details: object) -> str:
    group, _, name = key.partition(".")
    template = text_group(group)[name].render(lang)
    if not details:
        return template
    for empty in [detail for detail, value in details.items() if value == ""]:
        template = template.replace(f" {{{empty}}}", "")
    return fill(template, lambda detail: _show(details[detail], lang))


def _show(detail: object, lang: str) -> str:
    if isinstance(detail, Text | Message):
        return detail.render(lang)
    if isinstance(detail, float):
        return show_exact(detail, lang)
    if isinstance(detail, list | tuple):
        return ", ".join(_show(each, lang) for each in detail)
    return str(detail)


def quoted(value: object) -> str:
    """The user's own words, short enough for one line of an error."""
    if isinstance(value, Mapping | list | tuple | set):
        return "{…}" if isinstance(value, Mapping) else "[…]"
    text = "…" if isinstance(value, int) and value.bit_length() > 256 else printable(" ".join(str(value).split()))
    return f'"{text[:_QUOTED_LENGTH]}…"' if len(text) > _QUOTED_LENGTH else f'"{text}"'


def closest(word: str, spellings: Mapping[str, str], cutoff: float = 0.7) -> str | None:
    """What the user probably meant. `spellings` maps folded spellings to names."""
    import difflib  # Only a mistake pays for it.

    found = difflib.get_close_matches(fold(word[:_QUOTED_LENGTH]), spellings, n=1, cutoff=cutoff)
    return spellings[found[0]] if found else None


def did_you_mean(word: object, names: Mapping[str, str] | Iterable[str]) -> Message | str:
    spellings = names if isinstance(names, Mapping) else {fold(name): name for name in names}
    guess = closest(word, spellings) if isinstance(word, str) else None
    return Message("input.did_you_mean", guess=guess) if guess else ""
