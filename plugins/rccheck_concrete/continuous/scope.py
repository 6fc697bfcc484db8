"""Beams that cannot stand or cannot be analysed, and what the analysis takes for granted."""

from rccheck import Column, Text, assumption, given, limit, refusal, warning


@refusal("span", "The list has no spans. Give each under [[continuous_beam.span]].")
def no_spans(layout: Column) -> Column:
    return layout.count == 0


@refusal(
    "ends",
    "This beam is a mechanism: it needs two supports, or a fixed end. A cantilever of one span is"
    ' ends = ["fixed", "free"].',
)
def mechanism(layout: Column) -> Column:
    return layout.mechanism & (layout.count > 0)


_ALL = ("analysis", "flexure", "shear", "deep_beam", "deflection", "materials")


@limit(
    *_ALL,
    reason=Text(
        "The analysis needs b, h and fc. Give them on the member, or on every span.",
        "การวิเคราะห์ต้องใช้ b, h และ fc โปรดระบุที่ชิ้นส่วนหรือที่ทุกช่วง",
    ),
    evidence="calculated",
)
def section_unknown(layout: Column) -> Column:
    return layout.lacks_section


@limit(
    "flexure",
    "shear",
    "deflection",
    reason=Text(
        "The spans differ in h, so the member's d cannot serve them all. Give d on each span, or"
        " leave it to the bars and the cover.",
        "แต่ละช่วงมี h ไม่เท่ากัน จึงใช้ d ของชิ้นส่วนร่วมกันไม่ได้ โปรดระบุ d ทีละช่วง หรือให้คำนวณจากเหล็กเสริมและระยะหุ้ม",
    ),
    evidence="calculated",
)
def one_depth_for_all(layout: Column, stated: Column = given("d")) -> Column:
    return stated & layout.depths_differ


@limit(
    "analysis",
    reason=Text(
        "A panel has no live load. Give it as slab, or give occupancy under a ruleset that has a"
        " table of live loads, such as th-2566.",
        "แผ่นพื้นไม่มีน้ำหนักบรรทุกจร โปรดระบุด้วย slab หรือระบุ occupancy และใช้มาตรฐานที่มีตารางน้ำหนักบรรทุกจร เช่น th-2566",
    ),
    evidence="calculated",
)
def panel_load_unknown(layout: Column) -> Column:
    return layout.lacks_table


@limit(
    "flexure.strength",
    "shear.strength",
    reason=Text(
        'No span has a load. Give dead, live or loads, or dead = "0 kg/m" for self weight alone.',
        'ไม่มีน้ำหนักบรรทุกเลย โปรดระบุ dead, live หรือ loads หากมีเพียงน้ำหนักคานให้ใส่ dead = "0 kg/m"',
    ),
    evidence="calculated",
)
def no_loads(layout: Column) -> Column:
    return layout.unloaded


@assumption(
    Text(
        "Where a span leaves out live, its only live loads are those in loads and on its panels.",
        "ช่วงที่ไม่ได้ระบุ live ถือว่าไม่มีน้ำหนักบรรทุกจร นอกจากที่อยู่ใน loads และบนแผ่นพื้นของช่วงนั้น",
    )
)
def span_without_live(layout: Column) -> Column:
    return layout.lacks_live


@assumption(
    Text(
        "Where a span leaves out dead, its only dead loads are self weight and those in loads.",
        "ช่วงที่ไม่ได้ระบุ dead ถือว่ามีเพียงน้ำหนักคานและน้ำหนักคงที่ที่อยู่ใน loads",
    )
)
def span_without_dead(layout: Column) -> Column:
    return layout.lacks_dead


@assumption(
    Text("Self weight includes the flange, as bf and hf give it.", "น้ำหนักคานรวมปีกตามขนาด bf และ hf"), when="self_weight"
)
def flange_weighed(layout: Column) -> Column:
    return layout.flanged


@assumption(
    Text(
        "top_reach is not given: top_left and top_right each cover a third of their span, and top"
        " takes the hogging beyond.",
        "ไม่ได้ระบุ top_reach จึงถือว่า top_left และ top_right ยื่นถึงหนึ่งในสามของช่วง และ top รับโมเมนต์ลบส่วนที่เหลือ",
    )
)
def usual_reach(layout: Column, stated: Column = given("top_reach")) -> Column:
    return layout.lacks_reach & ~stated


@assumption(
    Text(
        "Supports do not settle, and only a fixed end resists turning. bottom, top and stirrups"
        " run the whole of their span. Loads act on the top of the beam.",
        "ที่รองรับไม่ทรุด และมีเพียงปลายยึดแน่นที่ต้านการหมุน เหล็ก bottom, top และ stirrups ยาวตลอดช่วง และน้ำหนักกระทำบนหลังคาน",
    )
)
def knife_edges(spanned: Column = given("span")) -> Column:
    return spanned


@warning(
    Text(
        'A panel has side = "short", but loads a length equal to its long side. Unless several'
        ' panels lie along it, write side = "long", which is more load.',
        'แผ่นพื้นระบุ side = "short" แต่ช่วงที่รับน้ำหนักยาวเท่าด้านยาว หากไม่ได้มีหลายแผ่นเรียงกัน ให้ใช้ side = "long" ซึ่งมีน้ำหนักมากกว่า',
    )
)
def doubtful_side(layout: Column) -> Column:
    return layout.side_doubtful


@warning(
    Text(
        "A support must hold the beam down under some pattern of live load: see R_min. Anchor it.",
        "มีที่รองรับที่ต้องดึงคานลงภายใต้น้ำหนักบรรทุกจรบางรูปแบบ ดู R_min และยึดรั้งให้เพียงพอ",
    )
)
def uplift(envelope: Column) -> Column:
    return envelope.uplift
