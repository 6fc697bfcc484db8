"""The closed forms against bisection on a stack of rectangles, in kg and cm."""

from hypothesis import given
from hypothesis import strategies as st
from support import member

from rccheck.testing import assert_values

ES = 2_040_000


def bisect(rising, low, high):
    for _ in range(100):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < 0 else (low, middle)
    return low


def above(layers, depth, about, power):
    """The integral of (about − y)^power over the part of the layers above a depth."""
    total = 0
    for width, top, bottom in layers:
        top, bottom = min(top, depth), min(bottom, depth)
        total += width * ((about - top) ** (power + 1) - (about - bottom) ** (power + 1))
    return total / (power + 1)


def strength(layers, f, As, d, fy):
    beta1 = min(0.85, max(0.65, 0.85 - 0.05 * (f - 280) / 70))

    def excess(c):
        return 0.85 * f * above(layers, beta1 * c, 0, 0) - As * min(fy, ES * 0.003 * (d - c) / c)

    c = bisect(excess, 0, d)
    return c, 0.85 * f * above(layers, beta1 * c, d, 1)


def number(low, high):
    return st.floats(low, high).map(lambda value: round(value, 2))


@given(
    t=number(0.5, 5),
    bw=number(2, 30),
    t_bottom=number(0, 9),
    d=number(8, 13.5),
    As=number(0.2, 25),
    fm=number(30, 450),
    Em=number(10_000, 200_000),
    topping=st.just(0) | number(0.5, 8),
    fc=number(100, 500),
    fy=number(2400, 5000),
)
def test_strength_and_stiffness(t, bw, t_bottom, d, As, fm, Em, topping, fc, fy):
    found = member(
        "brick_beam",
        "aci318-71+mks+brick",
        b="30 cm",
        h="14 cm",
        t=f"{t} cm",
        bw=f"{bw} cm",
        t_bottom=f"{t_bottom} cm",
        d=f"{d} cm",
        As=f"{As} cm2",
        fm=f"{fm} ksc",
        Em=f"{Em} ksc",
        fy=f"{fy} ksc",
        topping=f"{topping} cm",
        fc=f"{fc} ksc",
    )
    d1, h1, n = d + topping, 14 + topping, ES / Em
    bare = strength([(30, 0, t), (bw, t, 14)], fm, As, d, fy)
    c, Mn = strength([(30, 0, topping)], fc, As, d1, fy) if topping else bare
    layers = [
        (30 * 15_100 * fc**0.5 / Em, 0, topping),
        (30, topping, topping + t),
        (bw, topping + t, h1 - t_bottom),
        (30, h1 - t_bottom, h1),
    ]
    x = bisect(lambda x: above(layers, x, x, 1) - n * As * (d1 - x), 0, d1)
    y = bisect(lambda y: above(layers, h1, y, 1) - (n - 1) * As * (d1 - y), 0, h1)
    expected = {
        "c": f"{c} cm",
        "Mn": f"{Mn} kg-cm",
        "Mn_bare": f"{bare[1]} kg-cm",
        "kd": f"{x} cm",
        "Icr": f"{above(layers, x, x, 2) + n * As * (d1 - x) ** 2} cm4",
        "I_uncracked": f"{above(layers, h1, y, 2) + (n - 1) * As * (d1 - y) ** 2} cm4",
    }
    assert_values(found, expected, 1e-7)
