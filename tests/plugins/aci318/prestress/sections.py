"""One section and one span, and short ways to vary them.

The section is 30 × 80 cm with f′c = 400 ksc, so that in kg and cm: √f′c = 20, A = 2400,
I = 1,280,000, I/yt = 32,000, fpc = 50, dp = 40 + 25 = 65 and b·dp = 1950.
"""

from support import member

SECTION = {
    "b": "30 cm",
    "h": "80 cm",
    "cover": "4 cm",
    "fc": "400 ksc",
    "fy": "SD40",
    "stirrups": "DB10@0.20",
    "Pe": "120 t",
    "e": "25 cm",
    "Aps": "10 cm2",
    "fpu": "19000 ksc",
    "Vu": "30 t",
    "Mu": "85 t-m",
    "V_self": "4 t",
    "M_self": "5 t-m",
}
# Self weight is 576 kg/m, so wu = 1.4 × 1576 + 1.7 × 2000 = 5606.4 kg/m.
GIRDER = {
    "b": "30 cm",
    "h": "80 cm",
    "cover": "4 cm",
    "fc": "400 ksc",
    "fy": "SD40",
    "stirrups": "DB10@0.40",
    "Pe": "120 t",
    "Aps": "10 cm2",
    "fpu": "19000 ksc",
    "span": "12 m",
    "w_dead": "1 t/m",
    "w_live": "2 t/m",
    "profile": "parabolic",
    "e": "30 cm",
    "e_end": "6 cm",
}


def section(ruleset="eit1008-38", /, **inputs):
    return member("prestressed_beam", ruleset, SECTION, **inputs)


def girder(ruleset="eit1008-38", /, **inputs):
    return member("prestressed_beam", ruleset, GIRDER, **inputs)
