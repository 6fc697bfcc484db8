"""The ranges that several inputs or parameters share. A value outside its range is refused."""

COEFFICIENT = ("0 sqrt(MPa)", "2 sqrt(MPa)")  # a stress over √f′c
CYLINDER_STRENGTHS = ("7 MPa", "140 MPa")
YIELD_STRENGTHS = ("180 MPa", "830 MPa")
STEEL_AREAS = ("0 mm2", "1 m2")
STEEL_RATIOS = (0, 0.02)
FRACTIONS = (0.1, 1)
LINE_LOADS = ("0 kN/m", "10000 kN/m")
FLOOR_LOADS = ("0 kPa", "100 kPa")
