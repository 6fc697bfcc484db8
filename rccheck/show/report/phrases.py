"""The fixed words of a report."""

from rccheck.model.text import Text

TITLE = Text("Calculation report", "รายการคำนวณ")
PROJECT_FIELDS = {
    "name": Text("Project", "โครงการ"),
    "site": Text("Site", "สถานที่ก่อสร้าง"),
    "owner": Text("Owner", "เจ้าของ"),
    "designer": Text("Designer", "วิศวกรผู้ออกแบบ"),
    "licence": Text("Licence", "เลขที่ใบอนุญาต"),
    "date": Text("Date", "วันที่"),
}
THAI_MONTHS = (
    "มกราคม",
    "กุมภาพันธ์",
    "มีนาคม",
    "เมษายน",
    "พฤษภาคม",
    "มิถุนายน",
    "กรกฎาคม",
    "สิงหาคม",
    "กันยายน",
    "ตุลาคม",
    "พฤศจิกายน",
    "ธันวาคม",
)
RULESET = Text("Ruleset", "มาตรฐานที่ใช้")
PROGRAM = Text("Program", "โปรแกรม")
ROLES = (Text("Designed by", "ผู้ออกแบบ"), Text("Checked by", "ผู้ตรวจสอบ"))
BLANKS = (Text("Signature", "ลงชื่อ"), Text("Name", "ชื่อ"), PROJECT_FIELDS["licence"], PROJECT_FIELDS["date"])
PAGE, INITIALS = Text("Page", "หน้า"), Text("Checked", "ลงชื่อผู้ตรวจสอบ")
SUMMARY = Text("Summary", "สรุปผลการตรวจสอบ")
CRITERIA = Text("Design criteria", "ข้อกำหนดในการออกแบบ")
SOURCE, DIGEST = Text("Source", "แหล่งข้อมูล"), Text("Digest or version", "ค่าแฮชหรือรุ่น")
PLUGIN = Text("Plugin {name}", "ปลั๊กอิน {name}")
NO_DIFFERENCES = Text("The ruleset is the edition as rccheck ships it.", "ใช้มาตรฐานตามฉบับที่มากับโปรแกรม โดยไม่แก้ไข")
UNITS = Text(
    "Numbers are put into formulas in {force} and {length}, with stresses in {stress}."
    " A ratio is demand over capacity, and passes up to 1.",
    "ตัวเลขที่แทนค่าในสูตรใช้หน่วย {force} และ {length} ส่วนหน่วยแรงใช้ {stress} อัตราส่วนคือค่าที่ต้องการหารด้วยค่าที่รับได้ ผ่านเมื่อไม่เกิน 1",
)
TRUST = Text(
    "rccheck's own clauses were written from textbooks and digests, and not from the official"
    " standards. † marks what rests on recollection alone. The engineer who signs checks them"
    " against the standard.",
    "ข้อกำหนดของโปรแกรมเขียนจากตำราและบทสรุป ไม่ได้เขียนจากมาตรฐานฉบับทางการ"
    " เครื่องหมาย † หมายถึงข้อที่อาศัยความจำเท่านั้น วิศวกรผู้ลงนามต้องตรวจเทียบกับมาตรฐาน",
)
WORST_CASES = Text(
    "These are the worst {shown:,} of {count:,} cases.", "แสดงเฉพาะ {shown:,} กรณีที่แย่ที่สุดจาก {count:,} กรณี"
)
KIND = Text("Kind", "ชนิด")
INPUTS = Text("Inputs", "ข้อมูลที่กำหนด")
NAME, SYMBOL, VALUE = Text("Name", "ชื่อ"), Text("Symbol", "สัญลักษณ์"), Text("Value", "ค่า")
DESCRIPTION = Text("Description", "รายการ")
CHECKS, CHECK = Text("Checks", "ผลการตรวจสอบ"), Text("Check", "รายการตรวจสอบ")
CASES, CASE = Text("Load cases", "กรณีน้ำหนักบรรทุก"), Text("Case", "กรณี")
PARTS, PART = Text("Parts", "ส่วนย่อย"), Text("Part", "ส่วน")
WORKING = Text("Working", "การคำนวณ")
WORKING_AT = Text("Working: {where}", "การคำนวณ: {where}")
OTHER_RESULTS = Text("Other results", "ผลการคำนวณอื่น")
NO_PICTURE = Text("A picture could not be drawn ({error}).", "วาดรูปไม่ได้ ({error})")
CLAIMED, COMPUTED = Text("Claimed", "ค่าของผู้ออกแบบ"), Text("Computed", "ค่าที่คำนวณได้")
CHOOSES = Text("{source} chooses these clauses: {names}.", "{source} เลือกใช้ข้อกำหนดเหล่านี้: {names}")
NOT_APPLICABLE = Text("Not applicable: {checks}.", "ไม่เข้าเกณฑ์: {checks}")
