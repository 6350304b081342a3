"""What makes a function a formula: a name, typed parameters, and its equation for the report."""

from collections.abc import Callable, Mapping
from types import ModuleType
from typing import Any, NamedTuple, TypeVar

Column = Mapping[Any, Any]
"""A table's column or a material's curve: cells by row key, in ascending order where the keys are numbers."""
_MEDIA = (tuple[str, ...], tuple[str, ...] | None)

Function = TypeVar("Function", bound=Callable[..., Any])


class OutOfRange(ArithmeticError):
    """The formula does not hold for these inputs. Its result stays unknown, which is never a pass."""


class Formula(NamedTuple):
    name: str
    function: Callable[..., Any]
    equation: str
    """With `{parameter}` where the report puts a symbol or a number."""
    parameters: Mapping[str, str]
    returns: str


def formula(equation: str) -> Callable[[Function], Function]:
    def mark(function: Function) -> Function:
        function.__dict__["equation"] = equation
        return function

    return mark


def formulas_of(*modules: ModuleType) -> dict[str, Formula]:
    formulas: dict[str, Formula] = {}
    for module in modules:
        for name, function in vars(module).items():
            if hasattr(function, "equation") and function.__module__ == module.__name__:
                if name in formulas:
                    raise ValueError(f"two formulas are named {name}")
                kinds = {key: _kind(annotation) for key, annotation in function.__annotations__.items()}
                returns = kinds.pop("return")
                formulas[name] = Formula(name, function, function.equation, kinds, returns)
    return formulas


def _kind(annotation: object) -> str:
    if annotation in _MEDIA:
        return "Media"
    return "Column" if annotation == Column else getattr(annotation, "__name__", "Any")
