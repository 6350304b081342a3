"""How two materials compare, in words, from the data behind the criteria."""

from ..advice.model import Candidate
from ..advice.results import Advice
from ..language.messages import say, text_group

_NOTICEABLE = 0.02
"""Of a criterion's scale."""
_FRACTIONS = (2, 3, 4, 5, 10)
_MOST_POINTS = 3


def leads(candidate: Candidate, other: Candidate) -> list[str]:
    """The criteria on which it is ahead, the weightiest first. A rival without data is not beaten on it."""
    theirs = {each.criterion: each.rating for each in other.contributions}
    gaps = {
        each.criterion: each.weight * gap
        for each in candidate.contributions
        if each.rating is not None and (rating := theirs.get(each.criterion)) is not None
        if (gap := each.rating - rating) > _NOTICEABLE
    }
    return sorted(gaps, key=lambda criterion: -gaps[criterion])


def advantages(advice: Advice, candidate: Candidate, other: Candidate) -> str:
    """Such as `wears a third as fast and costs less`. Empty if it has none."""
    phrases = [_phrase(each, advice, candidate, other) for each in leads(candidate, other)[:_MOST_POINTS]]
    *first, last = phrases or [""]
    return say("design.and", advice.lang).join(filter(None, (", ".join(first), last)))


def _phrase(criterion: str, advice: Advice, candidate: Candidate, other: Candidate) -> str:
    own, theirs = (criterion == "wear" and each.chain.facts.get("mean_wear") for each in (candidate, other))
    if own and theirs and theirs / own > 1.75:
        times = min(_FRACTIONS, key=lambda each: abs(theirs / own - each))
        return say(f"comparison.wear_{times}", advice.lang)
    of_the_part = f"{criterion}_of_{advice.part.id}"
    return say(f"comparison.{of_the_part if of_the_part in text_group('comparison') else criterion}", advice.lang)
