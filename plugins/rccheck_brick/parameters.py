"""The constants that a ruleset sets for brick beams."""

from rccheck import Parameter
from rccheck.dimensions import NUMBER
from rccheck_concrete.ranges import FRACTIONS

PARAMETERS = (
    Parameter("brick_balanced_share", NUMBER, "", "Greatest share of a brick beam's balanced steel",
              "สัดส่วนสูงสุดของเหล็กที่สภาวะสมดุลในคานอิฐ", range=FRACTIONS),
)
