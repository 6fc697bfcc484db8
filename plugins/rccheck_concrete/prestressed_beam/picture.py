"""A prestressed beam's section, and its shear along a span."""

from collections.abc import Iterator

from rccheck import Member, Picture, Text
from rccheck.dimensions import FORCE, LENGTH, SPAN
from rccheck_concrete.drawing import CENTROID, SECTION, draw_hoop, draw_sizes
from rccheck_concrete.torsion_picture import interaction_pictures

AT_FIRST_STATION = Text("Section at h/2 from a support", "หน้าตัดที่ระยะ h/2 จากที่รองรับ")
TENDON = Text("Tendon", "เหล็กอัดแรง")
ALONG = Text("Shear along the span", "แรงเฉือนตามช่วงคาน")
GOVERNS = Text("Governs", "หน้าตัดวิกฤต")


def prestressed_pictures(member: Member) -> Iterator[Picture]:
    yield from _section(member)
    yield from _shear_along(member)
    twisted = [part for part in member.parts if _ratio(part, "torsion.strength")]
    yield from interaction_pictures(max(twisted, key=lambda part: _ratio(part, "torsion.strength"), default=member))


def _ratio(member: Member, check_id: str) -> float:
    return next((check.ratio or 0 for check in member.checks if check.id == check_id), 0)


def _section(member: Member) -> Iterator[Picture]:
    b, h = member.value("b"), member.value("h")
    if b is None or h is None:
        return
    bf, hf = member.value("bf", b), member.value("hf", 0.0)
    bf2, hf2 = member.value("bf2", b), member.value("hf2", 0.0)
    share = 0.5 if member.value("flange_sides") == 2 else 0.0  # of the overhang, on the left
    top, bottom = (share * (b - width) for width in (bf, bf2))
    left, right = min(top, bottom), max(top + bf, bottom + bf2)
    bands = [(0, hf2, bottom, bf2), (hf2, h - hf, 0, b), (h - hf, h, top, bf)]
    levels = [(y, x, width) for *ends, x, width in bands for y in ends]
    picture = Picture(AT_FIRST_STATION if member.parts else SECTION, height=0.3)
    up, down = [(x + width, y) for y, x, width in levels], [(x, y) for y, x, _ in levels[::-1]]
    picture.polygon([*up, *down], "concrete")
    if wall := member.value("wall"):
        picture.rectangle((wall, wall), (b - wall, h - wall), "void")
    cover, ds = member.value("cover"), member.value("ds")
    if cover and ds:
        draw_hoop(picture, b, h, cover, ds, str(member.value("stirrups")))
    notes = [(h - hf / 2, "hf", hf), (hf2 / 2, "hf2", hf2), (h * 0.75, "wall", wall)]
    if hf2:
        # The dimension below is then the flange's.
        notes.append((h * 0.6, "b", b))
    if (y_top := member.value("y_top")) is not None:
        y = h - y_top
        picture.line([(left - h / 20, y), (right + h / 20, y)], "guide", CENTROID)
        if (e := member.value("e_x", member.value("e"))) is not None:
            for x in (wall / 2, b - wall / 2) if wall and wall < y - e < h - wall else (b / 2,):
                picture.dot((x, y - e), "steel", TENDON)
            notes.append((y - e, "e", e))
    lowest = -h
    for level, name, length in sorted(note for note in notes if note[2] or note[1] == "e"):
        lowest = max(level, lowest + h / 8)  # so that no two overlap
        picture.label((right + h / 15, lowest), f"{name} =", "right", length, LENGTH)
    draw_sizes(picture, h, left - h / 10, (bottom, bottom + bf2), (top, top + bf) if bf != bf2 else None)
    yield picture


def _shear_along(member: Member) -> Iterator[Picture]:
    names = ("x", "Vu", "phiVc", "phiVn")
    rows = [[part.value(name) for name in names] for part in member.parts]
    if not rows or any(None in row for row in rows):
        return
    x, Vu, phiVc, phiVn = zip(*sorted(rows), strict=True)
    picture = Picture(ALONG, x=("x", SPAN), y=("V", FORCE))
    picture.line(zip(x, phiVn, strict=True), "capacity", "φVn")
    picture.line(zip(x, phiVc, strict=True), "guide", "φVc")
    picture.line(zip(x, Vu, strict=True), "demand", "Vu")
    worst = max(member.parts, key=lambda part: _ratio(part, "shear.strength"))
    check = worst.check("shear.strength")
    style = Picture.style_of(check.verdict, check.ratio)
    picture.dot((worst.value("x"), worst.value("Vu")), style, GOVERNS)
    yield picture
