"""What stands around a token: its clause and sentence, a negation, and the thing that it is said of."""

import itertools
from collections.abc import Callable, Iterator, Sequence

from .tokens import Token

_NEGATION_REACH = 5
_WITHIN_A_DENIAL = {"link", "touches", "medium", "substance"}
"""What a denial runs through: "no contact with acid" denies the acid, but "must not fail in acid" does not."""
_CLOSING = 3
"""A German clause may end on its negation: then at most a verb and the stop follow."""
_OWNER_REACH = 4
_BESIDE = 1
"""So many words may stand between a thing and its size, apart from those that describe it."""
_DESCRIBING = {"filler", "diameter", "steel", "stainless", "hardened", "unhardened", "chromed", "aluminium"}


def _runs(tokens: Sequence[Token], is_last: Callable[[Token], bool]) -> Iterator[list[Token]]:
    run: list[Token] = []
    for token in tokens:
        run.append(token)
        if is_last(token):
            yield run
            run = []
    if run:
        yield run


def ends_a_clause(token: Token) -> bool:
    return "end" in token.tags or token.key in (",", ";")


def add_context(tokens: Sequence[Token], objects: Sequence[str]) -> None:
    _mark_earlier(tokens)
    for sentence in _runs(tokens, lambda each: "end" in each.tags):
        in_sentence: set[str] = {"question"} if sentence[-1].key == "?" else set()
        earlier: set[str] = set()
        for clause in _runs(sentence, lambda each: ends_a_clause(each) or "and" in each.tags):
            _mark_negations(clause)
            in_clause = {tag for each in clause if "negated" not in each.tags for tag in each.tags}
            in_sentence |= in_clause
            earlier = _mark_owners(clause, objects, earlier)
            for token in clause:
                token.clause, token.sentence = in_clause, in_sentence


def _mark_earlier(tokens: Sequence[Token]) -> None:
    earlier: frozenset[str] = frozenset()
    for token in tokens:
        token.earlier = earlier
        if not token.tags <= earlier:
            earlier |= token.tags


def _mark_negations(clause: Sequence[Token]) -> None:
    for place, token in enumerate(clause):
        is_no, follows = "no" in token.tags, "not_after" in token.tags
        closes = is_no and "german" in token.tags and place >= len(clause) - _CLOSING
        after = clause[place + 1 : place + 1 + _NEGATION_REACH] if is_no else ()
        before = clause[max(place - _NEGATION_REACH, 0) : place] if follows or closes else ()
        for each in (*before, *after):
            each.tags.add("negated")
        if not follows:
            _deny(after)


def _deny(tokens: Sequence[Token]) -> None:
    for token in tokens:
        token.tags.add("denied")
        if not token.tags & _WITHIN_A_DENIAL:
            break


def _mark_owners(clause: Sequence[Token], objects: Sequence[str], earlier: set[str]) -> set[str]:
    """`of_shaft` for "25 mm steel shaft" and "the shaft is 25 mm". An earlier clause's owner holds `loosely`."""
    owner, is_own, words_since = earlier, False, 0
    for place, token in enumerate(clause):
        if named := _owner_tags(token, objects):
            owner, is_own, words_since = named, True, 0
        elif token.is_figure and is_own and words_since <= _BESIDE:
            token.tags.add("by_owner")
        words_since += _BESIDE + 1 if token.is_figure else not (named or token.tags & _DESCRIBING)
        ahead = clause[place + 1 : place + 1 + _OWNER_REACH]
        nouns = list(itertools.takewhile(lambda each: "word" in each.tags and "link" not in each.tags, ahead))
        following = [tags for each in nouns if (tags := _owner_tags(each, objects))]
        if following and not named:
            token.tags |= following[-1] | {"before_owner"}
        else:
            token.tags |= (owner or {"of_nothing"}) | (set() if is_own else {"loosely"})
    return owner


def _owner_tags(token: Token, objects: Sequence[str]) -> set[str]:
    return next(({f"of_{each}"} for each in objects if each in token.tags), set())
