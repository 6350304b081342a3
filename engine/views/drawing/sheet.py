"""The sheet: the view, the data beside it, and a title block with the material and the conditions."""

import textwrap
from collections.abc import Callable
from html import escape

from ...advice.model import Candidate
from ...advice.results import Advice
from ...consultant import Consultant
from ...language.text import printable
from .canvas import INK
from .figures import Figure
from .gears import draw_gear
from .joints import draw_press_fit, draw_snap_fit
from .sliding import draw_bearing, draw_nut

_VIEWS: dict[str, Callable[[Figure], None]] = {
    "bearing": draw_bearing,
    "screw_nut": draw_nut,
    "gear": draw_gear,
    "snap_fit": draw_snap_fit,
    "press_fit": draw_press_fit,
}
_WIDTH, _VIEW_HEIGHT, _TABLE_LEFT = 178, 82, 116
_SMALL, _LINE, _CHARACTERS = 2.8, 3.8, 122
_HATCH = (
    '<pattern id="hatch" width="1.6" height="1.6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">'
    f'<rect width="1.6" height="1.6" fill="#e4eef8" stroke="none"/>'
    f'<path d="M0.8 0V1.6" stroke="{INK}" stroke-width="0.13"/></pattern>'
)


def render_drawing(advice: Advice, advisor: Consultant, candidate: Candidate | None = None) -> str | None:
    """None if there is nothing to make: no usable material, a bought part, or a section that has no view."""
    candidate = candidate or advice.best
    if candidate is None or not candidate.usable or candidate.data.value("bought") or advice.part.id not in _VIEWS:
        return None
    specialist = advisor.specialist(advice.part.id)
    reasoner = specialist.reasoner
    trace = reasoner.about_material(reasoner.about_request({**advice.request, "tolerances": True}), candidate.data)
    view = Figure(advice.part, trace.facts, advice.lang)
    try:
        _VIEWS[advice.part.id](view)
    except KeyError:
        return None
    conditions = [each.message for each in specialist.wording(advice.lang).findings(trace.objections, trace)]
    height = _title_block(view, candidate, conditions, max(_VIEW_HEIGHT, _data_table(view)))
    title = escape(printable(f"{advice.part.label.render(advice.lang)}: {candidate.name}"))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="drawing" role="img" width="{_WIDTH}mm" '
        f'height="{height:.1f}mm" viewBox="0 0 {_WIDTH} {height:.1f}" font-family="Helvetica, Arial, sans-serif">'
        f"<title>{title}</title>{_HATCH}"
        f'<g fill="none" stroke="{INK}">'
        f'<rect x="0.3" y="0.3" width="{_WIDTH - 0.6}" height="{height - 0.6:.1f}" '
        'fill="#fff" stroke-width="0.5"/>\n' + "\n".join(view.elements) + "\n</g></svg>\n"
    )


def _data_table(view: Figure) -> float:
    """Gives its lower edge."""
    y = 0.3
    for label, value in view.table:
        lines = 1 if len(label) + len(value) < 41 else 2
        view.text((_TABLE_LEFT + 1.5, y + 4.2), label, size=_SMALL)
        view.text((_WIDTH - 2, y + 4.2 + (lines - 1) * _LINE), value, "end", size=_SMALL, bold=True)
        y += 2.4 + lines * _LINE
        view.line((_TABLE_LEFT, y), (_WIDTH, y))
    view.line((_TABLE_LEFT, 0), (_TABLE_LEFT, y))
    return y


def _title_block(view: Figure, candidate: Candidate, conditions: list[str], top: float) -> float:
    """Gives the sheet's height."""
    terms, facts, lang = view.part.terms, view.facts, view.lang
    kind = terms["kind"].show(facts["kind"], lang) if "kind" in facts else ""
    order_as = candidate.data.order_as.render(lang)
    scale = f"{view.scale:g}:1" if view.scale >= 1 else f"1:{1 / view.scale:g}"
    view.line((0, top), (_WIDTH, top), width=0.5)
    view.text((2.5, top + 6), ", ".join(filter(None, (view.part.label.render(lang), kind))), size=3.6)
    view.text((_WIDTH - 2.5, top + 6), candidate.name + f" ({order_as})" * bool(order_as), "end", size=4, bold=True)
    general = view.say("general", tolerance=view.figure("general_tolerance")) if "general_tolerance" in facts else ""
    notes = [view.say("sizes", scale=scale, unit=terms["general_tolerance"].show_unit(lang), general=general)]
    if candidate.quote:
        notes[0] += f" {candidate.quote.description}."
    notes += [view.say("condition", text=each) for each in conditions]
    y = top + 8.5
    view.line((0, y), (_WIDTH, y))
    for line in (each for note in (*notes, view.say("test_first")) for each in textwrap.wrap(note, _CHARACTERS)):
        y += _LINE
        view.text((2.5, y + 0.6), line, size=_SMALL)
    return y + 3.2
