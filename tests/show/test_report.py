"""Reports in both formats and both languages."""

import re
from xml.etree import ElementTree

import pypdf
import pytest
import toy
from support import BEAM, EXAMPLES, example_commands, run, write_design

import rccheck
from rccheck import requirement
from rccheck.show.formats import written
from rccheck.show.view import View

HOSTILE = '<script>alert(1)</script> #panic("x") $a_b$ *c* \\" ] `d` @e'


def pdf_text(path):
    return "\n".join(page.extract_text() for page in pypdf.PdfReader(path).pages)


@pytest.mark.parametrize("lang", ["en", "th"])
@pytest.mark.parametrize("arguments", example_commands(), ids=lambda arguments: arguments[0].name)
def test_every_example_has_a_report(tmp_path, arguments, lang):
    for ending in ("html", "pdf"):
        assert run("check", *arguments, "--lang", lang, "--output", tmp_path / f"r.{ending}").status == 0
    html = (tmp_path / "r.html").read_text("utf-8")
    assert "<mfrac>" in html
    assert not re.search(r"could not be drawn|วาดรูปไม่ได้|cannot be shown|แสดงสูตรไม่ได้", html)
    assert not re.search(r"""(src|href)=["'](?!#)|url\((?!data:|#)|@import""", html)
    pictures = re.findall(r"<svg.*?</svg>", html)
    assert pictures
    assert all(len(ElementTree.fromstring(picture)) > 3 for picture in pictures)
    pages = pypdf.PdfReader(tmp_path / "r.pdf").pages
    assert [round(side) for side in pages[0].mediabox[2:]] == [595, 842]
    assert f"2 / {len(pages)}" in pages[1].extract_text()
    assert {"en": "Signature", "th": "รายการ"}[lang] in pages[0].extract_text()


def test_users_text_stays_text(tmp_path):
    design = write_design(tmp_path, project={"name": HOSTILE}, beam=[{"id": HOSTILE, **BEAM}])
    run("check", design, "--output", tmp_path / "r.html")
    run("check", design, "--output", tmp_path / "r.pdf")
    html = (tmp_path / "r.html").read_text("utf-8")
    assert ("<script>" in html, "&lt;script&gt;" in html) == (False, True)
    assert HOSTILE.replace(" ", "") in re.sub(r"\s", "", pdf_text(tmp_path / "r.pdf"))


def test_what_a_reviewer_needs(tmp_path):
    (tmp_path / "office.toml").write_text('extends = "eit1008-38"\n[parameters]\nphi_shear = 0.8\n')
    beams = [{"id": "good", **BEAM, "Vu": ""}, {"id": "weak", **BEAM, "Mu": "30 t-m"}]
    design = write_design(tmp_path, project={"date": "2026-01-31"}, beam=beams)
    output = tmp_path / "r.html"
    run("check", design, "--ruleset", tmp_path / "office.toml", "--lang", "th", "--output", output)
    html = output.read_text("utf-8").partition("</style>")[2]
    assert html.index(">weak<") < html.index(">good<")
    for words in ("31 มกราคม พ.ศ. 2569", "phi_shear: 0.8 เดิม 0.85", "sha256:", "โปรดระบุแรงเฉือน", "ระยะฝัง"):
        assert words in html


def test_a_strangers_kind_needs_no_more_and_falls_back_to_english(tmp_path):
    @requirement(toy.HOLDS, kinds="rod")
    def holds(load, strength, *, factor):
        return factor * load, strength

    result = toy.check(tmp_path, [holds], {"load": "4 kN", "strength": "10 kN"})
    html = "".join(written(result, "html", View.of(result, lang="th")))
    assert all(text in html for text in ("It holds", "<mn>4000</mn>", "8 kN ≤ 10 kN", "Rule 1"))


def test_a_floor_lists_every_part_and_works_the_governing_ones(tmp_path):
    floor = rccheck.check(EXAMPLES / "flat-plate.toml").members[0]
    run("check", EXAMPLES / "flat-plate.toml", "--output", tmp_path / "r.html")
    html = (tmp_path / "r.html").read_text("utf-8").replace("&#39;", "'")
    assert all(f"<td>{part.id}</td>" in html for part in floor.parts)
    assert f"Working: {floor.check('punching.strength').where}" in html
