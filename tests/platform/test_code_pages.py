"""A file with hardly a byte past ASCII is read as it was written, or rccheck asks."""

import pytest
from support import EXAMPLES, run

import rccheck
from rccheck.model.files.code_pages import code_page_of
from rccheck.model.files.encodings import survey
from rccheck.model.files.user_file import File
from rccheck.model.limits import MB, TEXT_BYTES

SCHEDULE = """\
id,b [cm],h [cm],cover [cm],fc [ksc],fy,bottom,stirrups,span [m],support,Mu [t-m],Vu [t]
B1,30,50,4,240,SD40,4DB25,RB9@0.20,6,simple,24,14
"""
DESIGN = (EXAMPLES / "beam.toml").read_text("utf-8")
THAI = [
    "ป-RB9@0.20",
    "2ป-RB9@0.20",
    "ปRB9@0.20",
    "2ปRB9@0.20",
    "ป.RB9@0.20",
    "ป RB9@0.20",
    "ค1",
    "ค-1",
    "คB1",
    "B1ก",
    "B1ข",
    "B1ค",
    "B1ง",
    "B1จ",
    "B1ฉ",
    "Bก",
    "1ก",
    "GB1ก",
    "B1-ก",
    "ฐ1",
    "ฐ-1",
    "พ1",
    "S1พ",
    "ส1",
    "บ1",
    "B1บ",
    "ท1",
    "B1ท",
    "ร1",
    "ห1",
    "อ1",
    "น1",
    "B1น",
    "ด1",
    "ม.",
    "ม",
    "6 ม.",
    "6ม.",
    "span [ม.]",
    "span (ม)",
    "t-ม.",
    "RB9@0.20ม.",
    "ซม.",
    "มม.",
    "กก.",
    "RB9มม.",
    "บน",
    "ตร.m",
    "B๑",
    "๖",
    "๓๐",
    "ชั้น 2",
    "เเรง",
    "คานB1",
    "ป-RB9@0.20,ซ1,ป-RB6@0.15",
]
WESTERN = [
    "Ø9",
    "4Ø12",
    "ø9@200",
    "4ø12",
    "4 ø 12",
    "4×Ø12",
    "30×50",
    "cm²",
    "kg/cm²",
    "[m³]",
    "CM²",
    "t·m",
    "kN · m",
    "kN·m²",
    "45°",
    "45 °",
    "[°]",
    "°",
    "20 °C",
    "N°1",
    "n° 1",
    "45°±2",
    "±5",
    "é",
    "café",
    "béton armé",
    "Étage",
    "É1",
    "à",
    "Träger",
    "TRÄGER",
    "Größe",
    "Höhe",
    "año",
    "où",
    "Stütze",
    "Área",
    "ÁREA",
    "SEÇÃO",
    "seção",
    "pää",
    "Nº 1",
    "1º piso",
    "20 ºC",
    "1½ in",
    '¾"',
    "§ 9.6",
    "§9.6.1",
    "© 2024",
    "µm",
    "f´c",
    "«B1»",
    "« poutre »",
    "¿Qué?",
    "£5",
    "cœur",
    "B1 – B2",
]
EITHER = [("ล1", "cp874"), ("Å1", "cp1252"), ("ต1", "cp874"), ("µ1", "cp1252"), ("ง1", "cp874")]


@pytest.mark.parametrize("line", ["{}", "B2,{},30\n", 'x = "{}"\n', "B2;{};30", "B2\t{}\t30"])
def test_one_word_tells(line):
    wrong = [
        word
        for words, page in ((THAI, "cp874"), (WESTERN, "cp1252"))
        for word in words
        if code_page_of(line.format(word).encode(page)) != page
    ]
    assert wrong == []


def outcome(path, content, **options):
    path.write_bytes(content)
    (member,) = rccheck.check(path, "eit1008-38", **options).members
    return member.id, member.verdict, member.ratio


@pytest.mark.parametrize(("name", "text"), [("b.csv", SCHEDULE), ("b.toml", DESIGN)], ids=[0, 1])
@pytest.mark.parametrize(
    ("old", "new", "page"),
    [
        ("RB9@0.20", "ป-RB9@0.20", "cp874"),
        ("RB9@0.20", "2ป-RB9@0.20", "cp874"),
        ("RB9@0.20", "RB9@0.20ม.", "cp874"),
        ("B1", "ค1", "cp874"),
        ("B1", "B1ก", "cp874"),
        ("B1", "ฐ1", "cp874"),
        ("B1", "Bé1", "cp1252"),
        ("ksc", "kg/cm²", "cp1252"),
        ("t-m", "t·m", "cp1252"),
        ("RB9", "Ø9", "cp1252"),
    ],
)
def test_as_in_utf8(tmp_path, name, text, old, new, page):
    assert old in text
    text = text.replace(old, new)
    found = outcome(tmp_path / name, text.encode(page))
    assert found == outcome(tmp_path / name, text.encode())
    assert found[1] != "invalid"


@pytest.mark.parametrize(("name", "page"), EITHER)
def test_in_doubt_it_asks(tmp_path, name, page):
    content = SCHEDULE.replace("B1", name).encode(page)
    with pytest.raises(rccheck.RccheckError, match="--encoding cp874 or --encoding cp1252"):
        outcome(tmp_path / "b.csv", content)
    assert outcome(tmp_path / "b.csv", content, encoding=page)[0] == name


def test_another_letter_settles_it(tmp_path):
    text = SCHEDULE.replace("B1", "ล1").replace("[m]", "[ม.]")
    assert outcome(tmp_path / "b.csv", text.encode("cp874"))[:2] == ("ล1", "pass")


def test_doubt_in_a_comment_does_not_matter(tmp_path):
    assert outcome(tmp_path / "b.toml", f"# ล1\n{DESIGN}".encode("cp874"))[:2] == ("B1", "pass")
    with pytest.raises(rccheck.RccheckError, match="--encoding"):
        outcome(tmp_path / "b.toml", DESIGN.replace("B1", "# ล1").encode("cp874"))


def test_a_ruleset_in_doubt_is_not_sent_to_a_flag_that_it_ignores(tmp_path):
    (tmp_path / "r.toml").write_bytes('title = "ล1"\nextends = "eit1008-38"'.encode("cp874"))
    status, _, err = run("rulesets", tmp_path / "r.toml")
    assert (status, "Save it as UTF-8" in err, "--encoding" in err) == (2, True, False)


@pytest.mark.parametrize(("first", "gap", "last"), [("", 2, "ค1\n"), ("B1 – B2\n", 5, "ค1\n"), ("", 0, "B1ส")])
def test_the_letter_may_be_anywhere(first, gap, last):
    content = (first + "B1,30,50,4\n" * (gap * MB // 11) + last).encode("cp874")
    assert survey(File("b.csv", content), TEXT_BYTES).encoding == "cp874"
