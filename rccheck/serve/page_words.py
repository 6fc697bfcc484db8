"""The page's own words."""

from rccheck.model.text import Text

WORDS = {
    "tagline": Text("Check a reinforced concrete design", "ตรวจสอบแบบคอนกรีตเสริมเหล็ก"),
    "drop": Text(
        "Drop a design, a workbook or a schedule here, with its forces if it has any.",
        "ลากไฟล์แบบ สมุดงาน หรือตารางชิ้นส่วนมาวางที่นี่ พร้อมตารางแรง (ถ้ามี)",
    ),
    "files": Text("Open files", "เปิดไฟล์"),
    "example": Text("Or open an example", "หรือเปิดตัวอย่าง"),
    "reading": Text("How the files are read", "ตัวเลือกการอ่านไฟล์"),
    "kind": Text("Kind of member (--kind)", "ชนิดชิ้นส่วน (--kind)"),
    "combos": Text("Combinations (--combos)", "กรณีน้ำหนักที่ใช้ (--combos)"),
    "decimal": Text("Decimal mark (--decimal)", "เครื่องหมายทศนิยม (--decimal)"),
    "encoding": Text("Encoding (--encoding)", "รหัสอักขระ (--encoding)"),
    "ruleset": Text("Edition", "มาตรฐาน"),
    "overlays": Text("Overlays", "ข้อกำหนดเพิ่มเติม"),
    "beside": Text("Set beside it", "เทียบกับ"),
    "units": Text("Units", "หน่วย"),
    "choose": Text("Choose an edition to check under.", "โปรดเลือกมาตรฐานที่ใช้ตรวจสอบ"),
    "download": Text("Download", "ดาวน์โหลด"),
    "pdf": Text("Report (PDF)", "รายการคำนวณ (PDF)"),
    "html": Text("Report (HTML)", "รายการคำนวณ (HTML)"),
    "xlsx": Text("Results (xlsx)", "ผลตรวจ (xlsx)"),
    "toml": Text("Design (TOML)", "ไฟล์แบบ (TOML)"),
    "members": Text("Members", "ชิ้นส่วน"),
    "search": Text("Find a member", "ค้นหาชิ้นส่วน"),
    "inputs": Text("Change its inputs", "แก้ไขข้อมูล"),
    "more": Text("Other inputs", "ข้อมูลอื่น"),
    "busy": Text("Working…", "กำลังคำนวณ…"),
    "offline": Text(
        "rccheck does not answer. Start `rccheck serve` again.", "ติดต่อ rccheck ไม่ได้ โปรดเปิด `rccheck serve` อีกครั้ง"
    ),
}
CLOSED = Text("Open the files again.", "โปรดเปิดไฟล์อีกครั้ง")
TOO_LARGE = Text(
    "The page takes up to {most} MB at a time. Use `rccheck check` for more.",
    "หน้านี้รับไฟล์ได้ครั้งละไม่เกิน {most} MB หากใหญ่กว่านี้ให้ใช้ `rccheck check`",
)
