"""The constants that a ruleset sets for detailing."""

from rccheck import Parameter
from rccheck.dimensions import LENGTH, NUMBER

PARAMETERS = (
    # Proportions
    Parameter("corner_allowance", LENGTH, "", "From a stirrup's inside to its corner bar's centre",
              "ระยะจากผิวในเหล็กปลอกถึงศูนย์กลางเหล็กมุม", range=("0 mm", "100 mm")),
    Parameter("corner_stirrup", LENGTH, "", "The stirrup whose bend that is: a smaller needs less",
              "ขนาดเหล็กปลอกที่ใช้ระยะนั้น ปลอกที่เล็กกว่าใช้ระยะน้อยกว่า", range=("0 mm", "30 mm"), default="9 mm"),
    Parameter("bracing_ratio", NUMBER, "", "Greatest unbraced length, over the width",
              "ระยะค้ำยันสูงสุดต่อความกว้าง", range=(1, 200)),
    # Ties round compression bars
    Parameter("tie_sizes", LENGTH, "", "Least ties, by the size of the bars that they hold",
              "ขนาดเหล็กปลอกน้อยสุด ตามขนาดเหล็กที่รัด", range=("0 mm", "100 mm")),
    Parameter("tied_bar_sizes", LENGTH, "", "The largest bar for each of those ties but the last",
              "เหล็กขนาดใหญ่สุดที่ปลอกแต่ละขนาดรัดได้ ยกเว้นขนาดสุดท้าย", range=("0 mm", "100 mm")),
)
