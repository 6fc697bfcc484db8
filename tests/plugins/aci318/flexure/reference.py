"""A second, scalar statement of strength design, which shares nothing with the product.

It works in each printing's own units, and finds the neutral axis by bisection.
"""

import math
from types import SimpleNamespace

_CONSTANTS = {
    "stress": ("psi", "MPa", "ksc"),
    "length": ("in", "mm", "cm"),
    "force": ("lb", "N", "kg"),
    "mm": (25.4, 1, 10),  # in one unit of length
    "newton": (4.4482216152605, 1, 9.80665),  # in one unit of force
    "Es": (29e6, 200e3, 2.04e6),
    "beta": ((4000, 1000), (28, 7), (280, 70)),
    "min_steel": ((3, 200), (0.25, 1.4), (0.8, 14)),
    "vc": (2, 0.17, 0.53),
    "vc19": ((8, 5, 1), (0.66, 0.42, 0.083), (2.12, 1.33, 0.265)),
    "d0": (10, 250, 25),
    "vs": ((8, 4), (0.66, 0.33), (2.12, 1.06)),
    "min_stirrups": ((0.75, 50), (0.062, 0.35), (0.2, 3.5)),
    "root_cap": (100, 8.3, 26.5),
    "fyt_cap": (60e3, 420, 4200),
    "fy_cap": (80e3, 550, 5600),
    "fy_ref": (60e3, 420, 4000),
    "gap": (1, 25, 2.5),
    "corner": (0.75, 19, 1.9),
    "shallow": (10, 250, 25),
    "widest": (24, 600, 60),
    "min_fc": (2500, 17, 175),
    "cover": ((1.5, 2, 3), (40, 50, 75), (4, 5, 7.5)),
}
PRINTINGS = {
    name: SimpleNamespace(**{key: values[column] for key, values in _CONSTANTS.items()})
    for column, name in enumerate(("us", "si", "mks"))
}
SPAN_OVER_DEPTH = {"simple": 16, "one_end_continuous": 18.5, "both_ends_continuous": 21, "cantilever": 8}


def bisect(rising, low, high):
    for _ in range(70):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < 0 else (low, middle)
    return high


def forces(c, fc, beta1, b, bf, hf, steel, fy, Es):
    """Each force, compression positive, and its depth. `steel` is areas and depths."""
    a, in_flange = beta1 * c, min(beta1 * c, hf)
    found = [(0.85 * fc * b * a, a / 2), (0.85 * fc * (bf - b) * in_flange, in_flange / 2)]
    for area, depth in steel:
        stress = max(-fy, min(fy, Es * 0.003 * (c - depth) / c))
        found.append((area * (stress - 0.85 * fc * (depth < a)), depth))
    return found


def deepest_root(rising, beta1, steel, high):
    """Displaced concrete puts a step at each bar, and so may allow two depths."""
    steps = (depth / beta1 * (1 + 1e-12) for _, depth in steel[1:])
    low = max((step for step in steps if step < high and rising(step) < 0), default=0)
    return bisect(rising, low, high)


def strain_compatibility(fc, beta1, b, bf, hf, steel, fy, Es):
    """c and Mn."""

    def net(c):
        return sum(force for force, _ in forces(c, fc, beta1, b, bf, hf, steel, fy, Es))

    c = deepest_root(net, beta1, steel, steel[0][1])
    return c, -sum(force * y for force, y in forces(c, fc, beta1, b, bf, hf, steel, fy, Es))


def beam(edition, k, m):
    """Quantities, and each check's ratio or verdict. Layers are counts and diameters."""
    old = edition in ("aci318-71", "eit1008-38")
    tension, compression = (m.top, m.bottom) if m.Mu < 0 else (m.bottom, m.top)
    (As, y), (As_c, y_c) = _face(tension, k.gap), _face(compression, k.gap)
    inset = m.cover + m.ds
    q = {"As": As, "d": m.h - inset - y, "dt": m.h - inset - tension[0][1] / 2}
    q["Ag"] = m.b * m.h + (m.bf - m.b) * m.hf
    checks, squeezed = _flexure(edition, old, k, m, q, As_c, inset + y_c)
    if As_c:
        alone, _ = _flexure(edition, old, k, m, dict(q), 0, 0)
        needed = any(alone[name] > 1 for name in squeezed)
        ties = _ties(edition, k, m, [db for _, db in compression])
        checks["flexure.compression_ties"] = ties if needed else "not_applicable"
    checks |= _shear(edition, old, k, m, q) | _detailing(edition, k, m, q)
    ln = (m.span - m.support_width) * (2 if m.support == "cantilever" else 1)
    deep = m.h / ln > (0.8 if m.support == "simple" else 0.4) if old else ln <= 4 * m.h
    if deep:
        checks["flexure.strength"] = "not_checked"
        checks.pop("flexure.compression_ties", None)
    if deep or (old and ln < 5 * q["d"] and abs(m.Vu) > 0.85 * q["Vc"]):
        checks["shear.strength"] = "not_checked"
    return q, checks


def _ratio(demand, capacity):
    return demand / capacity if capacity > 0 and demand < math.inf else "fail"


def _face(layers, gap):
    area = moment = reached = 0
    for count, db in layers:
        area += count * math.pi * db**2 / 4
        moment += count * math.pi * db**2 / 4 * (reached + db / 2)
        reached += db + gap
    return area, moment / area if area else 0


def _ties(edition, k, m, bars):
    largest = round(max(bars) * k.mm, 6)
    sizes = {20: 6, 32: 9, 60: 12} if edition == "eit1008-38" else {32.3: 9.5, 60: 12.7}
    if round(m.ds * k.mm, 6) < next(tie for bar, tie in sizes.items() if largest <= bar):
        return "fail"
    return m.s / min(16 * min(bars), 48 * m.ds, m.b, m.h)


class Section:
    """Bent one way. `steel` is areas and depths, the deepest first; y is the gross centroid."""

    def __init__(self, edition, k, m, bf, steel, dt, y, fy):
        beta1 = min(0.85, max(0.65, 0.85 - 0.05 * (m.fc - k.beta[0]) / k.beta[1]))
        self.concrete, self.bars = (m.fc, beta1, m.b, bf, m.hf), (steel, fy, k.Es)
        self.beta1, self.dt, self.y, self.eps_y = beta1, dt, y, fy / k.Es
        self.controlled = {"aci318-08": 0.005, "aci318-19": self.eps_y + 0.003}.get(edition)
        self.c, self.Mn = strain_compatibility(*self.concrete, *self.bars)
        self.c_b = steel[0][1] * 0.003 / (0.003 + self.eps_y)

    def block(self, a):
        return forces(a / self.beta1, *self.concrete, [], 0, 0)

    def P(self, c):
        return sum(force for force, _ in forces(c, *self.concrete, *self.bars))

    def M(self, c):
        return sum(force * (self.y - y) for force, y in forces(c, *self.concrete, *self.bars))

    def strain(self, c):
        return 0.003 * (self.dt - c) / c

    def phi(self, c):
        if not self.controlled:
            return 0.9
        share = (self.strain(c) - self.eps_y) / (self.controlled - self.eps_y)
        return 0.65 + 0.25 * min(1, max(0, share))

    def pulled(self, moment, tension):
        """c and the ratio, at the load's eccentricity. None where this way never reaches it."""

        def past(c):
            return math.atan2(self.M(c), -self.P(c)) - math.atan2(moment, tension)

        if past(1e-9 * self.c) > 0:
            return None
        c = bisect(past, 0, self.c)
        return c, tension / (self.phi(c) * -self.P(c))

    def pressed(self, force, P_low):
        """c and φMn, where φPn is this force."""
        P_low = min(P_low, 0.7 * self.P(self.c_b))
        lowered = 0.9 - 0.2 * force / P_low if force < P_low else 0.7
        phi = self.phi if self.controlled else lambda _: lowered
        c = deepest_root(lambda c: phi(c) * self.P(c) - force, self.beta1, self.bars[0], 2 * self.dt)
        return c, phi(c) * self.M(c)

    def ductility(self, edition, c):
        if self.controlled:
            return (0.004 if edition == "aci318-08" else self.controlled) / self.strain(c)
        ((As, _), *others), fy, Es = self.bars
        balanced = sum(force for force, _ in self.block(self.beta1 * self.c_b))
        added = sum(A * max(-fy, min(fy, Es * 0.003 * (1 - y / self.c_b))) for A, y in others)
        return As * fy / (0.75 * balanced + added)


def _flexure(edition, old, k, m, q, As_c, d_c):
    """The checks, and those of them in which the other face's bars are in compression."""
    As, d, b, M = q["As"], q["d"], m.b, abs(m.Mu)
    from_top = (b * m.h**2 + (m.bf - b) * m.hf**2) / 2 / q["Ag"]
    bf, y = (b, m.h - from_top) if m.Mu < 0 else (m.bf, from_top)
    fy = min(m.fy, k.fy_cap * (1.25 if edition == "aci318-19" else 1))
    steel = [(As, d), (As_c, d_c)] if As_c else [(As, d)]
    s, real = (Section(edition, k, m, bf, steel, q["dt"], y, each) for each in (fy, m.fy))
    c, strength = s.c, M / (s.phi(s.c) * s.Mn)
    most = max(each.ductility(edition, each.c) for each in (s, real))
    if m.tension:
        turned = [(area, m.h - depth) for area, depth in reversed(steel)]
        other = Section(edition, k, m, b, turned, turned[0][1], m.h - y, fy)
        c, ratio = s.pulled(M, m.tension) or (0, other.pulled(-M, m.tension)[1])
        strength = max(strength, ratio)
    if m.compression and edition != "aci318-19":
        c, phiMn = s.pressed(m.compression, 0.1 * m.fc * q["Ag"])
        strength, most = max(strength, M / phiMn), max(most, s.ductility(edition, c))

    def spare(a):
        return 0.9 * sum(force * (d - y) for force, y in s.block(a)) - M

    As_req = sum(f for f, _ in s.block(bisect(spare, 0, d))) / fy if spare(d) >= 0 else math.inf
    rho_min = max(0 if old else k.min_steel[0] * m.fc**0.5, k.min_steel[1]) / min(fy, k.fy_cap)
    determinate = m.support in ("simple", "cantilever")
    width = min(m.bf, 2 * b) if not old and m.Mu < 0 and determinate else b
    q |= {"c": s.c, "Mn": s.Mn, "phi": s.phi(s.c), "eps_t": s.strain(s.c)}
    q |= {"As_min": rho_min * width * d} | ({"As_req": As_req} if As_req < math.inf else {})
    waiver = 4 / 3 * (As_req + m.tension / (0.9 * fy))
    checks = {
        "flexure.strength": strength,
        "flexure.min_steel": (min(q["As_min"], waiver) if As < q["As_min"] else q["As_min"]) / As,
        "flexure.max_steel": most,
    }
    axes = {"flexure.strength": c, "flexure.max_steel": max(c, s.c, real.c)}
    return checks, [name for name, depth in axes.items() if depth > d_c]


def _shear(edition, old, k, m, q):
    d, V, phi = q["d"], abs(m.Vu), 0.85 if old else 0.75
    bd, root, fyt = m.b * d, m.fc**0.5, min(m.fyt, k.fyt_cap)
    capped = root if edition == "aci318-71" else min(root, k.root_cap)
    Av_s = m.legs * math.pi * m.ds**2 / 4 / m.s
    least = max(0 if old else k.min_stirrups[0] * root, k.min_stirrups[1]) * m.b / fyt
    pull = m.tension / q["Ag"]
    if edition == "aci318-19":
        by_steel = k.vc19[0] * (q["As"] / bd) ** (1 / 3)
        size = min(1, (2 / (1 + d / k.d0)) ** 0.5)
        bare, with_stirrups = (
            min(max(v * capped - pull / 6, 0), k.vc19[1] * capped) * bd for v in (by_steel * size, max(k.vc, by_steel))
        )
        Vc = with_stirrups if Av_s >= least else bare
        threshold = phi * min(bare, k.vc19[2] * root * bd)
    else:
        in_psi = pull * k.newton / k.mm**2 * 25.4**2 / 4.4482216152605
        Vc = bare = k.vc * capped * bd * max(0, 1 - in_psi / 500)
        threshold = phi * Vc / 2
    angle = math.radians(m.angle)
    Vs = min(Av_s * fyt * d * (math.sin(angle) + math.cos(angle)), k.vs[0] * root * bd)
    squat = m.h <= max(2.5 * m.hf, m.b / 2) and (old or (m.hf > 0 and m.h <= k.widest))
    needed = (phi * bare if m.h <= k.shallow or squat else threshold) < V
    half = 0.5 if V / phi - Vc > k.vs[1] * root * bd else 1
    q |= {"Vc": Vc, "Vs": Vs, "s_max": half * min(d / 2, k.widest)}
    stirrups = {"shear.min_steel": _ratio(least, Av_s), "shear.spacing": _ratio(m.s, q["s_max"])}
    if edition == "aci318-19":
        across = (m.b - 2 * m.cover - m.ds) / (m.legs - 1) if m.ds else math.inf
        stirrups["shear.leg_spacing"] = _ratio(across, half * min(d, k.widest))
    return {
        "shear.strength": _ratio(V, phi * (Vc + Vs)),
        "shear.section": V / (phi * (Vc + k.vs[0] * root * bd)),
        **(stirrups if needed else dict.fromkeys(stirrups, "not_applicable")),
    }


def _detailing(edition, k, m, q):
    layers, ln = m.bottom + m.top, m.span - m.support_width
    corner = k.corner if m.ds * k.mm >= 9 else 0
    # A face's largest bar stands for the corners of all its layers, which is on the safe side.
    q["b_min"] = max(
        2 * (m.cover + m.ds + max(corner, 2 * m.ds, *(size / 2 for _, size in bars))) + (n - 1) * (db + max(db, k.gap))
        for bars in (m.bottom, m.top)
        for n, db in bars
    )
    factor, in_ksc = 0.4 + 0.6 * m.fy / k.fy_ref, m.fy * k.newton / k.mm**2 / 0.0980665
    if edition == "eit1008-38":
        factor = 1 if 3960 <= in_ksc <= 4040 else 0.4 + in_ksc / 7000
    q["h_min"] = m.span / SPAN_OVER_DEPTH[m.support] * factor
    face = m.b if m.Mu < 0 else m.bf
    if m.sides == 1:
        widest = m.b + min(6 * m.hf, (ln if edition == "aci318-19" else m.span) / 12)
    else:
        widest = min(m.b + 16 * m.hf, m.b + ln / 4 if edition == "aci318-19" else m.span / 4)
    checks = {
        "flexure.bar_spacing": q["b_min"] / m.b,
        "flexure.bracing": m.span / (50 * face),
        "flexure.flange_width": m.bf / widest if face > m.b else "not_applicable",
    }
    if edition != "eit1008-38":
        large = max(db for _, db in layers) * k.mm >= 19
        cover = {"interior": k.cover[0], "weather": k.cover[large], "earth": k.cover[2]}
        checks["materials.cover"] = cover[m.exposure] / m.cover
    if edition in ("aci318-08", "aci318-19"):
        checks["materials.concrete"] = k.min_fc / m.fc
    return checks
