"""What the two ministerial regulations change in an edition."""

from constants.codes import KSC, under
from constants.samples import AS, BEAM, FC, FY, ROOT, SERVICE_BEAM, B, D


def nominal_moment(fc, fy):
    return AS * fy * (D - AS * fy / (1.7 * fc * B))


@under("eit1008-38+th-2527")
def test_2527_in_strength_design(code):
    expected = {"Mu": 1.7 * 50e6 + 2.0 * 20e6, "Mn": nominal_moment(150 * KSC, 4000 * KSC)}
    SERVICE_BEAM.holds(code, ({"M_live": 20e6, "fy": "SD50"}, expected))


@under("eit1007-34+th-2527")
def test_2527_in_working_stress(code):
    SERVICE_BEAM.holds(
        code, ({"fc": 160 * KSC}, {"fc_allow": 0.375 * 160 * KSC}), ({"fc": 240 * KSC}, {"fc_allow": 65 * KSC})
    )


@under("aci318-19+th-2566")
def test_2566_load_factors(code):
    SERVICE_BEAM.holds(code, ({"M_live": 20e6}, {"Mu": 1.4 * 50e6 + 1.7 * 20e6}))


@under("eit1008-38+th-2566")
def test_2566_lowers_phi_without_quality_control(code):
    Mn, Vc = nominal_moment(FC, FY), code.root(2, 0.17, 0.53) * ROOT * B * D
    BEAM.holds(
        code,
        ({"quality_control": True}, {"phiMn": 0.90 * Mn, "phiVc": 0.85 * Vc}),
        ({"quality_control": False}, {"phiMn": 0.75 * Mn, "phiVc": 0.70 * Vc}),
    )
