"""The constants of two-way slabs."""

from rccheck import Parameter
from rccheck.dimensions import LENGTH, NUMBER, STRESS

END_PLACES = (
    ("interior", "negative moment at its interior support", "โมเมนต์ลบที่ขอบในแรก"),
    ("positive", "positive moment", "โมเมนต์บวก"),
    ("exterior", "negative moment at its exterior support", "โมเมนต์ลบที่ขอบนอก"),
)
_THICK = ("0 mm", "500 mm")

PARAMETERS = (
    Parameter("ddm_live_ratio", NUMBER, "", "Greatest live load over dead load",
              "อัตราส่วนน้ำหนักบรรทุกจรต่อน้ำหนักบรรทุกคงที่สูงสุด", range=(0.5, 5)),
    *(Parameter(f"end_span_{place}", NUMBER, "", f"An end span's {en}, over M0, by edge",
                f"สัดส่วน{th}ของช่วงนอก", range=(0, 1)) for place, en, th in END_PLACES),
    Parameter("opening_share", NUMBER, "", "Share of a strip that openings may take, by crossing",
              "สัดส่วนความกว้างแถบที่ยอมให้ช่องเปิดตัด", range=(0, 1)),
    *(Parameter(f"fy_grade_{n}", STRESS, "", f"The fy of the thickness table's row for Grade {n}",
                f"กำลังครากของแถว Grade {n} ในตารางความหนา", range=("180 MPa", "830 MPa")) for n in (40, 75, 80)),
    *(Parameter(f"{slab}_{panel}_ratios", NUMBER, "",
                f"Clear span over thickness in an {panel} panel {en}, for each row",
                f"อัตราส่วนช่วงว่างต่อความหนาของแผ่นพื้น{where}{th}", range=(10, 60))
      for slab, en, th in (("plate", "with no drops", "ที่ไม่มีแป้น"), ("drop", "with drops", "ที่มีแป้น"))
      for panel, where in (("exterior", "ภายนอก"), ("interior", "ภายใน"))),
    Parameter("plate_min_thickness", LENGTH, "", "Least thickness of a two-way slab",
              "ความหนาน้อยสุดของแผ่นพื้นสองทาง", range=_THICK),
    Parameter("drop_min_thickness", LENGTH, "", "Least thickness of a slab with drop panels",
              "ความหนาน้อยสุดเมื่อมีแป้นหัวเสา", range=_THICK),
    Parameter("beamed_min_thickness", LENGTH, "", "Least thickness of a slab on stiff beams",
              "ความหนาน้อยสุดเมื่อวางบนคานแข็ง", range=_THICK),
    Parameter("beamed_fy_divisor", STRESS, "", "Divides fy in the thickness of a slab on beams",
              "ตัวหารของ fy ในสูตรความหนาพื้นบนคาน", range=("500 MPa", "3000 MPa")),
)
