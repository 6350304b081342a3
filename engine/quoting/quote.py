"""A blank's mass and material cost. Money comes only from the user's own prices."""

from collections.abc import Mapping
from typing import NamedTuple

from ..frozen import Frozen
from ..language.customary import conversion, is_customary
from ..language.messages import say, text_group
from ..language.text import PLACEHOLDER, show_number
from ..model.knowledge import Knowledge
from ..model.materials import Material, Price
from ..model.parts import Part
from ..model.terms import Facts
from .blanks import BlankChooser
from .cost import MakingCost
from .stock import Blank


class Quote(NamedTuple):
    form: str
    dimensions: Mapping[str, float]
    description: str
    mass: float | None
    """Of one blank, in kg."""
    quantity: int
    cost_per_part: float | None
    cost_per_lot: float | None
    currency: str | None
    price_source: str | None
    relative_index: float | None
    """Without the user's prices: the blank's cost against the same blank in POM."""
    message: str


class Quoter:
    def __init__(self, part: Part, knowledge: Knowledge) -> None:
        self._blanks = BlankChooser(part, knowledge)
        self._part_id = part.id
        self._terms = part.terms
        self._prices = knowledge.prices

    def making_cost(self, material: Material, facts: Facts) -> MakingCost:
        return self._blanks.workshop.cost(material, facts)

    def is_sold(self, material: Material, facts: Facts) -> bool:
        """Whether there is stock to cut it from, if it needs any."""
        blank = self._blanks.blank(material, facts) if _is_cut(material, facts) else None
        return blank is None or blank.is_sold

    def quote(self, material: Material, facts: Facts, lang: str) -> Quote | None:
        if material.value("bought"):
            return self._order(material, facts, lang)
        if _is_cut(material, facts):
            blank = self._blanks.blank(material, facts, inches=is_customary(lang))
            return blank and self._priced(blank, blank.volume, blank.form, material, facts, lang)
        from ..geometry.parts import solids_of  # Only a moulding or a print pays for it.

        envelope, solids = self._blanks.envelope(facts), solids_of(self._part_id, facts)
        if not (envelope and solids):
            return None
        return self._priced(envelope, solids[0].volume, _process(facts), material, facts, lang)

    def _order(self, material: Material, facts: Facts, lang: str) -> Quote | None:
        """A finished bearing has no blank, and no price by the kilogram."""
        key = f"order_{facts.get('kind')}"
        if key not in text_group("quote"):
            return None
        wanted = [name for name in PLACEHOLDER.findall(text_group("quote")[key].en) if name != "material"]
        if not all(name in facts for name in wanted):
            return None
        sizes = {name: self._terms[name].show(facts[name], lang, exact=True) for name in wanted}
        text = say(f"quote.{key}", lang, material=material.name, **sizes)
        dimensions = Frozen({name: facts[name] for name in wanted})
        return Quote(
            "bought", dimensions, text, None, facts.get("quantity", 1), None, None, None, None, None, f"{text}."
        )

    def _priced(self, blank: Blank, volume: float, form: str, material: Material, facts: Facts, lang: str) -> Quote:
        density, quantity = material.value("density"), facts.get("quantity", 1)
        mass = density and volume * density / 1e6
        price = mass and (self._prices.get((material.id, form)) or self._prices.get((material.id, "")))
        cost = mass * price.per_kg if price else 0.0
        index = None if price else _relative_index(material, self._blanks.reference)

        length, weight = conversion("mm", lang), conversion("kg", lang)
        sizes = {name: length(size) for name, size in blank.dimensions.items()}
        words = [say(f"quote.{form}", lang, unit=length.unit, **sizes)]
        if not blank.is_sold:
            words.append(say("quote.not_sold", lang))
        if mass:
            words.append(say("quote.mass", lang, mass=show_number(weight(mass), lang), unit=weight.unit))
        if price:
            words.append(
                say("quote.cost", lang, cost=_money(cost, price, lang), source=price.evidence.source.publisher)
            )
        if price and quantity > 1:
            words.append(say("quote.lot", lang, cost=_money(cost * quantity, price, lang), quantity=quantity))
        if index:
            words.append(say("quote.index", lang, index=show_number(index, lang)))
        return Quote(
            form=form,
            dimensions=Frozen(blank.dimensions),
            description=words[0],
            mass=mass and float(f"{mass:.6g}"),
            quantity=quantity,
            cost_per_part=float(f"{cost:.6g}") if price else None,
            cost_per_lot=round(cost * quantity, 2) if price else None,
            currency=price and price.currency,
            price_source=price and price.evidence.citation,
            relative_index=index,
            message=", ".join(words) + ".",
        )


def _process(facts: Facts) -> str:
    return "printed" if facts.get("is_printed") else str(facts.get("process", "machined"))


def _is_cut(material: Material, facts: Facts) -> bool:
    return bool(_process(facts) == "machined" or material.value("stock_only")) and not material.value("bought")


def _money(amount: float, price: Price, lang: str) -> str:
    return f"{show_number(amount, lang, decimals=2 if amount >= 0.1 else None)} {price.currency}".strip()


def _relative_index(material: Material, reference: Material) -> float | None:
    if not (price := material.relative_price) or not (density := material.value("density")):
        return None
    return float(f"{price * density / (reference.value('price') * reference.value('density')):.2g}")
