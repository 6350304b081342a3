"""A helical plastic wheel on a worm, shafts at right angles, after VDI 2736-3.

Lengths are in mm and angles in degrees. `worm` and `wheel` are pitch diameters, and `lead` is the worm's lead angle.
"""

import math

from .degrees import cos, involute, sin, tan
from .registry import OutOfRange, formula

_MOST_TEETH = 100
"""The tooth factor is fitted up to here. It rises with the teeth, so holding it is safe."""


@formula("asin({starts} · {module} / {outer})")
def worm_lead_angle(starts: float, module: float, outer: float) -> float:
    return math.degrees(math.asin(starts * module / outer))


@formula("{module} · cos(atan({starts} · {module} / {worm}))")
def normal_of_axial(module: float, starts: float, worm: float) -> float:
    """The normal module from the axial one.

    >>> round(normal_of_axial(2, 2, 20), 3)
    1.961
    """
    return module * math.cos(math.atan(starts * module / worm))


@formula("2 · {centres} − {module} · ({starts} · {ratio} / cos(γ, if {section} is normal) + 2 · {shift})")
def worm_for_centres(centres: float, module: float, section: str, starts: float, ratio: float, shift: float) -> float:
    """The worm that is left for a centre distance. With a normal module the wheel depends on it, a little.

    >>> round(worm_for_centres(50.2015, 2, "normal", 1, 40, 0), 2), worm_for_centres(50, 2, "axial", 1, 40, 0)
    (20.0, 20.0)
    """
    lead = 0.0
    for _ in range(30 if section == "normal" else 1):
        worm = 2 * centres - module * (starts * ratio / cos(lead) + 2 * shift)
        lead = worm_lead_angle(starts, module, worm)
    return worm


@formula("({worm} + {wheel}) / 2 + {shift} · {module}")
def worm_centres(worm: float, wheel: float, shift: float, module: float) -> float:
    return (worm + wheel) / 2 + shift * module


@formula("atan({friction})")
def friction_angle(friction: float) -> float:
    return math.degrees(math.atan(friction))


@formula("(1 / {efficiency} − 1) / {friction}")
def worm_loss_factor(efficiency: float, friction: float) -> float:
    """The loss for each unit of friction and of power at the wheel. It takes the place of a rolling pair's H_V."""
    return (1 / efficiency - 1) / friction


@formula("min({width}, √(({worm} + 2 · {module})² − ({worm} − 2 · {module})²))")
def worm_contact_width(width: float, worm: float, module: float) -> float:
    """The worm's tip circle reaches no further across the wheel.

    >>> worm_contact_width(16, 20, 2), round(worm_contact_width(30, 20, 2), 1)
    (16, 17.9)
    """
    return min(width, math.sqrt(8 * worm * module))


def _path_to_tip(teeth: float, diameter: float, addendum: float, module: float, helix: float, angle: float) -> float:
    """One gear's part of the path of contact, in the normal section."""
    across = math.sqrt(1 - (sin(helix) * cos(angle)) ** 2)
    base = teeth * module * cos(angle) / across
    return (math.sqrt((diameter + 2 * addendum) ** 2 - base**2) - math.sqrt(diameter**2 - base**2)) / (2 * across)


@formula("ε_n({starts}, {teeth}, {module}, {lead}, {angle}, {shift})")
def normal_contact_ratio(starts: float, teeth: float, module: float, lead: float, angle: float, shift: float) -> float:
    """
    >>> round(normal_contact_ratio(1, 40, 2, 5.739, 20, 0), 2)
    1.84
    """
    on_worm = _path_to_tip(starts, starts * module / sin(lead), (1 - shift) * module, module, 90 - lead, angle)
    on_wheel = _path_to_tip(teeth, teeth * module / cos(lead), (1 + shift) * module, module, lead, angle)
    return (on_worm + on_wheel) / (math.pi * module * cos(angle))


@formula("s_τ({teeth}, {module}, {lead}, {angle}, {shift})")
def sheared_thickness(teeth: float, module: float, lead: float, angle: float, shift: float) -> float:
    """The mean thickness of a wheel's tooth along the worm's tip circle, where it shears off."""
    diameter, transverse = teeth * module / cos(lead), math.atan(tan(angle) / cos(lead))
    base, at_pitch = diameter * math.cos(transverse), module / cos(lead) * (math.pi / 2 + 2 * shift * tan(angle))

    def thickness(at: float) -> float:
        return at * (at_pitch / diameter + involute(transverse) - involute(math.acos(base / at)))

    deepest = diameter - 2 * module * (1 - shift)
    is_undercut = shift < 1 - teeth * math.sin(transverse) ** 2 / (2 * cos(lead))
    at_root = at_pitch if deepest < base or is_undercut else thickness(deepest)
    return (4 * at_root + thickness(diameter + 2 * module * (1 + shift))) / 5


@formula("{shock} · {force} / (max(1, floor({overlap})) · {width} · {thickness})")
def root_shear(shock: float, force: float, overlap: float, width: float, thickness: float) -> float:
    """Only whole teeth count, so it doubles where the contact ratio falls below two."""
    return shock * force / (max(1, math.floor(overlap)) * width * thickness)


@formula("{shock} · {force} · cos({lead}) / (π · K_z({teeth}) · {module} · √(({worm} + 2 · {module})² − {worm}²))")
def load_figure(shock: float, force: float, lead: float, teeth: float, module: float, worm: float) -> float:
    """C, in MPa.

    >>> round(load_figure(1, 248.7, 5.739, 40, 2, 20), 2)
    2.59
    """
    count = min(teeth, _MOST_TEETH)
    factor = 1.8974e-6 * count**3 - 5.0262e-4 * count**2 + 0.049159 * count - 0.1385
    if factor <= 0:
        raise OutOfRange
    return shock * force * cos(lead) / (math.pi * factor * module * math.sqrt((worm + 2 * module) ** 2 - worm**2))


@formula("{limit} · min(1, {fastest} / {speed}) · min(1, {lubricated} / {friction})")
def at_equal_friction_power(limit: float, fastest: float, speed: float, lubricated: float, friction: float) -> float:
    """A limit that is known up to one sliding speed and friction, lowered so that more of either makes no more heat."""
    return limit * min(1, fastest / speed) * min(1, lubricated / friction)
