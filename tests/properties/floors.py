"""Random flat slabs, and slabs at one column."""

from properties.draw import mm
from properties.sections import EXPOSURES

_MOMENT_AT = ("centroid", "face", "column_centre")


def slab_column(draw):
    position, h = draw.pick("interior", "interior", "edge", "corner"), draw.steps(200, 350, 25)
    c1, c2, d = draw.steps(300, 800, 50), draw.steps(300, 800, 50), h - 40
    found = mm(diameter=c1) if draw.chance(0.2) else mm(c1=c1, c2=c2)
    found |= mm(h=h, d=d) | {"position": position}
    found |= {"fc": draw.concrete(21, 24, 28, 35), "fy": draw.grade()}
    found |= draw.some(0.2, **mm(d1=d + draw.pick(-25, 8), d2=d + draw.pick(-25, -8)))
    found |= draw.some(0.5 * ("d1" in found), drop_panel=True)
    found |= draw.some(0.2, exposure=draw.choice(EXPOSURES), **mm(cover=draw.pick(15, 20, 25, 40)))
    edges = ("interior", "edge", "corner").index(position)
    for index, name in enumerate(("overhang", "overhang2")):
        found |= draw.maybe(0.4 if index < edges else 0.02, **mm(**{name: draw.pick(100, 900)}))
    for suffix in ("", "2"):
        count = draw.pick(6, 10, 14)
        bars, area = f"{count}DB20", f"{count * 314} mm2"
        steel = draw.pick({f"transfer_bars{suffix}": bars}, {f"As_transfer{suffix}": area})
        found |= draw.maybe(0.95, **steel)
    found |= _shear_steel(draw, d) if draw.chance(0.35) else {}
    found |= draw.maybe(0.1, fyt=draw.pick("SR24", "SD40"))
    if draw.chance(0.3):
        found["openings"] = [_near_column(draw) for _ in range(draw.pick(1, 1, 2))]
        found |= draw.maybe(0.3, shearhead=draw.chance(0.7))

    shear, split = (4 - edges) * (c1 + d) * d * 0.8 / 1e3, draw.chance(0.5)
    found |= draw.action("V", shear, "kN", split)
    for index, name in enumerate(("M", "M2")):
        if draw.chance(0.95 if index < edges else 0.5):
            arm = draw.uniform(0.02 if index < edges else -0.3, 0.4)
            found |= draw.action(name, shear * arm, "kN-m", split)
    found |= draw.maybe(0.5, moment_at=draw.choice(_MOMENT_AT))
    return found | draw.maybe(0.2, moment2_at=draw.choice(_MOMENT_AT)) | draw.common()


def _shear_steel(draw, d):
    if draw.chance(0.3):
        found = {"bent_bars": "8DB16", **mm(stirrup_extent=d * draw.pick(1, 1.4, 3))}
        return found | draw.maybe(0.6, bent_angle=draw.pick("30 deg", "45 deg", "60 deg"))
    found = {"stirrups": f"DB10@{draw.pick(75, 75, 100, 150)} mm", "legs": draw.pick(8, 16, 24)}
    return found | mm(stirrup_extent=d * draw.pick(2, 4, 6))


def _near_column(draw):
    x, y = draw.sample([draw.pick(800, 1200, 2000, 3800), draw.pick(0, 300, 900)], 2)
    found = mm(x=x, y=y, size_x=draw.pick(200, 600), size_y=draw.pick(200, 600))
    return found | draw.maybe(0.5, column_strip=draw.chance(0.5))


def flat_slab(draw):
    h, size = draw.pick(220, 250, 280), draw.pick(500, 600, 700)
    lengths = {a: [draw.steps(5000, 6400, 200) for _ in range(3)] for a in "xy"}
    found = {f"spans_{a}": [f"{each} mm" for each in lengths[a]] for a in "xy"}
    found |= mm(column_diameter=size) if draw.chance(0.2) else mm(column_x=size, column_y=600)
    found |= mm(h=h, cover=20) | {"fc": draw.concrete(24, 28, 35), "fy": draw.pick("SD40", "SD50")}
    found |= draw.maybe(0.8, superimposed_dead=f"{draw.uniform(0.5, 3):.3g} kPa")
    found |= draw.maybe(0.4 if draw.has_load_table else 0.03, occupancy=draw.pick(*_USES))
    found |= draw.maybe(0.6 if "occupancy" in found else 1, live=f"{draw.uniform(2, 6):.3g} kPa")
    found |= draw.maybe(0.95 if "-71" in draw.ruleset else 0.1, alpha_ec=draw.pick(0.5, 1.5, 4))
    found |= draw.some(
        0.15,
        outer_layer=draw.pick("x", "y"),
        exposure=draw.pick("interior", "interior", "weather"),
        fyt=draw.pick("SR24", "SD40"),
        **mm(d_x=h - draw.pick(45, 70), d_y=h - draw.pick(25, 45, 70)),
        **mm(edge_column=draw.pick(400, 700)),
        **mm(offset_x=draw.pick(200, 400, 600), offset_y=draw.pick(200, 400, 600)),
    )
    found |= _supports(draw, h, size) | _floor_bars(draw, h)
    if draw.chance(0.3):
        x, y = (lengths[a][0] + draw.pick(1000, 2500) for a in "xy")
        opening = mm(x=x, y=y, size_x=draw.pick(250, 700), size_y=draw.pick(250, 700))
        found["openings"] = [opening | draw.some(0.9, trim_x="8DB20", trim_y="8DB20")]
    return found | draw.common()


_USES = ("house", "office", "warehouse")


def _supports(draw, h, size):
    edge = draw.pick("flat_plate", "flat_plate", "edge_beam", "beams", "beams", "walls")
    if edge == "walls":
        found = {"edge": draw.pick("unrestrained", "restrained")}
        found |= draw.maybe(0.75, edge_walls=draw.chance(0.9))
    else:
        found = draw.maybe(0.5 if edge == "flat_plate" else 1, edge=edge)
    beams = {"edge_beam": ["edge_beam"], "beams": ["beam_x", "beam_y", "edge_beam"]}.get(edge, [])
    depth = h + draw.pick(150, 300, 450)
    for name in beams:
        found |= mm(**{f"{name}_width": 400, f"{name}_depth": depth})
        found |= {f"{name}_{face}": draw.pick("4DB25", "5DB25") for face in ("top", "bottom")}
    if beams:
        found |= mm(beam_cover=40) | {"beam_stirrups": f"DB12@{draw.pick(100, 150)} mm"}
    if edge != "beams":
        reach = draw.pick(1400, 2400, 2400)
        found |= draw.maybe(0.35, **mm(drop_x=reach, drop_y=reach, drop_depth=draw.pick(80, 120)))
        found |= draw.maybe(0.25, **mm(capital_x=size + 300, capital_y=1000))
    return found


def _floor_bars(draw, h):
    found = {"bottom": draw.pick("DB12@150 mm", "DB16@200 mm"), "top": "DB16@200 mm"}
    mats = (f"{face}_{a}" for face in ("bottom", "top") for a in "xy")
    found |= draw.some(0.15, **{mat: draw.pick("DB12@200 mm", "DB16@150 mm") for mat in mats})
    if draw.chance(0.6):
        extra = {"at": draw.pick("supports", "interior_supports", "spans"), "bars": "DB16@200 mm"}
        extra |= draw.maybe(0.6, strip=draw.pick("column", "column", "middle"))
        extra |= draw.pick({}, {"direction": "y"}, {"direction": "x", "line": "2"})
        found["extra_bars"] = [extra | ({"strip": "column"} if "line" in extra else {})]
    if draw.chance(0.7):
        column = {"at": draw.pick("all", "interior", "B2")}
        column |= draw.some(0.85, top_x="4DB16", top_y="4DB16")
        column |= _shear_steel(draw, h - 40) if draw.chance(0.45) else {}
        found["columns"] = [column | draw.maybe(0.15, shearhead=draw.chance(0.7))]
    return found
