"""Where a Thai text's chapter on flexure is wrong. These values are by hand."""

import pytest
from support import member

from rccheck.testing import assert_values

THAI = {"b": "30 cm", "h": "50 cm", "cover": "4 cm", "fc": "240 ksc", "fy": "SD40", "stirrups": "RB9@0.20"}


def thai(ruleset="eit1008-38", /, **inputs):
    return member("beam", ruleset, THAI, **inputs)


def test_the_table_of_widths_is_not_for_4_cm_cover():
    # 2 × (4 + 0.9 + 1.9) + 5 × (2 + 2.5) = 36.1, and it prints 35.7
    found = thai(b="36 cm", bottom="6DB20")
    assert_values(found, {"b_min": "36.1 cm", "flexure.bar_spacing": "fail"})


def test_least_steel_of_sd30_is_not_that_of_sd40():
    # ρ = 3.6/900 = 0.004 would pass the printed 0.0035. As_req = 3.43 cm², so it is not waived.
    found = thai(b="20 cm", d="45 cm", As="3.6 cm2", fy="SD30", Mu="4 t-m")
    expected = {"rho_min": 14 / 3000, "flexure.strength": "pass", "flexure.min_steel": 4.2 / 3.6}
    assert_values(found, expected)


@pytest.mark.parametrize(
    ("ruleset", "fc", "rho_min"),
    [("eit1008-38", 350, 0.0035), ("aci318-08+mks", 306, 0.0035), ("aci318-08+mks", 350, 0.003742)],
)
def test_least_steel_rises_with_strong_concrete_from_318_08(ruleset, fc, rho_min):
    assert_values(thai(ruleset, fc=f"{fc} ksc", bottom="3DB20"), {"rho_min": rho_min}, 2e-4)


def test_answers_that_it_rounded_on_the_way():
    # 28274 × (45 − 4.62) = 11,417 kg-m, printed as 11,444
    found = thai(b="20 cm", d="45 cm", bottom="3-DB20", fc="180 ksc", fy="SD30")
    assert_values(found, {"Mn": "11417 kg-m"}, 1e-4)
    # 5202c² = 240332(42 − c), c = 26.64; 6120 × 15.36/26.64 = 3528, printed as 3,543
    assert_values(thai(d="42 cm", bottom="4DB25 / 4DB25"), {"fs": "3528 ksc"}, 5e-4)
