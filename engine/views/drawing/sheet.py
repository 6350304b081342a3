"""The sheet: the views, their data, and a title block with the material and the conditions."""

import textwrap
from collections.abc import Callable
from html import escape

from ...advice.model import Candidate
from ...advice.results import Advice
from ...expert import Expert
from ...geometry.solids import Solid
from ...language.text import printable
from .canvas import INK
from .figures import WIDTH, Figure, data_table, scale_text
from .gears import draw_gears
from .joints import draw_press_fit, draw_snap_fit
from .sliding import draw_bearing, draw_nut
from .subject import subject_of

_VIEWS: dict[str, Callable[[Figure, Solid], None]] = {
    "bearing": draw_bearing,
    "screw_nut": draw_nut,
    "gear": draw_gears,
    "snap_fit": draw_snap_fit,
    "press_fit": draw_press_fit,
}
_SMALL, _LINE, _CHARACTERS = 2.8, 3.8, 122
_HATCH = (
    '<pattern id="hatch" width="1.6" height="1.6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">'
    f'<rect width="1.6" height="1.6" fill="#e4eef8" stroke="none"/>'
    f'<path d="M0.8 0V1.6" stroke="{INK}" stroke-width="0.13"/></pattern>'
)


def render_drawing(advice: Advice, advisor: Expert, candidate: Candidate | None = None) -> str | None:
    """None if there is nothing to make: no usable material, a bought part, or a section that has no view."""
    if (subject := subject_of(advice, advisor, candidate)) is None:
        return None
    candidate, trace, solids = subject
    sheet = Figure(advice.part, trace.facts, advice.lang)
    try:
        _VIEWS[advice.part.id](sheet, solids[0])
    except KeyError:  # A house catalogue may have switched off a rule that gives a size.
        return None
    if trace.facts.get("lubrication", "dry") != "dry":
        sheet.tabulate("lubrication", "lubricant")
    data_table(sheet)
    wording = advisor.rulebook(advice.part.id).wording(advice.lang)
    height = _title_block(sheet, candidate, [each.message for each in wording.findings(trace.objections, trace)])
    title = escape(printable(f"{advice.part.label.render(advice.lang)}: {candidate.name}"))
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" class="drawing" role="img" width="{WIDTH}mm" '
        f'height="{height:.1f}mm" viewBox="0 0 {WIDTH} {height:.1f}" font-family="Helvetica, Arial, sans-serif">'
        f"<title>{title}</title>{_HATCH}"
        f'<g fill="none" stroke="{INK}">'
        f'<rect x="0.3" y="0.3" width="{WIDTH - 0.6}" height="{height - 0.6:.1f}" '
        'fill="#fff" stroke-width="0.5"/>\n' + "\n".join(sheet.elements) + "\n</g></svg>\n"
    )


def _title_block(sheet: Figure, candidate: Candidate, conditions: list[str]) -> float:
    """Gives the sheet's height."""
    terms, facts, lang = sheet.part.terms, sheet.facts, sheet.lang
    kind = terms["kind"].show(facts["kind"], lang) if "kind" in facts else ""
    order_as = candidate.data.order_as.render(lang)
    scale, top = scale_text(sheet.scales[0], sheet.lang), sheet.bottom
    sheet.line((0, top), (WIDTH, top), width=0.5)
    sheet.text((2.5, top + 6), ", ".join(filter(None, (sheet.part.label.render(lang), kind))), size=3.6)
    sheet.text((WIDTH - 2.5, top + 6), candidate.name + f" ({order_as})" * bool(order_as), "end", size=4, bold=True)
    general = sheet.say("general", tolerance=sheet.figure("general_tolerance")) if "general_tolerance" in facts else ""
    notes = [sheet.say("sizes", scale=scale, unit=terms["general_tolerance"].show_unit(lang), general=general)]
    if candidate.quote and sheet.part.id != "snap_fit":  # A snap's blank is without the wall that carries it.
        notes[0] += f" {candidate.quote.description}."
    notes += [sheet.say("condition", text=each) for each in conditions]
    y = top + 8.5
    sheet.line((0, y), (WIDTH, y))
    for line in (each for note in (*notes, sheet.say("test_first")) for each in textwrap.wrap(note, _CHARACTERS)):
        y += _LINE
        sheet.text((2.5, y + 0.6), line, size=_SMALL)
    return y + 3.2
