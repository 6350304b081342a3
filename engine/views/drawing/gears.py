"""Each gear that is made of the material: its views, and its data table."""

import math

from ...geometry.gears import back_of, gear, tooth_band
from ...geometry.members import Member, members
from ...geometry.outlines import Point
from ...geometry.solids import Solid
from ...language.text import show_number
from .figures import Figure, data_table
from .view import Extent, View, both_halves

_BALL = 1.7
"""In modules."""
_MOST_PITCHES = 12
"""Of a longer rack, the teeth are shown again, larger."""


def draw_gears(sheet: Figure, _: Solid) -> None:
    for member in members(sheet.facts):
        data_table(sheet)
        (_rack if member.name == "rack" else _round)(sheet, member, gear(member, sheet.facts))
        _teeth(sheet, member)
        if member.is_own:
            _mesh(sheet)


def _round(sheet: Figure, member: Member, solid: Solid) -> None:
    assert solid.section
    band, body = tooth_band(member, sheet.facts), solid.section.polygon()
    extent = Extent.of(point for half in both_halves([*band, *body]) for point in half)
    side, plan = sheet.row(extent, Extent.of(solid.plan[0].polygon()), title=sheet.say(member.name))
    side.section(solid.section)
    for each in both_halves(band):
        side.face(each)
    plan.plan(solid.plan)
    pitch = sheet.facts["small_diameter"] if member.name == "worm" else 2 * member.teeth.radius
    plan.thin_circle(pitch)
    plan.diameter(pitch, 0, 8, f"Ø{sheet.size(pitch)}")
    if member.name == "ring":
        side.diameter(2 * extent.high, extent.right, 8, f"Ø{sheet.figure('rim_diameter')}")
        side.diameter(2 * band[1][0], 0, -6, f"Ø{sheet.size(2 * band[1][0])}")
        side.diameter(2 * band[0][0], 0, -13, f"Ø{sheet.size(2 * band[0][0])}")
    else:
        tip, half = 2 * member.teeth.tip, sheet.facts["outside_tolerance"] / 2
        side.diameter(tip, band[1][1], 8, f"Ø{sheet.size(tip - half)}–{sheet.size(tip + half)}")
        _seat(sheet, member, side, plan, body)
    if member.cone:
        _cones(sheet, member, side, band)
    else:
        side.across(0, member.width, extent.low, -6, sheet.size(member.width))
    if extent.right - extent.left > member.width or member.cone:
        side.across(extent.left, extent.right, 0, -12, sheet.size(extent.right - extent.left))


def _cones(sheet: Figure, member: Member, side: View, band: list[Point]) -> None:
    apex = sheet.facts["cone_distance"] * math.cos(member.cone)
    root, tip = (math.atan2(radius, apex - z) for radius, z in band[:2])
    sheet.note("cones", " / ".join(_angle(sheet, each) + "°" for each in (root, member.cone, tip)))
    sheet.note("to_the_apex", sheet.size(apex - side.extent.left))
    sheet.note("to_the_front", sheet.size(band[3][1] - side.extent.left))
    sheet.note("to_the_shoulder", sheet.size(back_of(member)[1] - side.extent.left))
    sheet.tabulate("cone_distance", "width")
    side.across(side.extent.left, band[1][1], side.extent.low, -6, sheet.size(band[1][1] - side.extent.left))


def _angle(sheet: Figure, radians: float) -> str:
    return show_number(math.degrees(radians), sheet.lang, 2).removesuffix("00").rstrip(".,")


def _seat(sheet: Figure, member: Member, side: View, plan: View, body: list[Point]) -> None:
    facts, back = sheet.facts, side.extent.left
    if member.bore is None:
        sheet.note("bore", sheet.say("to_suit"))
        return
    if facts["hub"] == "insert":
        sheet.note("bore", sheet.say("to_the_insert"))
    side.diameter(facts["bore_low"], back, -6, sheet.limits("bore"))
    if member.hub_length > member.width or member.cone:
        boss = 2 * max(radius for radius, z in body if math.isclose(z, back, abs_tol=1e-6))
        side.diameter(boss, back, -13, f"Ø{sheet.size(boss)}")
    top, times = Extent.of(member.bore.polygon()).high, f"{member.bore.repeats} × " * (member.bore.repeats > 1)
    if facts["hub"] == "key":
        side.box(back, max(z for radius, z in body if radius < top), facts["bore_low"] / 2, top)
        keyway = sheet.say("keyway", width=sheet.figure("key_width"), depth=sheet.figure("keyway_depth"))
        plan.leader((0, top), 4, times + keyway)
    elif facts["hub"] == "flat":
        across = facts["bore_low"] - facts["flat_depth"] * member.bore.repeats
        plan.leader((0, top), 4, sheet.say("across_the_flat", size=sheet.size(across)))
    sheet.note("shaft", f"Ø{sheet.figure('shaft_diameter')} h7, {sheet.shown('hub')}")


def _rack(sheet: Figure, member: Member, solid: Solid) -> None:
    corners, module = solid.plan[0].polygon(), member.teeth.module
    (side,) = sheet.row(Extent.of(corners), title=sheet.say("rack"))
    _, length, _, height = side.extent
    side.face(corners)
    side.across(0, length, 0, -6, sheet.size(length))
    side.upward(0, height, length, 8, sheet.size(height))
    pitch = math.pi * sheet.facts["transverse_module"]
    if length > _MOST_PITCHES * pitch:
        floor = min(y for _, y in corners if y > 0)
        end = [
            (0, 0),
            *sorted((x, y) for x, y in corners if y > 0 and x <= 4 * pitch),
            (4 * pitch, floor),
            (4 * pitch, 0),
        ]
        (side,) = sheet.row(Extent.of(end), title=sheet.say("teeth_in_detail"), tallest=50)
        side.face(end)
    side.axis(height - module)
    side.across(pitch / 2, 1.5 * pitch, height, 4, sheet.size(pitch, 3))
    side.upward(0, height - module, 0, -6, sheet.size(height - module))
    sheet.tabulate("width")


def _teeth(sheet: Figure, member: Member) -> None:
    teeth = member.teeth
    sheet.tabulate("normal_module", "diametral_pitch")
    if member.name != "rack":
        sheet.note("starts" if member.name == "worm" else "teeth", f"{teeth.number:g}")
    sheet.note("basic_rack", f"ISO 53 A, {_angle(sheet, teeth.normal_angle)}°")
    if teeth.shift:
        sheet.note("shift", show_number(teeth.shift, sheet.lang))
    if teeth.helix:
        hand = sheet.say("right" if teeth.helix > 0 else "left", angle=_angle(sheet, abs(teeth.helix)))
        sheet.note("lead_angle" if member.name == "worm" else "helix", hand)
    sheet.tabulate("quality")
    _gauge(sheet, member)


def _gauge(sheet: Figure, member: Member) -> None:
    """The size by which the teeth are checked, at both ends of their tolerance."""
    half = sheet.facts["tooth_tolerance"] / 2
    ends = [member.teeth._replace(thinning=member.teeth.thinning + each) for each in (half, -half)]
    over, span = member.teeth.span()
    if member.name == "ring":
        ball = round(_BALL * member.teeth.module, 1)
        label, sizes = sheet.say("between_balls", ball=sheet.size(ball)), [each.between_balls(ball) for each in ends]
    elif member.cone or member.name in ("rack", "worm") or span * abs(math.sin(member.teeth.helix)) > member.width:
        label, sizes = sheet.say("tooth_thickness"), [each.thickness for each in ends]
    else:
        label, sizes = sheet.say("span", count=over), [each.span()[1] for each in ends]
    sheet.table.append((label, "–".join(sheet.size(each, 3) for each in sizes)))


def _mesh(sheet: Figure) -> None:
    facts = sheet.facts
    mate = {"wheel": "small_teeth", "ring": "inner_teeth"}.get(facts["own_gear"], "large_teeth")
    if mate in facts:
        sheet.note("mating_teeth", sheet.figure(mate))
    if facts["kind"] == "worm":
        sheet.note("worm", f"Ø{sheet.size(facts['small_diameter'])}")
    if "centre_tolerance" in facts:
        sheet.note("centres", f"{sheet.size(facts['working_centres'], 3)} +{sheet.figure('centre_tolerance')}/0")
    sheet.tabulate("backlash", "backlash_source")
