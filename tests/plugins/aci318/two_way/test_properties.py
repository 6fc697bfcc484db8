"""What must hold for any floor and any column."""

from collections import defaultdict

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from support import STRENGTH_EDITIONS, member

MATERIALS = {"fc": "30 MPa", "fy": "420 MPa"}
spans = st.lists(st.integers(5000, 7400), min_size=3, max_size=4)


def mm(**sizes):
    return {name: f"{size} mm" for name, size in sizes.items()}


@st.composite
def floors(draw):
    sizes = st.integers(300, 800)
    edge = draw(st.sampled_from(["flat_plate", "edge_beam", "beams", "unrestrained", "restrained"]))
    inputs = MATERIALS | mm(h=220, d_x=190, d_y=178, column_x=draw(sizes), column_y=draw(sizes))
    inputs |= mm(edge_column=draw(sizes)) | {"edge": edge, "alpha_ec": draw(st.floats(0.2, 5))}
    inputs |= {f"spans_{a}": [f"{span} mm" for span in draw(spans)] for a in "xy"}
    inputs |= {"live": f"{draw(st.integers(2, 9))} kPa", "top_x": "DB16@200", "top_y": "DB12@150"}
    inputs |= {"bottom": "DB12@200"}
    if edge in ("edge_beam", "beams"):
        inputs |= mm(edge_beam_width=300, edge_beam_depth=draw(st.integers(400, 500)))
    if edge == "beams":
        inputs |= mm(beam_x_width=300, beam_x_depth=450, beam_y_width=350, beam_y_depth=420)
    elif draw(st.booleans()):
        inputs |= mm(drop_x=2600, drop_y=3000, drop_depth=80)
    return draw(st.sampled_from(STRENGTH_EDITIONS)) + "+si", inputs


def lengths(inputs, axis):
    return np.array([float(span.split()[0]) for span in inputs[f"spans_{axis}"]])


def length(inputs, name):
    return float(inputs.get(name, "0").split()[0])


@settings(max_examples=12)
@given(floors())
def test_statics(design):
    ruleset, inputs = design
    found = member("flat_slab", ruleset, inputs)
    assume(found.parts)
    wu, edge = found.value("wu"), length(inputs, "edge_column")
    x, y = lengths(inputs, "x"), lengths(inputs, "y")

    # Across the whole floor, each span's positive and mean negative moments make up wu·B·ln²/8.
    total, shares = defaultdict(float), defaultdict(float)
    for part in found.parts:
        place = part.id.partition(", ")[2]
        if part.kind in ("slab_strip", "beam"):
            total[place] += abs(part.value("Mu"))
        if part.kind == "slab_strip":
            shares[place] += part.value("share") + part.value("share_next", 0)
    faces = np.array([edge, *[length(inputs, "column_x")] * (len(x) - 1), edge]) / 2
    for a, b, ln in zip("ABCD", "BCDE", x - faces[:-1] - faces[1:], strict=False):
        static = wu * (y.sum() + edge) * ln**2 / 8
        assert total[f"span {a}-{b}"] + (total[f"at {a}"] + total[f"at {b}"]) / 2 > static * 0.999999
        # Each design strip's shares make one whole.
        assert shares[f"span {a}-{b}"] == pytest.approx(len(y) + 1)
    assert shares["at A"] == pytest.approx(len(y) + 1)

    if inputs["edge"] not in ("edge_beam", "beams"):
        alone = [p for p in found.parts if p.id.startswith("column") and "," not in p.id]
        load = sum(p.value("V_trib") + wu * p.value("b1") * p.value("b2") for p in alone)
        assert load == pytest.approx(wu * (x.sum() + edge) * (y.sum() + edge))


def swapped(name):
    return name.replace("_x", "_?").replace("_y", "_x").replace("_?", "_y")


@settings(max_examples=12)
@given(floors(), st.integers(900, 1500), st.integers(-1500, 1500))
def test_swapping_x_and_y_swaps_the_results(design, x, y):
    ruleset, inputs = design
    at = lengths(inputs, "x")[0] + x, lengths(inputs, "y").sum() - 2000 - y // 2
    holes = (mm(x=at[0], y=at[1], size_x=300, size_y=200), mm(y=at[0], x=at[1], size_y=300, size_x=200))
    one = member("flat_slab", ruleset, inputs, openings=holes[:1])
    turned = {swapped(name): value for name, value in inputs.items()}
    other = member("flat_slab", ruleset, turned, openings=holes[1:])
    assert one.value("h_min") == pytest.approx(other.value("h_min"))
    first, second = (sorted(r for _, r in m.part_verdicts().values()) for m in (one, other))
    assert first == pytest.approx(second)


@st.composite
def columns(draw):
    sizes = {name: draw(st.integers(250, 900)) for name in ("c1", "c2")}
    sizes |= {"d": draw(st.integers(120, 300))}
    position = draw(st.sampled_from(["interior", "edge", "corner"]))
    for name in ("overhang", "overhang2")[: ("interior", "edge", "corner").index(position)]:
        sizes[name] = draw(st.sampled_from([0, 150, 1200]))
    holes = []
    for _ in range(draw(st.integers(0, 2))):
        angle, size = draw(st.floats(0, 6.28)), draw(st.integers(100, 700))
        x, y = 1400 * np.cos(angle), 1400 * np.sin(angle)
        edges = [sizes[c] / 2 + sizes.get(o, np.inf) for c, o in (("c1", "overhang"), ("c2", "overhang2"))]
        if x > -edges[0] and y > -edges[1]:
            holes.append((x, y, size, 400))
    inputs = MATERIALS | mm(**sizes, h=350) | {"position": position, "Vu": "300 kN"}
    inputs |= {name: f"{draw(st.integers(-150, 150))} kN-m" for name in ("Mu", "Mu2")}
    inputs["moment_at"] = draw(st.sampled_from(["centroid", "face", "column_centre"]))
    openings = [mm(x=x, y=y, size_x=a, size_y=b) for x, y, a, b in holes] or None
    return inputs | {"openings": openings}, sizes, holes


def perimeter_points(sizes, position, holes):
    """The section that is shortest once holes have shaded it, among those that lie in the slab."""
    p, q = (sizes["c1"] + sizes["d"]) / 2, (sizes["c2"] + sizes["d"]) / 2
    back, down = (-sizes["c1"] / 2 - sizes.get("overhang", 0), -sizes["c2"] / 2 - sizes.get("overhang2", 0))
    paths = [[(p, -q), (p, q), (-p, q), (-p, -q), (p, -q)]]
    if position != "interior":
        paths.append([(back, -q), (p, -q), (p, q), (back, q)])
    if position == "corner":
        paths += [[(p, down), (p, q), (-p, q), (-p, down)], [(p, down), (p, q), (back, q)]]
    least = (back if position != "interior" else -np.inf, down if position == "corner" else -np.inf)
    inside = [path for path in map(np.array, paths[::-1]) if (path >= least).all()]
    return min((unshaded(path, holes) for path in inside), key=lambda found: found[2].sum())


def unshaded(path, holes, count=4000):
    """The middles of short steps along a path, less those that look at a hole."""
    steps = np.repeat(np.diff(path, axis=0) / count, count, axis=0)
    x, y = (path[0] + np.cumsum(steps, axis=0) - steps / 2).T
    seen = np.ones(len(x), bool)
    for hx, hy, a, b in holes:
        # A ray meets a box where its stretches within the two pairs of sides overlap.
        tx = np.sort([(hx - a / 2) / x, (hx + a / 2) / x], axis=0)
        ty = np.sort([(hy - b / 2) / y, (hy + b / 2) / y], axis=0)
        seen &= np.maximum(np.maximum(tx[0], ty[0]), 0) > np.minimum(tx[1], ty[1])
    return x[seen], y[seen], np.abs(steps[seen])


@given(columns())
def test_section_agrees_with_numerical_integration(design):
    inputs, sizes, holes = design
    found, d = member("slab_column", "aci318-08+si", inputs), sizes["d"]
    x, y, steps = perimeter_points(sizes, inputs["position"], holes)
    ds = steps.sum(1)
    x, y = x - x @ ds / ds.sum(), y - y @ ds / ds.sum()
    J1, J2 = d * np.array([x**2 @ ds, y**2 @ ds]) + steps.sum(0) * d**3 / 12
    J12 = d * (x * y) @ ds
    got = [found.value(name) for name in ("b0", "Jc", "J2")]
    assert got == pytest.approx([ds.sum(), J1, J2], rel=0.003)
    moments = [found.value(f"gamma_v{n}") * found.value(f"M_transfer{n}") for n in ("", "2")]

    def worst(product):
        slopes = np.linalg.solve([[J1, product], [product, J2]], moments)
        return pytest.approx(np.abs(300e3 / (ds.sum() * d) + slopes @ [x, y]).max(), rel=0.01)

    counted = J12 * (found.value("b_lost", 0) > 0)
    assert found.value("J12") == pytest.approx(counted, abs=0.003 * J1)
    assert found.value("vu") == worst(counted)
    if inputs["position"] == "corner":
        assert found.value("vu_principal") == worst(J12)


@given(columns(), st.sampled_from(STRENGTH_EDITIONS), st.booleans())
def test_an_opening_never_raises_capacity(design, ruleset, reinforced):
    steel = {"stirrups": "DB10@100", "legs": 8, "stirrup_extent": "500 mm"} if reinforced else {}
    holed = member("slab_column", ruleset, design[0] | steel)
    solid = member("slab_column", ruleset, design[0] | steel, openings=None)
    assert holed.value("Vc") <= solid.value("Vc") * (1 + 1e-9)
    for check in ("punching.strength", "punching.outer_section")[: 1 + reinforced]:
        assert holed.check(check).capacity <= solid.check(check).capacity * (1 + 1e-9)
        assert holed.check(check).ratio >= solid.check(check).ratio * (1 - 1e-9)
