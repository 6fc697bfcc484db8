"""The dimensions that a quantity can have, and the unit that each is shown in."""

from attrs import frozen

Powers = tuple[float, float, float]  # of force, length and angle


@frozen
class Dimension:
    """Powers of force, length and angle, or None for what is not a number."""

    name: str
    powers: Powers | None
    si: str = ""
    mks: str = ""
    us: str = ""
    per_length: bool = False  # its unit keeps the length that it is spread over: mm2/mm


NUMBER = Dimension("plain number", (0, 0, 0))
ANGLE = Dimension("angle", (0, 0, 1), "deg", "deg", "deg")
LENGTH = Dimension("length", (0, 1, 0), "mm", "cm", "in")
SPAN = Dimension("length", (0, 1, 0), "m", "m", "ft")
SMALL_LENGTH = Dimension("length", (0, 1, 0), "mm", "mm", "in")
AREA = Dimension("area", (0, 2, 0), "mm2", "cm2", "in2")
FLOOR_AREA = Dimension("area", (0, 2, 0), "m2", "m2", "ft2")
AREA_PER_LENGTH = Dimension("area per length", (0, 1, 0), "mm2/m", "cm2/m", "in2/ft", True)
VOLUME = Dimension("length cubed", (0, 3, 0), "mm3", "cm3", "in3")
INERTIA = Dimension("moment of inertia", (0, 4, 0), "mm4", "cm4", "in4")
FORCE = Dimension("force", (1, 0, 0), "kN", "t", "kip")
MOMENT = Dimension("moment", (1, 1, 0), "kN-m", "t-m", "kip-ft")
MOMENT_PER_WIDTH = Dimension("moment per width", (1, 0, 0), "kN-m/m", "t-m/m", "kip-ft/ft", True)
FORCE_PER_WIDTH = Dimension("force per width", (1, -1, 0), "kN/m", "t/m", "kip/ft", True)
STIFFNESS = Dimension("flexural stiffness", (1, 2, 0), "kN-m2", "t-m2", "kip-ft2")
LINE_LOAD = Dimension("force per length", (1, -1, 0), "kN/m", "kg/m", "lb/ft")
AREA_LOAD = Dimension("load per area", (1, -2, 0), "kPa", "kg/m2", "psf")
UNIT_WEIGHT = Dimension("unit weight", (1, -3, 0), "kN/m3", "kg/m3", "pcf")
STRESS = Dimension("stress", (1, -2, 0), "MPa", "ksc", "psi")
ROOT_STRESS = Dimension("root of a stress", (0.5, -1, 0), "sqrt(MPa)", "sqrt(ksc)", "sqrt(psi)")

# What each dimension becomes in a strip of unit width.
_PER_WIDTH = {
    AREA: AREA_PER_LENGTH,
    FORCE: FORCE_PER_WIDTH,
    MOMENT: MOMENT_PER_WIDTH,
    VOLUME: Dimension("length cubed per width", (0, 2, 0), "mm3/m", "cm3/m", "in3/ft", True),
    INERTIA: Dimension("inertia per width", (0, 3, 0), "mm4/m", "cm4/m", "in4/ft", True),
    STIFFNESS: Dimension("stiffness per width", (1, 1, 0), "kN-m2/m", "t-m2/m", "kip-ft2/ft", True),
}

FLAG = Dimension("true or false", None)
WORD = Dimension("word", None)
# Whatever one clause hands to another, such as a solved beam. It is never reported.
OBJECT = Dimension("object", None)


def per_width(dimension: Dimension) -> Dimension:
    return _PER_WIDTH.get(dimension, dimension)
