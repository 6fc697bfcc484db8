"""What the ministerial regulations change, beside live loads."""

import numpy as np

from rccheck import Column, Quantity, clause
from rccheck.dimensions import NUMBER, STRESS
from rccheck_eit.working_stress.allowable import FC_ALLOW

PHI_F = Quantity("phi_f_legal", NUMBER, "φ_f,law", "φ for flexure, by the regulation", "ตัวคูณลดกำลังการดัดตามกฎกระทรวง")
PHI_C = Quantity(
    "phi_c_max",
    NUMBER,
    "φ_c,law",
    "φ where compression controls, by the regulation",
    "ตัวคูณลดกำลังเมื่อแรงอัดควบคุมตามกฎกระทรวง",
)
PHI_V = Quantity(
    "phi_v_legal",
    NUMBER,
    "φ_v,law",
    "φ for shear and torsion, by the regulation",
    "ตัวคูณลดกำลังแรงเฉือนและแรงบิดตามกฎกระทรวง",
)
FC = Quantity("fc_counted", STRESS, "f′_c,law", "Concrete strength that the regulation counts", "กำลังอัดที่กฎกระทรวงให้ใช้")
FY = Quantity("fy_counted", STRESS, "f_y,law", "Yield strength that the regulation counts", "กำลังครากที่กฎกระทรวงให้ใช้")
FYT = Quantity(
    "fyt_counted",
    STRESS,
    "f_yt,law",
    "Stirrup strength that the regulation counts",
    "กำลังครากของเหล็กปลอกที่กฎกระทรวงให้ใช้",
)

# These ask more of stronger materials, or ask what was bought, so they keep the real strength.
_REAL_FY = (
    "aci318.beyond_thickness_table",
    "aci318.min_depth",
    "aci318.real_yield",
    "aci318.thickness_table_row",
    "aci318.worst_panel_on_beams",
    "concrete.plain_steel_force",
    "eit.depth_factor_by_grade",
)
# Stiffness is no strength, so the cap does not reach it either.
_REAL_FC = (
    "aci318.min_concrete",
    "aci318.min_ratio_by_concrete",
    "aci318.min_stirrups_by_concrete",
    "aci318.torsion_prestress_factor",
    "aci318.tube_longitudinal",
    "aci318.unstressed_min_stirrups_by_concrete",
    "concrete.elastic_modulus",
    "concrete.rupture_modulus",
)


@clause(PHI_F, wherever="phi_f", replaces="phi_f", evidence="calculated")
def flexure_phi_by_control(quality_control: Column, phi_f: Column, *, phi_flexure_uncontrolled: Column) -> Column:
    return np.where(quality_control, phi_f, np.minimum(phi_f, phi_flexure_uncontrolled))


@clause(PHI_C, wherever="phi_f", when=lambda quality_control: ~quality_control, evidence="calculated")
def compression_phi_by_control(*, phi_compression_uncontrolled: Column) -> Column:
    return phi_compression_uncontrolled


@clause(PHI_V, wherever="phi_v", replaces="phi_v", evidence="calculated")
def shear_phi_by_control(quality_control: Column, phi_v: Column, *, phi_shear_uncontrolled: Column) -> Column:
    return np.where(quality_control, phi_v, np.minimum(phi_v, phi_shear_uncontrolled))


@clause(FC, wherever=("fc", "phi_f|phi_v"), replaces="fc", except_in=_REAL_FC)
def concrete_counted(fc: Column, *, fc_legal_cap: Column) -> Column:
    return np.minimum(fc, fc_legal_cap)


@clause(FY, wherever=("fy", "phi_f|phi_v"), replaces="fy", except_in=_REAL_FY)
def steel_counted(fy: Column, *, fy_legal_cap: Column) -> Column:
    return np.minimum(fy, fy_legal_cap)


@clause(FYT, wherever=("fyt", "phi_v"), replaces="fyt")
def stirrups_counted(fyt: Column, *, fy_legal_cap: Column) -> Column:
    return np.minimum(fyt, fy_legal_cap)


# Only working stress has fs_allow, so a strength edition is left alone.
@clause(FC_ALLOW, wherever=("fc", "fs_allow"), evidence="calculated")
def concrete_allowable_by_law(fc: Column, *, fc_allow_legal_share: Column, fc_allow_legal_cap: Column) -> Column:
    return np.minimum(fc_allow_legal_share * fc, fc_allow_legal_cap)
