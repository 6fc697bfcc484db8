"""The shear in a floor's beams, from their 45° tributary areas."""

import numpy as np

from rccheck_aci318.two_way.frames import Frame
from rccheck_concrete.flat_slab.grid import beside


def _area_to(x: np.ndarray, half_panel: np.ndarray) -> np.ndarray:
    """Of the triangle or trapezoid on one side of a beam, from the column's centre to x."""
    slope = np.minimum(x, half_panel)
    return slope * (x - slope / 2)


def beam_shears(frame: Frame, stem: np.ndarray, d: np.ndarray) -> np.ndarray:
    """By place in the span, line and span: d from each face, and nothing at midspan.

    A beam softer than α1·l2/l1 = 1 takes that share of the slab's load.
    """
    along, across = frame.way.along, frame.way.across
    half, sides = along.spans / 2, beside(across.spans[:, None] / 2)
    # A span under 5d is held to its shear at the face.
    inward = np.where(along.clear < 5 * frame.beams.depth[:, None], 0, d[:, None])
    x = np.minimum([along.reach[:-1] + inward, half + 0 * inward, along.reach[1:] + inward], half)
    area = sum(_area_to(half, side) - _area_to(x, side) for side in sides)
    beyond = across.edge * across.outer[:, None] * (half - x)
    return frame.stiffness * frame.wu * (area + beyond) + stem[:, None] * (half - x)
