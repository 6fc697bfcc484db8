"""The fixed words of the terminal view and of explanations."""

from rccheck.model.text import Text

VERDICTS = {
    "pass": Text("PASS", "ผ่าน"),
    "fail": Text("FAIL", "ไม่ผ่าน"),
    "incomplete": Text("INCOMPLETE", "ตรวจไม่ครบ"),
    "invalid": Text("INVALID", "ข้อมูลผิด"),
    "not_checked": Text("not checked", "ไม่ได้ตรวจ"),
    "not_applicable": Text("not applicable", "ไม่เข้าเกณฑ์"),
}
YES, NO = Text("yes", "ใช่"), Text("no", "ไม่ใช่")
MEMBER, VERDICT = Text("Member", "ชิ้นส่วน"), Text("Verdict", "ผล")
RATIO, RATIO_HEADING = Text("ratio", "อัตราส่วน"), Text("Ratio", "อัตราส่วน")
STRENGTH = Text("Strength", "กำลัง")
GOVERNING = Text("Governing check", "รายการที่ควบคุม")
COMPARISON = Text("Demand, capacity", "ค่าที่ต้องการ, ค่าที่รับได้")
CITATION = Text("Citation", "อ้างอิง")
NOT_CHECKED = Text("Not checked", "รายการที่ไม่ได้ตรวจ")
NOT_COVERED = Text("Not covered", "รายการที่โปรแกรมไม่ครอบคลุม")
ASSUMPTIONS = Text("Assumptions", "ข้อสมมติ")
WARNINGS = Text("Warnings", "คำเตือน")
DIFFERENCES = Text("Differences from the published edition", "ส่วนที่ต่างจากมาตรฐานฉบับพิมพ์")
EDITION = Text("Edition", "ฉบับของมาตรฐาน")
OUTSIDE_EDITION = Text(
    "It is defined by {source}, and is none of rccheck's own.", "กำหนดโดย {source} ไม่ใช่ฉบับที่มากับ rccheck"
)
LEFT_OUT = Text("Topics left out", "หัวข้อที่เว้นไว้")
NO_CHECK_RAN = Text("No check applies to this member.", "ไม่มีรายการตรวจสอบที่ใช้กับชิ้นส่วนนี้")
EVERY_MEMBER = Text("every member", "ทุกชิ้นส่วน")
COUNT = Text("{count:,} {verdict}", "{verdict} {count:,} ชิ้น")
AND_MORE = Text("and {count:,} more", "และอีก {count:,} รายการ")
WORST_ONLY = Text(
    "These are the worst {shown:,} of {count:,} members. For all of them, use --output FILE.csv.",
    "แสดงเฉพาะ {shown:,} ชิ้นที่แย่ที่สุดจาก {count:,} ชิ้น หากต้องการทั้งหมดให้ใช้ --output FILE.csv",
)
RESTS_ON = Text("Inputs that it rests on", "ข้อมูลที่ใช้")
ASSUMED = Text("assumed", "ค่าสมมติ")
WORKED_IN = Text("Working, in {force} and {length}", "การคำนวณ ในหน่วย {force} และ {length}")
UNTRACED = Text("Its formula cannot be shown", "แสดงสูตรไม่ได้")
CLAIMS = Text("The designer's own results", "ผลการคำนวณของผู้ออกแบบ")
CLAIM = Text(
    "{name} is claimed as {claimed}, and computed as {computed}: {finding}",
    "{name} ผู้ออกแบบได้ {claimed} คำนวณได้ {computed}: {finding}",
)
AGREES, OFF = Text("agrees", "ตรงกัน"), Text("over 2 % off", "ต่างเกิน 2 %")
OFF_FIRST = Text("over 2 % off; the difference starts here", "ต่างเกิน 2 % และเริ่มต่างที่ค่านี้")
NOT_COMPUTED = Text("not computed here", "ไม่ได้คำนวณ")
CHANGES = Text("{source} sets: {names}", "{source} กำหนด: {names}")
WITHOUT_MEMBER = Text("{count:,} with forces and no member", "มีแรงแต่ไม่มีหน้าตัด {count:,} ชิ้น")
WORST_SHOWN = Text(
    "These are the worst {shown:,} of {count:,} members.", "แสดงเฉพาะ {shown:,} ชิ้นที่แย่ที่สุดจาก {count:,} ชิ้น"
)
IN_DOUBT = Text("{count:,} set aside that could change it", "มี {count:,} รายการที่เว้นไว้ซึ่งอาจเปลี่ยนผล")
SET_ASIDE = Text("Set aside", "รายการที่เว้นไว้")
ROWS_USED = Text("{file}: {used:,} of {rows:,} rows are used.", "{file}: ใช้ {used:,} แถวจาก {rows:,} แถว")
FACTORED = Text("Cases taken as factored", "กรณีที่ถือเป็นแรงประลัย")
UNFACTORED = Text("Cases taken as unfactored", "กรณีที่ถือเป็นแรงใช้งาน")
MORE_LINES = Text("{count:,} more lines are in --format json.", "ดูอีก {count:,} บรรทัดได้ด้วย --format json")
