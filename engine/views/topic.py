"""What a report or a drawing is about, where a request may leave out its sizes or its duty."""

from typing import NamedTuple

from ..advice.results import Advice
from ..assessment import Assessment
from ..design.designer import Design, find_designs
from ..design.sizing import advice_with_sizes, leaves_sizes_out
from ..rating.model import Ratings
from ..rating.rater import find_ratings, leaves_duty_out


class Topic(NamedTuple):
    advice: Advice
    ratings: Ratings | None = None
    design: Design | None = None


def topic_of(assessment: Assessment, *, in_full: bool, material: str | None = None) -> Topic:
    """The same as on the screen. `in_full` adds firmness and remedies. With a `material`, nothing is filled in."""
    if not material and leaves_duty_out(assessment):
        ratings = find_ratings(assessment, firmness=in_full)
        return Topic(ratings.advice, ratings)
    if not material and leaves_sizes_out(assessment):
        found = find_designs(assessment, firmness=in_full)
        if found.designs or not in_full:  # The page draws a nearest miss, so its files are to be had too.
            return Topic(found.leading.advice, design=found.leading)
    return Topic(advice_with_sizes(assessment, remedies=in_full, firmness=in_full))
