"""The torque and shear that a beam can carry together, for either kind and either theory."""

from collections.abc import Iterator

import numpy as np

from rccheck import Member, Picture, Text
from rccheck.dimensions import FORCE, MOMENT

TITLE = Text("Torque and shear together", "แรงบิดร่วมกับแรงเฉือน")
CONCRETE = Text("Concrete alone", "เฉพาะคอนกรีต")
WITH_HOOPS = Text("With the hoops", "รวมเหล็กปลอก")
THRESHOLD = Text("Torque that may be neglected", "โมเมนต์บิดที่ละเลยได้")
SECTION_LIMIT = Text("Same Tu/Vu, up to the section's limit", "Tu/Vu คงเดิม จนถึงขีดจำกัดของหน้าตัด")
DEMAND = Text("Demand", "แรงที่กระทำ")
_NEEDED = ("Vu", "Tu", "phi_v", "Vc", "Ts", "legs", "Av_s", "fyt_shear", "d", "T_threshold")

Curve = list[tuple[float, float]]


def interaction_pictures(member: Member) -> Iterator[Picture]:
    """One picture where the member has a torque, and all that its hoops' strength needs."""
    if not member.value("Tu") or any(member.value(name) is None for name in _NEEDED):
        return
    Vu, Tu = abs(member.value("Vu")), abs(member.value("Tu"))
    concrete, capacity = interaction_curves(member)
    picture = Picture(TITLE, x=("Vu", FORCE), y=("Tu", MOMENT))
    picture.line(capacity, "capacity", WITH_HOOPS)
    if concrete:
        picture.line(concrete, "steel", CONCRETE)
    threshold = member.value("T_threshold")
    picture.line([(0, threshold), (max(Vu, capacity[-1][0]), threshold)], "guide", THRESHOLD)
    if reach := _section_reach(member):
        picture.line([(0, 0), (Vu * reach, Tu * reach)], "demand", SECTION_LIMIT)
    checks = [c for c in member.checks if c.id in ("torsion.strength", "torsion.section")]
    verdicts = {check.verdict for check in checks}
    verdict = next((v for v in ("fail", "not_checked") if v in verdicts), "pass")
    style = Picture.style_of(verdict, max((check.ratio or 0 for check in checks), default=0))
    picture.dot((Vu, Tu), style, DEMAND)
    yield picture


def interaction_curves(member: Member) -> tuple[Curve, Curve]:
    """Pairs of design shear and torque: the concrete's, and those that just pass with the hoops."""
    phi, Vc, Ts, legs = map(member.value, ("phi_v", "Vc", "Ts", "legs"))
    Vs = member.value("Av_s") * member.value("fyt_shear") * member.value("d")
    outer = 2 / max(legs, 2)  # the share of the legs that can carry torque
    Tc0 = member.value("Tc0")
    if not Tc0 or not Vc:
        # The concrete carries no torque, and keeps all of its shear.
        corners = [(0, Ts), (Vc + Vs * (1 - outer), Ts), (Vc + Vs, 0)]
        return [], [(phi * V, phi * T) for V, T in corners]
    angles = np.linspace(np.pi / 2, 0, 91)
    V, T = phi * Vc * np.cos(angles), phi * Tc0 * np.sin(angles)
    # Along each ray, the hoops carry what lies beyond the concrete's ellipse.
    beyond = 1 + phi / np.maximum(V / Vs + outer * T / Ts, T / Ts) if Ts else 1
    return list(zip(V, T, strict=True)), list(zip(V * beyond, T * beyond, strict=True))


def _section_reach(member: Member) -> float | None:
    """How many times the demand reaches the limit on the section's size."""
    if Tu_max := member.value("Tu_max"):
        return Tu_max / abs(member.value("Tu"))
    stress, limit = member.value("v_combined"), member.value("v_limit")
    return limit / stress if stress and limit else None
