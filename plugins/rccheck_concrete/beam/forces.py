"""A beam's actions from an analysis program's table of forces."""

from typing import Any

import numpy as np

from rccheck import Actions, Column, Text, exceeds, limit
from rccheck_concrete.beam.weak_axis import NEGLIGIBLE


def beam_actions(actions: Actions) -> dict[str, Any]:
    # Analysis programs count tension as positive, and Nu counts compression.
    found = {"M": actions.moment, "V": actions.shear, "T": actions.torque, "N": 0 - actions.tension}
    if actions.factored:
        inputs: dict[str, Any] = {f"{letter}u": column for letter, column in found.items()}
    else:
        inputs = {f"{letter}_dead": column for letter, column in found.items()}
        inputs |= {f"{letter}_live": 0.0 for letter in found} | {"live_in_dead": True}
    counts = exceeds(actions.weak_share, NEGLIGIBLE)
    return inputs | {
        "weak_share": actions.weak_share,
        "M_weak": np.where(counts, actions.weak_moment, np.nan) if counts.any() else np.nan,
        "V_weak": actions.weak_shear,
        "frame_length": actions.frame_length,
        "free_ends": actions.free_ends,
    }


def _together(live_in_dead: Column = False) -> Column:
    return live_in_dead > 0


@limit(
    "flexure",
    "shear",
    "torsion",
    when=_together,
    reason=Text(
        "Load factors need dead and live load apart. Give them apart, or give factored actions.",
        "ตัวคูณน้ำหนักบรรทุกต้องใช้แรงที่แยกส่วนคงที่และส่วนจร โปรดแยกแรง หรือระบุแรงประลัย",
    ),
    evidence="calculated",
)
def factors_on_loads_together(dead_factor: Column = 1.0, live_factor: Column = 1.0) -> Column:
    return (dead_factor != 1) | (live_factor > 1)


@limit(
    "delta_gross_dead",
    "delta_gross_live",
    when=_together,
    reason=Text(
        "To compute its deflection, give M_dead and M_live apart.", "โปรดแยก M_dead และ M_live เพื่อคำนวณการแอ่นตัว"
    ),
    evidence="calculated",
)
def deflection_of_loads_together(live_in_dead: Column) -> Column:
    return live_in_dead > 0
