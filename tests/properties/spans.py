"""Random continuous beams and prestressed beams."""

from properties.draw import mm
from properties.sections import EXPOSURES, PARTITIONS


def continuous_beam(draw):
    count, h = draw.pick(1, 1, 2, 2, 3), draw.steps(450, 700, 50)
    ends = [draw.pick("pinned", "pinned", "fixed"), draw.pick("pinned", "fixed", "free")]
    if count == 1 and ends[1] == "free":
        ends[0] = "fixed"
    lengths = [h * draw.pick(8, 10, 12, 14, 18) for _ in range(count)]
    if ends[1] == "free":
        lengths[-1] = h * draw.pick(3, 5, 6)
    found = _section(draw, h) | draw.some(0.12, **_options(draw, h)) | _flange(draw, 0.2)
    found |= {"span": [_span(draw, length, h) for length in lengths]}
    found |= {"ends": ends} if ends != ["pinned"] * 2 or draw.chance(0.5) else {}
    found |= draw.maybe(0.4, self_weight=draw.chance(0.3))
    if draw.chance(0.25 if draw.has_load_table else 0.04):
        found["occupancy"] = draw.pick("house", "office", "warehouse")
        for span in found["span"]:
            panel = _panel(draw, float(span["length"].split()[0]))
            live = draw.maybe(0.7, slab=f"{draw.pick(2, 3, 5)} kPa")
            span["loads"] = [panel | {"case": "dead"}, _unloaded(panel) | live | {"case": "live"}]
    return found | draw.common()


def _section(draw, h):
    return mm(b=draw.pick(300, 350), h=h, cover=draw.pick(40, 40, 45)) | {
        "fc": draw.concrete(21, 24, 28, 35),
        "fy": draw.grade(),
        "bottom": draw.pick("3DB20", "4DB20", "3DB25"),
        "top": draw.pick("3DB20", "3DB20", "3DB25"),
        "stirrups": draw.hoops(100, 125, 150, 200),
    }


def _options(draw, h):
    """What the member or a span may state."""
    return {
        "flange_sides": draw.pick(1, 2),
        "fyt": draw.pick("SR24", "SD40"),
        "exposure": draw.choice(EXPOSURES),
        "legs": draw.pick(1, 2, 3),
        "stirrup_angle": draw.pick("60 deg", "90 deg"),
        "torsion_bars": "4DB12",
        "web_bars": "6DB12",
        "partitions": draw.choice(PARTITIONS),
        "sustained": draw.pick(0.25, 1),
        "supported_on": draw.pick("column", "wall", "girder"),
        "top_reach": draw.pick(0.1, 0.25, 0.45),
        **mm(d=h - draw.pick(65, 110), support_width=draw.pick(200, 400)),
        **mm(unbraced_length=draw.pick(3000, 12_000, 18_000)),
    }


def _flange(draw, share):
    return draw.maybe(share, **mm(bf=draw.pick(600, 900, 1400), hf=draw.pick(100, 150)))


def _span(draw, length, h):
    found = mm(length=length) | draw.some(0.07, **_section(draw, h + 50), **_options(draw, h))
    found |= draw.some(0.85, dead=_line(draw), live=_line(draw)) | _flange(draw, 0.07)
    found |= draw.some(0.3, **{f"top_{end}": draw.pick("2DB20", "4DB25") for end in _ENDS})
    return found | draw.maybe(0.5, loads=[_load(draw, length) for _ in range(draw.pick(1, 2))])


_ENDS = ("left", "right")


def _line(draw):
    return f"{draw.uniform(3, 20):.3g} kN/m"


def _panel(draw, length):
    sides = mm(short=length * draw.pick(0.6, 1), long=length)
    return sides | {"slab": f"{draw.pick(3, 5)} kPa", "side": draw.pick("short", "long")}


def _unloaded(panel):
    return {key: value for key, value in panel.items() if key != "slab"}


def _load(draw, length):
    extent = draw.some(0.5, **mm(**{"from": length * 0.2, "to": length * draw.pick(0.3, 0.7)}))
    point = {"P": f"{draw.uniform(10, 80):.3g} kN", **mm(at=length * draw.uniform(0.02, 0.98))}
    line = {"w": _line(draw), **draw.maybe(0.5, w_end=_line(draw)), **extent}
    case = "factored" if draw.chance(0.08) else draw.pick("dead", "live")
    return draw.pick(point, line, _panel(draw, length) | extent) | {"case": case}


def prestressed_beam(draw):
    b, h, shape = draw.steps(250, 450, 50), draw.steps(600, 1100, 100), draw.pick(*"RRRTIUB")
    found = mm(b=b, h=h, cover=40) | {"fc": draw.concrete(35, 40, 50), "fy": draw.grade()}
    if shape in "TI":
        found |= mm(bf=b + draw.pick(300, 900), hf=draw.pick(100, 200))
    if shape in "IU":
        found |= mm(bf2=b + 200, hf2=draw.pick(150, 250))
    if shape == "B":
        found |= mm(b=b + 300, wall=draw.pick(100, 150, 200))
    force = b * h * draw.uniform(1.5, 4.5)
    found |= {"Pe": f"{force / 1e3:.0f} kN", "fpu": "1860 MPa"}
    found |= {"Aps": f"{force / 1860 / draw.pick(0.38, 0.5, 0.6):.0f} mm2"}
    found |= mm(e=h * draw.uniform(0.05, 0.3))
    found |= draw.maybe(0.95, stirrups=draw.hoops(100, 100, 150, 200, 300))
    found |= draw.maybe(0.5 * (shape in "TIU"), flange_sides=draw.pick(1, 2))
    found |= draw.maybe(0.3, vc_method=draw.pick("detailed", "simplified", "simplified"))
    found |= draw.some(
        0.1,
        fyt=draw.pick("SR24", "SD40"),
        exposure=draw.choice(EXPOSURES),
        legs=draw.pick(1, 2, 4),
        stirrup_angle=draw.pick("60 deg", "90 deg"),
        As=draw.pick("600 mm2", "3000 mm2"),
    )
    if draw.chance(0.1):
        found |= {"bent_bars": "2DB16", "bent_angle": draw.pick("20 deg", "45 deg")}
        found |= draw.maybe(0.5, bent_spacing=draw.pick("300 mm", "900 mm"))
    has_rule = "zia" in draw.ruleset or draw.ruleset.startswith(("aci318-08", "aci318-19"))
    if draw.chance(0.5 if has_rule else 0.05):
        found |= {"Tu": f"{b * b * h * draw.uniform(0.1, 1.2) / 1e6:.4g} kN-m"}
        found |= draw.maybe(0.9, torsion_bars=draw.pick("6DB12", "12DB20", "14DB20", "14DB20"))
    shear, span = b * h * draw.uniform(0.5, 2) / 1e3, h * draw.pick(4, 10, 14, 18, 22)
    actions = _on_span if draw.chance(0.45) else _at_section
    return found | actions(draw, shear, span, h) | draw.common()


def _on_span(draw, shear, span, h):
    load = 2e3 * shear / span / 1.5
    found = {f"w_{k}": f"{load * draw.uniform(0.2, 0.7):.4g} kN/m" for k in ("dead", "live")}
    found |= mm(span=span) | draw.maybe(0.5, **mm(x=span * draw.uniform(0.03, 0.5)))
    draped = {"profile": draw.pick("harped", "parabolic"), **mm(e_end=h * draw.pick(0, 0.1, 0.3))}
    return found | draw.pick({}, {"profile": "straight"}, draped, draped)


def _at_section(draw, shear, span, h):
    moment = shear * h * draw.uniform(0.3, 5) / 1e3 * (-0.4 if draw.chance(0.15) else 1)
    own = draw.uniform(0.05, 0.3)
    found = {"Vu": f"{shear:.4g} kN", "Mu": f"{moment:.4g} kN-m"}
    found |= {"V_self": f"{shear * own * (-1 if draw.chance(0.1) else 1):.4g} kN"}
    found |= {"M_self": f"{moment * own:.4g} kN-m"}
    return found | draw.some(0.5, slope=f"{draw.pick(-3, 2, 5)} deg", **mm(span=span))
