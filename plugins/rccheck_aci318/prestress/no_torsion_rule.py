"""The editions that have no rule for torsion of a prestressed beam."""

import numpy as np
from attrs import evolve

from rccheck import Column, Text, limit, requirement
from rccheck.dimensions import MOMENT
from rccheck_aci318.prestress.concrete_shear import KIND
from rccheck_aci318.torsion.common import twisted
from rccheck_aci318.torsion.steel import STRENGTH


@requirement(evolve(STRENGTH, dimension=MOMENT), kinds=KIND, when=twisted, evidence="calculated")
def prestress_torque_unprovided(Tu: Column) -> tuple[Column, Column]:
    """The check that the limit below holds back. With no rule, there is no capacity to count."""
    return np.abs(Tu), 0.0


@limit(
    "torsion.strength",
    kinds=KIND,
    reason=Text(
        "This edition has no rule for torsion of a prestressed beam. Add one of the overlays"
        " zia-hsu, zia-mcgee and zia-hsu-pci, as in eit1008-38+zia-hsu.",
        "มาตรฐานนี้ไม่มีข้อกำหนดแรงบิดของคานอัดแรง โปรดเพิ่ม zia-hsu, zia-mcgee หรือ zia-hsu-pci เช่น eit1008-38+zia-hsu",
    ),
    evidence="calculated",
)
def prestress_torque_needs_overlay(Tu: Column) -> Column:
    return twisted(Tu)
