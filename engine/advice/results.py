"""What the library returns: the records of model.py, which can also give their JSON."""

from dataclasses import dataclass

from .model import AdviceRecord, CalculationRecord
from .serialise import Json, advice_in_brief, advice_to_dict, calculation_to_dict


@dataclass(frozen=True, init=False, repr=False, eq=False)
class Advice(AdviceRecord):
    def to_dict(self, *, explain: bool = False, brief: bool = False) -> Json:
        """The JSON of docs/advice.md. `explain` adds each candidate's `steps`, and `brief` keeps only the winner's."""
        return advice_in_brief(self) if brief else advice_to_dict(self, explain=explain)


class Calculation(CalculationRecord):
    __slots__ = ()

    def to_dict(self) -> Json:
        return calculation_to_dict(self)
