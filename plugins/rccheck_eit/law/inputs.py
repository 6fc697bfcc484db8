"""What the ministerial regulations ask of every kind of member."""

from rccheck import Input
from rccheck.dimensions import FLAG

QUALITY_CONTROL = Input("quality_control", FLAG, "quality control", "Materials and workmanship are controlled",
                        "มีการควบคุมคุณภาพวัสดุและงาน", default=False)
