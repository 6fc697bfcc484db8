"""Random members that are one section: beams, one-way slabs and brick beams."""

import math

from properties.draw import mm

SUPPORTS = ("simple", "simple", "one_end_continuous", "both_ends_continuous", "cantilever")
LAYOUTS = ("end_zone", "one_end_blank", "ends_blank", "mid_blank")
EXPOSURES = ("interior", "interior", "weather", "earth")
PARTITIONS = ("none", "tolerant", "fragile")


def beam(draw):
    b, h, support = draw.steps(250, 450, 50), draw.steps(400, 800, 50), draw.choice(SUPPORTS)
    cantilever = support == "cantilever"
    span = h * (draw.pick(3, 5, 6, 7, 9) if cantilever else draw.pick(4, 8, 10, 12, 14, 15, 19))
    hogs = cantilever or (support != "simple" and draw.chance(0.5))
    count, size = b // 100 + draw.pick(0, 0, 1), draw.pick(16, 20, 20, 25, 25, 28)
    layers = 2 if draw.chance(0.15) else 1
    area, d = layers * count * math.pi * size**2 / 4, h - 40 - size * layers
    pulled, pushed = ("top", "bottom") if hogs else ("bottom", "top")

    found = mm(b=b, h=h, cover=draw.pick(40, 40, 40, 50, 30 if draw.thai else 40))
    found |= {"fc": draw.concrete(21, 24, 28, 35, 42), "fy": draw.grade()}
    found |= {pulled: " / ".join([f"{count}DB{size}"] * layers)}
    found |= draw.maybe(0.7, **{pushed: draw.pick("2DB12", "2DB16", "3DB20", "2#6", "2#10")})
    found |= draw.maybe(0.03, **{pushed: "2#10"}, bar_numbers=draw.pick("inch", "metric", "mm"))
    found |= draw.maybe(0.95, stirrups=draw.hoops(100, 100, 125, 125, 150, 150, 300))
    found |= draw.maybe(0.95, **mm(span=span), support=support)
    if draw.chance(0.3):
        found |= mm(bf=b + draw.pick(200, 400, 900), hf=draw.pick(100, 120, 200))
        found |= draw.maybe(0.5, flange_sides=draw.pick(1, 2))
    found |= draw.some(
        0.1,
        fyt=draw.pick("SR24", "SD30", "SD40"),
        exposure=draw.choice(EXPOSURES),
        legs=draw.pick(1, 2, 3, 4),
        stirrup_angle=draw.pick("45 deg", "60 deg", "90 deg"),
        web_bars=draw.pick("2DB10", "8DB12"),
        **mm(support_width=draw.pick(200, 400), unbraced_length=b * draw.pick(10, 35, 55)),
    )
    found |= draw.some(
        0.06,
        As=f"{area * draw.pick(0.6, 0.9, 1, 1.2):.0f} mm2",
        As_c=draw.pick("0 mm2", "200 mm2", "900 mm2"),
        **mm(d=d * draw.pick(0.85, 0.97, 1.04), dt=h - draw.pick(45, 60), d_c=draw.pick(50, 90)),
    )

    moment = area * 400 * 0.8 * d / 1e6 * (-1 if hogs != draw.chance(0.04) else 1)
    shear = b * d * draw.uniform(0.2, 1.5) / 1e3 * draw.pick(1, 1, -1)
    split = draw.chance(0.97 if draw.working_stress else 0.5)
    found |= draw.action("M", moment, "kN-m", split) | draw.action("V", shear, "kN", split)
    rare = 0.3 if draw.working_stress else 1
    if draw.chance(0.3 * rare):
        found |= draw.action("T", b * b * h * draw.uniform(0.05, 0.8) / 1e6, "kN-m", split)
        found |= draw.maybe(0.85, torsion_bars=draw.pick("4DB12", "8DB16", "10DB16", "10DB16"))
    if draw.chance(0.25 * rare):
        found |= draw.action("N", b * h * draw.uniform(-1, 2.5) / 1e3, "kN", split)
    if draw.chance(0.12):
        found |= draw.some(
            0.8,
            M_weak=f"{moment * draw.uniform(0.03, 0.3):.4g} kN-m",
            V_weak=f"{shear * draw.uniform(0.02, 0.5):.4g} kN",
        )
    found |= draw.some(
        0.04,
        weak_share=draw.pick(0.05, 0.3),
        free_ends=draw.pick(0, 1, 2),
        live_in_dead=draw.chance(0.7),
        moment_layout=draw.choice(LAYOUTS),
        **mm(frame_length=span * draw.pick(1, 1.5)),
    )
    return found | _deflection(draw, span, split) | draw.common()


def _deflection(draw, span, split):
    found = draw.some(
        0.3 if split else 0.05,
        partitions=draw.choice(PARTITIONS),
        sustained=draw.pick(0.25, 1),
        load_shape=draw.pick("uniform", "point"),
    )
    elastic = {f"delta_gross_{k}": f"{span / draw.steps(800, 4000, 100):.3g} mm" for k in _CASES}
    return found | draw.maybe(0.25 if split else 0, **elastic)


_CASES = ("dead", "live")


def one_way_slab(draw):
    h, support = draw.steps(100, 250, 10), draw.choice(SUPPORTS)
    cantilever = support == "cantilever"
    span = h * (draw.pick(4, 7, 8, 9, 12) if cantilever else draw.pick(12, 16, 18, 19, 22, 27))
    hogs = cantilever or (support != "simple" and draw.chance(0.5))
    size, spacing = draw.pick(10, 12, 12, 16), draw.pick(100, 125, 150, 200, 250)
    area, d = math.pi * size**2 / 4 * 1000 / spacing, h - 20 - size / 2
    pulled, pushed = ("top", "bottom") if hogs else ("bottom", "top")

    found = mm(h=h, cover=draw.pick(20, 20, 25)) | {pulled: f"DB{size}@{spacing} mm"}
    found |= {"fc": draw.concrete(21, 24, 28, 35), "fy": draw.grade()}
    found |= draw.maybe(0.4, **{pushed: draw.pick("DB10@200 mm", "RB9@200 mm", "#4@200 mm")})
    found |= draw.maybe(0.97, transverse=draw.hoops(100, 125, 125, 150, 250))
    found |= draw.maybe(0.95, **mm(span=span), support=support)
    found |= draw.some(
        0.1,
        exposure=draw.choice(EXPOSURES),
        As=f"{area * draw.pick(0.6, 0.9, 1, 1.2):.0f} mm2/m",
        moment_layout=draw.choice(LAYOUTS),
        **mm(d=d * draw.pick(0.85, 0.97, 1.08), support_width=draw.pick(100, 250)),
    )
    moment = area * 400 * 0.8 * d / 1e6 * (-1 if hogs != draw.chance(0.04) else 1)
    split = draw.chance(0.97 if draw.working_stress else 0.5)
    found |= draw.action("M", moment, "kN-m/m", split)
    found |= draw.action("V", d * draw.uniform(0.1, 0.7), "kN/m", split)
    return found | _deflection(draw, span, split) | draw.common()


def brick_beam(draw):
    h, size = draw.steps(120, 200, 20), draw.pick(10, 10, 12, 16)
    found = mm(b=draw.pick(250, 300, 400), h=h, t=draw.pick(15, 25), bw=draw.pick(80, 120))
    found |= mm(d=h - 20) | {"fy": draw.pick("SR24", "SD30", "SD40")}
    found |= {"fm": f"{draw.pick(7, 9, 14, 20, 30)} MPa", "Em": f"{draw.pick(5, 7, 12)} GPa"}
    found |= {"fr": f"{draw.pick(0.5, 1.2, 2.5)} MPa"}
    bars = {"bottom": f"2DB{size}"}
    area = {"As": f"{math.pi * size**2 / 2 * draw.pick(0.7, 1, 1.2):.0f} mm2"}
    found |= draw.pick(bars, bars, bars, area, bars | area)
    found |= draw.maybe(0.7, **mm(topping=draw.pick(20, 40, 60)), fc=draw.concrete(15, 20, 28))
    found |= draw.maybe(0.3, **mm(t_bottom=15)) | mm(span=h * draw.pick(5, 12, 16, 20, 25))
    if draw.chance(0.15):
        return found | {"Mu": "4 kN-m", "Vu": f"{draw.uniform(2, 8):.3g} kN"} | draw.common()
    line, point = ({k: f"{draw.uniform(0.3, 2):.3g} {u}"} for k, u in _LIVE)
    found |= {"w_dead": f"{draw.uniform(0.5, 2):.3g} kN/m"} | draw.pick(line, point, line | point)
    found |= draw.maybe(0.3, P_dead=f"{draw.uniform(0.2, 1.5):.3g} kN")
    found |= draw.maybe(0.5, w_construction=f"{draw.uniform(0.5, 3):.3g} kN/m")
    return found | draw.common()


_LIVE = (("w_live", "kN/m"), ("P_live", "kN"))
