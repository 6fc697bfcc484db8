"""An elastic section: gross, or cracked with its steel transformed to concrete."""

import numpy as np

from rccheck import Column


def first_moment(c: Column, b: Column, overhang: Column, hf: Column) -> Column:
    """Of the concrete in compression, about a neutral axis at depth c."""
    _t = np.minimum(c, hf)
    return b * c**2 / 2 + overhang * _t * (c - _t / 2)


def second_moment(c: Column, b: Column, overhang: Column, hf: Column) -> Column:
    """Likewise."""
    _t = np.minimum(c, hf)
    return b * c**3 / 3 + overhang * _t * (_t**2 / 12 + (c - _t / 2) ** 2)


def axis_depth(b: Column, overhang: Column, hf: Column, area: Column, moment: Column) -> Column:
    """The c at which first_moment(c) + area·c = moment, in closed form.

    `area` is that of the transformed steel, and `moment` its first moment about the compression
    face.
    """
    in_web = first_moment(hf, b, overhang, hf) + area * hf < moment
    width = b + overhang * ~in_web
    area, moment = area + overhang * hf * in_web, moment + overhang * hf**2 / 2 * in_web
    return (np.sqrt(area**2 + 2 * width * moment) - area) / width
