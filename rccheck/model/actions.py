"""What a table of forces hands to a kind, which turns it into its own inputs."""

import numpy as np
from attrs import frozen

_UNKNOWN = np.array([np.nan])


@frozen(eq=False)
class Actions:
    """A column each, in N and mm. Sagging and tension are positive, and NaN is not known."""

    factored: bool  # False under a ruleset that says `factored = false`
    moment: np.ndarray
    shear: np.ndarray
    torque: np.ndarray
    tension: np.ndarray
    # The weak-axis moment, over the greatest strong-axis moment anywhere in the same frame.
    weak_share: np.ndarray
    weak_moment: np.ndarray = _UNKNOWN
    weak_shear: np.ndarray = _UNKNOWN
    frame_length: np.ndarray = _UNKNOWN
    # How many of the frame's two ends have no moment, in any case.
    free_ends: np.ndarray = _UNKNOWN
