"""One plain member of each kind, in N and mm. Its fy is below every cap."""

import math

from constants.codes import Sample, bar

FC, FY = 25, 390
ROOT = math.sqrt(FC)
B, H, D, AS = 300, 600, 540, 4 * bar(20)

BEAM = Sample(
    "beam",
    {
        "b": B,
        "h": H,
        "cover": 40,
        "fc": FC,
        "fy": FY,
        "bottom": "4DB20",
        "stirrups": "DB10@200",
        "span": 6000,
        "support": "simple",
        "Mu": 100e6,
        "Vu": 50e3,
    },
)
SERVICE_BEAM = BEAM.but(Mu=None, Vu=None, M_dead=50e6, M_live=0, V_dead=20e3, V_live=0)
SLAB = Sample(
    "one_way_slab",
    {
        "h": 200,
        "cover": 20,
        "fc": FC,
        "fy": FY,
        "bottom": "DB12@200",
        "transverse": "DB12@200",
        "span": 3000,
        "support": "simple",
        "M_dead": 10e3,
        "M_live": 0,
        "V_dead": 10,
        "V_live": 0,
    },
)
ONE_SPAN = Sample(
    "continuous_beam",
    {
        "b": B,
        "h": H,
        "cover": 40,
        "fc": FC,
        "fy": FY,
        "bottom": "4DB20",
        "stirrups": "DB10@200",
        "span": [{"length": "6 m"}],
    },
)
COLUMN = Sample(
    "slab_column",
    {
        "position": "interior",
        "c1": 400,
        "c2": 400,
        "h": 250,
        "d": 200,
        "fc": FC,
        "fy": FY,
        "Vu": 300e3,
        "Mu": 0,
        "Mu2": 0,
    },
)
FLOOR = Sample(
    "flat_slab",
    {
        "spans_x": [6000] * 3,
        "spans_y": [6000] * 3,
        "column_x": 500,
        "column_y": 500,
        "h": 200,
        "d_x": 160,
        "d_y": 150,
        "fc": FC,
        "fy": FY,
        "live": 0.002,
        "alpha_ec": 1,
    },
)
EDGE_BEAMS = {"edge": "edge_beam", "edge_beam_width": 500, "edge_beam_depth": 900}
STIFF_BEAMS = EDGE_BEAMS | {
    "edge": "beams",
    "beam_x_width": 500,
    "beam_x_depth": 900,
    "beam_y_width": 500,
    "beam_y_depth": 900,
}
# The tendon is 600 deep, so dp is 0.8h = 640. Pe is 0.54 Aps fpu, and fpc is 5.
GIRDER = Sample(
    "prestressed_beam",
    {
        "b": B,
        "h": 800,
        "cover": 40,
        "fc": 36,
        "fy": FY,
        "stirrups": "DB10@200",
        "Pe": 1200e3,
        "e": 200,
        "slope": 0,
        "Aps": 1200,
        "fpu": 1860,
        "Vu": 300e3,
        "Mu": 900e6,
        "V_self": 20e3,
        "M_self": 50e6,
    },
)
