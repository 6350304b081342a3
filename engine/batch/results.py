"""One result as one row of a spreadsheet or of JSON Lines."""

import math
from typing import Any

from ..advice.model import Candidate
from ..advice.results import Advice
from ..design.designer import Designs
from ..errors import InputError
from ..rating.model import Ratings
from ..views.capacity import Capacity
from ..views.screen import design_line
from ..views.summary import Summary

Found = Designs | Ratings | None
"""What was sought for a request that leaves something out."""
COLUMNS = (
    "recommendation",
    "recommendation_name",
    "verdict",
    "score",
    "governing_check",
    "utilisation",
    "conditions",
    "runner_up",
    "blank",
    "blank_mass_kg",
    "cost_per_part",
    "cost_per_lot",
    "currency",
    "relative_cost",
    "reason",
    "proposal",
    "assumptions",
    "warnings",
    "error",
)


def row_to_dict(number: int, result: Advice | InputError, *, brief: bool = False) -> dict[str, Any]:
    if isinstance(result, InputError):
        return {"row": number, "error": str(result), "fields": list(result.fields)}
    return result.to_dict(brief=brief)


def error_line(error: InputError) -> str:
    return "; ".join(str(error).splitlines())


def result_row(result: Advice | InputError, found: Found = None) -> list[Any]:
    """In the order of `COLUMNS`."""
    cells = {"error": error_line(result)} if isinstance(result, InputError) else _cells(result)
    if isinstance(found, Ratings):
        cells |= {"proposal": Capacity(found).in_a_line}
    elif found:
        cells |= {"proposal": design_line(found.leading), "reason": found.obstacle}
    return [None if (cell := cells.get(column)) == "" else cell for column in COLUMNS]


def _cells(advice: Advice) -> dict[str, Any]:
    summary, best = Summary(advice), advice.best
    cells: dict[str, Any] = {
        "verdict": advice.candidates[0].verdict,
        "assumptions": "; ".join(summary.assumed),
        "warnings": " ".join(advice.warnings),
    }
    if best is None:
        return cells | _without_a_material(summary)
    cells |= {
        "recommendation": best.material,
        "recommendation_name": best.name,
        "score": round(best.score, 3),
        "conditions": " ".join(finding.message for finding in best.objections),
        "runner_up": advice.runner_up and advice.runner_up.material,
    }
    if (utilisation := best.glance.utilisation) is not None:
        cells |= {"governing_check": best.glance.check, "utilisation": round(utilisation, 3)}
    if quote := best.quote:
        cells |= {"blank": quote.description, "blank_mass_kg": quote.mass, "relative_cost": quote.relative_index}
        cells |= {"cost_per_part": quote.cost_per_part, "cost_per_lot": quote.cost_per_lot, "currency": quote.currency}
    return cells


def _without_a_material(summary: Summary) -> dict[str, str]:
    proposals = summary.sized or [(each, remedy) for each in summary.nearest_misses for remedy in each.remedies or ()]
    reasons = [fault.message for fault in summary.faults]
    reasons += (
        f"{label}: {' '.join(lines)}" for label, lines in summary.answer() if lines and label != summary.say("leading")
    )
    if not reasons and not proposals and (nearest := _least_utilised(summary)):
        reasons.append(f"{nearest.name}: {' '.join(summary.objections(nearest))}")
    return {
        "reason": " ".join(reasons) or summary.headline,
        "proposal": "; ".join(f"{candidate.name}: {remedy.message}" for candidate, remedy in proposals[:1]),
    }


def _least_utilised(summary: Summary) -> Candidate | None:
    checked = [each for each in summary.advice.candidates if each.glance.check or each.checks]
    checked.sort(key=lambda each: each.glance.utilisation or math.inf)
    return next(filter(summary.objections, checked), None)
