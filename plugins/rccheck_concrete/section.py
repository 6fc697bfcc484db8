"""A section at its flexural strength: a uniform stress block, and elastic-plastic steel."""

import numpy as np

from rccheck import Column

CRUSHING_STRAIN = 0.003
BLOCK_STRESS = 0.85  # of the concrete's strength


def steel_stress(strain: Column, fy: Column, Es: Column) -> Column:
    return np.clip(Es * strain, -fy, fy)


def _once(column: Column) -> Column:
    """A solver gets whole columns. Where one only repeats a single value, that is worked once."""
    return column[0] if getattr(column, "strides", None) == (0,) else column


def neutral_axis_depth(
    fc: Column,
    beta1: Column,
    b: Column,
    overhang: Column,
    hf: Column,
    As: Column,
    d: Column,
    As_c: Column,
    d_c: Column,
    fy: Column,
    Es: Column,
) -> Column:
    """The depth at which the forces balance, in closed form. It is 0 with no tension steel.

    The net compression rises with c. Its sign at each depth where a steel yields, or the block
    reaches the compression steel or leaves the flange, tells which side of it the answer lies on.
    With every regime so known, equilibrium is a quadratic in c.
    """
    fc, beta1, overhang, hf, fy = map(_once, (fc, beta1, overhang, hf, fy))
    block, crushing = BLOCK_STRESS * fc, Es * CRUSHING_STRAIN
    web, As_c = block * beta1 * b, As_c * (As > 0)
    flanged, doubly = np.any(overhang), np.any(As_c)

    def excess(c: Column, fs: Column = None, fs_c: Column = None) -> Column:
        """Compression less tension. A stress that is known at this depth is not worked again."""
        force = web * c - As * (np.clip(crushing * (d / c - 1), -np.inf, fy) if fs is None else fs)
        if flanged:
            force = force + block * overhang * np.minimum(beta1 * c, hf)
        if doubly:
            fs_c = steel_stress(CRUSHING_STRAIN * (1 - d_c / c), fy, Es) if fs_c is None else fs_c
            force = force + As_c * fs_c
        return force

    displaced = 0.0
    if doubly:
        # Displacing concrete is a step down, so there can be two roots. The deeper is the safer.
        displaced = block * As_c * (excess(d_c / beta1) < block * As_c)
    yields_at = crushing / (crushing + fy)
    elastic = As * (excess(yields_at * d, fs=fy) < displaced)
    A = web
    B = elastic * (crushing + fy) - As * fy - displaced
    C = elastic * crushing * d
    if flanged:
        in_web = excess(hf / beta1) < displaced
        A = A + block * beta1 * overhang * ~in_web
        B = B + block * overhang * hf * in_web
    if doubly:
        pulled = As_c * (excess(yields_at * d_c, fs_c=-fy) > displaced)
        pushed_at = d_c * (crushing / (crushing - fy))
        pushed = As_c * ((fy < crushing) & (excess(pushed_at, fs_c=fy) < displaced))
        between = (As_c - pulled - pushed) * crushing
        B = B + (pushed - pulled) * fy + between
        C = C + between * d_c
    return (np.sqrt(B * B + 4 * A * C) - B) / (2 * A)
