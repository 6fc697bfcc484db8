"""A stranger's kind, parameter, input or ruleset that has the name of a built-in one."""

import io
import json
import pickle
import sys
from types import ModuleType

import pytest
from support import BEAM, EXAMPLES, run, write_design

import rccheck
from rccheck import RccheckError
from rccheck.results import pickling
from rccheck.rules import plugins
from rccheck.rules.registry import Registry
from rccheck.serve.app import create_app
from rccheck.testing import assert_conforms

HEAD = """
from pathlib import Path
import numpy as np
from rccheck import *
from rccheck.dimensions import *
"""
HOOKS = """
@hookimpl
def rccheck_kinds(): return find(Kind, __name__)
@hookimpl
def rccheck_clauses(): return find(Clause, __name__)
@hookimpl
def rccheck_parameters(): return find(Parameter, __name__)
@hookimpl
def rccheck_rulesets(): return sorted(Path(__file__).parent.glob("*.toml"))
"""
# What rccheck may build in one day. A frame's parts are columns.
LATER = """
SIDE = Input("side", LENGTH, "c", "Side", example="30 cm")
P = Input("P", FORCE, "P", "Load", example="450 kN")
COLUMN = Kind("column", "A built-in column", inputs=(SIDE, P))
FRAME = Kind("frame", "A frame", inputs=(SIDE, P))
PAD = Kind("pad_footing", "A built-in footing", inputs=(SIDE, Input("q_allow", FORCE, "q", "Allowed load")))
STRESS_LIMIT = Parameter("column_stress", STRESS, "f", "Allowed stress")
WEIGHT = Parameter("footing_unit_weight", NUMBER, "w", "A share of the load")

@requirement(Check("axial.strength", FORCE, "Axial", strength=True), kinds="column")
def axial(P, side, *, column_stress):
    return P, column_stress * side**2

@parts("column", checks="axial", inherits=("side", "P"), kinds="frame")
def legs(P):
    return Parts(np.arange(len(P)), ["leg"] * len(P), {})

@requirement(Check("soil.load", FORCE, "Soil", strength=True), kinds="pad_footing")
def soil(q_allow, *, footing_unit_weight):
    return footing_unit_weight * q_allow, q_allow

@hookimpl
def rccheck_inputs(): return {"column": [Input("tied", FLAG, "tied", "Tied")]}
"""
EDITION = """
edition = "Later"
extends = "eit1008-38"
[parameters]
column_stress = "5 MPa"
footing_unit_weight = 0.1
[parameters.column]
column_stress = "10 MPa"
[clauses]
"later.legs" = "1"
"later.soil" = "2"
[clauses.column]
"later.axial" = "3"
"""
COLUMN = """
AREA_IN = Input("area", AREA, "A", "Area", example="1000 cm2")
COLUMN = Kind("column", "An office's column", inputs=(AREA_IN, Input("P", FORCE, "P", "Load", example="200 kN")))
OWN_STRESS = Parameter("office_stress", STRESS, "f", "Allowed stress", default="8 MPa")

@requirement(Check("squash.strength", FORCE, "Squash", strength=True), kinds="column")
def rule(P, area, *, office_stress):
    return P, office_stress * area
"""
OVERLAY = 'overlay = true\n[clauses]\n"office.rule" = "Office 1"\n'
OURS = {"id": "C", "area": "1000 cm2", "P": "200 kN"}  # 200 / (8 MPa × 0.1 m²) = 0.25
THEIRS = {"id": "C", "side": "30 cm", "P": "450 kN"}  # 450 / (10 MPa × 0.09 m²) = 0.5
SPANS = [{"length": "5 m", "dead": "1 t/m", "live": "0.5 t/m"}] * 2
CONTINUOUS = {k: v for k, v in BEAM.items() if k not in ("support", "Mu", "Vu")} | {"top": "4DB25", "span": SPANS}


class Site:
    """The plugins installed for one test, with a stand-in among the built-in ones."""

    def __init__(self, folder, monkeypatch, single):
        self.folder, self.patch, self.single, self.files = folder, monkeypatch, single, []
        self.registry = plugins.installed()
        monkeypatch.setattr(plugins, "installed", lambda: self.registry)
        monkeypatch.chdir(folder)
        self.install("later", LATER, {"later": EDITION}, self.registry.package("rulesets"))

    def install(self, name, source, rulesets, package=None):
        module = ModuleType(f"rccheck_{name}")
        (self.folder / name).mkdir()
        module.__file__ = str(self.folder / name / "__init__.py")
        for each, text in rulesets.items():
            (self.folder / name / f"{each}.toml").write_text(text)
        self.patch.setitem(sys.modules, module.__name__, module)
        exec(HEAD + source + HOOKS, vars(module))
        self.register(name, module, package)

    def register(self, name, module, package=None):
        old = self.registry
        self.registry = Registry(old.plugins | {name: module}, {}, old.versions, old.packages | {name: package or name})
        assert not self.registry.broken
        pickling._registry.cache_clear()

    def stranger(self, source, overlay=OVERLAY, name="office"):
        """Returns the overlay's name."""
        if not self.single:
            self.install(name, source, {name: overlay})
            return name
        (self.folder / f"{name}.py").write_text(HEAD + source)
        self.files.append(f"{name}.py")
        return self.overlay(overlay, name)

    def overlay(self, text, name="user"):
        (self.folder / f"{name}.toml").write_text(text if text.startswith("overlay") else f"overlay = true\n{text}")
        return f"{name}.toml"

    def check(self, kind, member, ruleset):
        return rccheck.check({kind: [{"id": "M", **member}]}, ruleset, plugins=self.files)

    def member(self, kind, member, ruleset):
        return self.check(kind, member, ruleset).members[0]

    def run(self, *arguments):
        return run(*arguments, *(word for file in self.files for word in ("--plugin", file)))


@pytest.fixture(params=[False, True], ids=["installed", "single file"])
def site(request, tmp_path, monkeypatch):
    yield Site(tmp_path, monkeypatch, request.param)
    pickling._registry.cache_clear()


def ratios(member):
    return {check.id: check.ratio and round(check.ratio, 4) for check in member.checks}


def test_a_kind_is_the_strangers_only_where_it_is_chosen(site):
    office = site.stranger(COLUMN)
    assert ratios(site.member("column", THEIRS, "later")) == {"axial.strength": 0.5}
    assert ratios(site.member("column", OURS, f"later+{office}")) == {"squash.strength": 0.25}
    assert site.member("column", OURS | {"tied": True}, f"later+{office}").verdict == "invalid"
    dropped = site.overlay('[clauses]\n"office.rule" = false')
    assert ratios(site.member("column", THEIRS, f"later+{office}+{dropped}")) == {"axial.strength": 0.5}


def test_built_in_parts_stay_built_in_and_a_users_table_is_the_strangers(site):
    user = site.overlay('[parameters.column]\noffice_stress = "4 MPa"\ncolumn_stress = "1 MPa"')
    rules = f"later+{site.stranger(COLUMN)}+{user}"
    assert ratios(site.member("frame", THEIRS, rules)) == {"axial.strength": 0.5}
    assert ratios(site.member("column", OURS, rules)) == {"squash.strength": 0.5}


def test_built_in_clauses_do_not_cover_a_strangers_kind(site):
    note = '\n@warning("Hello", kinds="beam")\ndef note(b): return b > 0\n'
    office = site.stranger(COLUMN + note, OVERLAY.replace("rule", "note"))
    assert ratios(site.member("column", OURS, f"later+{office}")) == {"ruleset.coverage": None}


def test_a_kind_that_is_built_in_today(site):
    rules = f"eit1008-38+{site.stranger(COLUMN.replace('column', 'beam'))}"
    assert ratios(site.member("beam", OURS, rules)) == {"squash.strength": 0.25}
    plain = site.member("continuous_beam", CONTINUOUS, "eit1008-38")
    assert ratios(site.member("continuous_beam", CONTINUOUS, rules)) == ratios(plain) != {}


def test_every_way_in_means_the_strangers_kind(site):
    rules = f"later+{site.stranger(COLUMN)}"
    design = write_design(site.folder, rules, column=[OURS])
    (site.folder / "columns.csv").write_text("id,area [cm2],P [kN]\nC,1000,200\n")
    assert site.run("check", design).status == 0
    assert site.run("check", design, "--output", "report.html").status == 0
    assert site.run("check", "columns.csv", "--kind", "column", "--ruleset", rules).status == 0
    assert site.run("suggest", design).status == 0
    assert "800" in site.run("explain", design, "C", "squash.strength", "--units", "si").out
    assert "squash" in site.run("graph", design).out
    for command in ("new", "kinds"):
        assert "An office's column" in site.run(command, "column", "--ruleset", rules).out
        assert "A built-in column" in site.run(command, "column").out
    assert site.run("rulesets", rules).status == site.run("clauses", "--ruleset", rules).status == 0
    result = rccheck.check_table("column", {"area [cm2]": [1000], "P [kN]": [200]}, rules, plugins=site.files)
    assert ratios(pickle.loads(pickle.dumps(result)).members[0]) == {"squash.strength": 0.25}
    assert "office" in result.plugins


def test_compare_leaves_the_strangers_kind_uncovered_under_the_others(site):
    rules = f"later+{site.stranger(COLUMN)}"
    design = write_design(site.folder, "later", column=[{"id": "C", "P": "200 kN", "area": "1000 cm2"}])
    found = site.run("compare", design, "--ruleset", rules, "--format", "json")
    assert found.status == 3
    assert "ruleset.coverage" in found.out and "squash.strength" in found.out and "axial" not in found.out


def test_the_page_reads_a_design_by_the_rulesets_that_it_shows(site):
    office = site.stranger(COLUMN)
    client = create_app(plugins.installed_with(site.files), [office] if site.single else []).test_client()
    schedule = io.BytesIO(b"kind,id,area [cm2],P [kN]\ncolumn,C,1000,200\n")
    opened = client.post("/page/open", data={"files": (schedule, "c.csv")})
    asked = {"token": opened.json["token"], "rulesets": [f"later+{office}"], "form": "json"}
    found = json.loads(client.post("/page/download", json=asked).data)
    assert found["verdict"] == "pass"
    assert [check["id"] for check in found["members"][0]["checks"]] == ["squash.strength"]


def test_two_strangers_clash_unless_one_alone_is_chosen_beside_a_built_in(site):
    office = site.stranger(COLUMN + COLUMN.replace("COLUMN", "POST").replace("column", "post").replace("rule", "p"))
    source = COLUMN.replace("8 MPa", "4 MPa") + 'POST = Kind("post", "A post")'
    other = site.stranger(source, OVERLAY.replace("office", "other"), "other")
    assert ratios(site.member("column", OURS, f"later+{other}")) == {"squash.strength": 0.5}
    for kind, rules in (("column", f"later+{office}+{other}"), ("post", f"later+{office}")):
        with pytest.raises(RccheckError, match=f"kind {kind} is declared twice, by office and other"):
            site.member(kind, OURS, rules)


def test_the_footing_example_beside_built_in_footings(site, monkeypatch):
    monkeypatch.syspath_prepend(EXAMPLES / "footing-plugin")
    import rccheck_footing

    site.register("footing", rccheck_footing)
    site.run("new", "pad_footing", "--ruleset", "later+footing", "--output", "pad.toml")
    result = rccheck.check("pad.toml")
    # 50 t / 4 m² + 2.4 t/m³ × 0.45 m = 13.58 t/m², of 15
    assert ratios(result.members[0])["soil.bearing"] == pytest.approx(13.58 / 15, abs=1e-4)
    assert "soil.load" not in ratios(result.members[0])
    assert "footing.footing_unit_weight" in site.run("check", "pad.toml", "--format", "json").out
    assert ratios(site.member("pad_footing", {"q_allow": "1 kN"}, "later")) == {"soil.load": 0.1}
    assert_conforms(rccheck_footing, rulesets=["later+footing"])


def own_phi(default=None):
    return f"""
PHI = Parameter("phi_shear", NUMBER, "k", "The office's factor", range=(0, 5), default={default})

@requirement(Check("office.rule", NUMBER, "Rule"), kinds="beam")
def rule(b, *, phi_shear):
    return phi_shear + 0 * b, 10
"""


@pytest.mark.parametrize(
    ("default", "lines", "office_has", "edition_has"),
    [
        (None, "", 0.85, 0.85),
        (3, "", 3, 0.85),
        (3, "phi_shear = 2", 2, 0.85),
        (3, '"rccheck.phi_shear" = 0.425', 3, 0.425),
        (None, "phi_shear = 2\nrccheck.phi_shear = 0.425", 2, 0.425),
    ],
)
def test_a_parameter(site, default, lines, office_has, edition_has):
    plain = site.member("beam", BEAM, "eit1008-38").check("shear.strength").ratio
    office = site.stranger(own_phi(default), f"{OVERLAY}[parameters]\n{lines}")
    assert site.member("beam", BEAM, "eit1008-38").check("shear.strength").ratio == plain
    found = site.member("beam", BEAM, f"eit1008-38+{office}")
    assert found.check("office.rule").ratio == pytest.approx(office_has / 10)
    assert found.check("shear.strength").ratio == pytest.approx(plain * 0.85 / edition_has)


def test_a_users_value_is_held_against_the_declaration_that_it_means(site):
    office, user = site.stranger(own_phi()), site.overlay("[parameters]\nphi_shear = 2")
    result = site.check("beam", BEAM, f"eit1008-38+{office}+{user}")
    assert "office.phi_shear" in json.dumps(result.to_dict())
    assert "user.toml" not in result.members[0].check("shear.strength").clause
    with pytest.raises(RccheckError, match="parameter phi_shear = 2"):
        site.check("beam", BEAM, f"eit1008-38+{user}")
    with pytest.raises(RccheckError, match=r"parameter office\.phi_shear = 6"):
        site.check("beam", BEAM, f"eit1008-38+{office}+" + site.overlay("[parameters]\nphi_shear = 6"))


def test_a_users_whole_edition_still_sets_the_built_in_parameter(site):
    office = site.stranger(own_phi(3))
    (site.folder / "copy.toml").write_text(site.registry.rulesets["aci318-08"].read_text("utf-8"), "utf-8")
    found, plain = (site.member("beam", BEAM, rules) for rules in (f"copy.toml+{office}", "aci318-08"))
    assert found.check("shear.strength").ratio == plain.check("shear.strength").ratio


def adding(name, dimension, more="", to="beam", demand=None):
    """Its check's ratio is the input, in N and mm, over 1000."""
    return f"""
@hookimpl
def rccheck_inputs(): return {{"{to}": [Input("{name}", {dimension}, "x", "The office's own", {more})]}}

@requirement(Check("office.rule", NUMBER, "Rule"), kinds="beam")
def rule({name}):
    return {demand or name}, 1000
"""


def built_in_ratios(member):
    return {check: ratio for check, ratio in ratios(member).items() if check != "office.rule"}


@pytest.mark.parametrize(("kind", "base"), [("beam", BEAM), ("continuous_beam", CONTINUOUS)])
def test_alike_inputs_share_a_value_but_not_a_default(site, kind, base):
    wide = base | {"support_width": "40 cm"}
    plain = [ratios(site.member(kind, each, "eit1008-38")) for each in (base, wide)]
    rules = "eit1008-38+" + site.stranger(adding("support_width", "LENGTH", 'default="25 cm"'))
    unstated, stated = (site.member(kind, each, rules) for each in (base, wide))
    assert [built_in_ratios(unstated), built_in_ratios(stated)] == plain
    assert (ratios(unstated)["office.rule"], ratios(stated)["office.rule"]) == (0.25, 0.4)
    assert "support_width is not given, and is taken as 25 cm." in unstated.assumptions


def test_an_alike_input_with_no_default_does_not_take_the_built_in_one(site):
    found = site.member("beam", BEAM, "eit1008-38+" + site.stranger(adding("support_width", "LENGTH")))
    assert found.check("office.rule").reason.startswith("Give support_width ")


@pytest.mark.parametrize("to", ["beam", "*"])
@pytest.mark.parametrize(("kind", "base"), [("beam", BEAM), ("continuous_beam", CONTINUOUS)])
@pytest.mark.parametrize(
    ("name", "value"), [("cover", "4 cm"), ("exposure", "weather"), ("quality_control", True), ("bottom", "4DB25")]
)
def test_an_unlike_input_is_the_strangers_alone(site, to, kind, base, name, value):
    edition, rest = "eit1008-38+th-2566", {key: each for key, each in base.items() if key != name}
    without, plain = (ratios(site.member(kind, each, edition)) for each in (rest, rest | {name: value}))
    rules = f"{edition}+" + site.stranger(adding(name, "FORCE", to=to))
    assert ratios(site.member(kind, rest | {name: value}, edition)) == plain
    found = site.member(kind, rest | {name: "700 N"}, rules)
    assert (built_in_ratios(found), ratios(found)["office.rule"], found.quantities[name]) == (without, 0.7, 700)
    result = site.check(kind, rest | {name: "700 N", "rccheck": {name: value}}, rules)
    assert ratios(pickle.loads(pickle.dumps(result)).members[0]) == plain | {"office.rule": 0.7}


def test_what_a_moved_input_lacks_is_told_by_its_qualified_name(site):
    rules = "eit1008-38+" + site.stranger(adding("fc", "FORCE"))
    found = site.member("beam", BEAM | {"fc": "700 N"}, rules)
    assert (found.verdict, found.check("flexure.strength").reason[:16]) == ("incomplete", "Give rccheck.fc ")


def test_an_input_that_rccheck_adds_is_never_shared(site):
    rules = "eit1007-34+th-2527+" + site.stranger(adding("quality_control", "FLAG", demand="500 * quality_control"))
    found = site.member("beam", BEAM | {"quality_control": True}, rules)
    assert ratios(found)["office.rule"] == 0.5
    assert built_in_ratios(found) == ratios(site.member("beam", BEAM, "eit1007-34+th-2527"))
    assert found.value("rccheck.quality_control") is False


@pytest.mark.parametrize("name", ["bottom", "b", "d", "Mu", "span", "a"])
def test_reports_bars_and_schedules_follow_a_moved_input(site, name):
    plain = site.run("suggest", write_design(site.folder, beam=[{"id": "B", **BEAM}]), "--format", "json").out
    rules = "eit1008-38+" + site.stranger(adding(name, "FORCE"))
    member = {f"rccheck.{k}" if k == name else k: v for k, v in BEAM.items()} | {"id": "B", name: "700 N"}
    design = write_design(site.folder, rules, beam=[member])
    assert site.run("check", design, "--output", "report.html").status == 0
    assert site.run("suggest", design, "--format", "json").out.replace("rccheck.", "").count("DB") == plain.count("DB")
    (site.folder / "beams.csv").write_text(f"{','.join(member)}\n{','.join(member.values())}\n")
    assert site.run("check", "beams.csv", "--ruleset", rules).status == 0
    assert site.run("compare", design, "--ruleset", "eit1008-38").status == 0


@pytest.mark.parametrize(
    ("source", "stated"),
    [
        (adding("self_weight", "FLAG", "default=True", demand="700 + 100 * self_weight"), {"self_weight": False}),
        (adding("self_weight", "FORCE"), {"self_weight": "700 N", "rccheck.self_weight": False}),
    ],
    ids=["alike", "unlike"],
)
def test_an_input_for_beams_that_a_continuous_beam_has_too(site, source, stated):
    plain = ratios(site.member("continuous_beam", CONTINUOUS | {"self_weight": False}, "eit1008-38"))
    found = site.member("continuous_beam", CONTINUOUS | stated, f"eit1008-38+{site.stranger(source)}")
    assert ratios(found) == plain | {"office.rule": 0.7}


@pytest.mark.parametrize(
    ("to", "spans", "expected"), [("beam", {"span": SPANS}, 5), ("*", {"span": "0.7 m", "rccheck.span": SPANS}, 0.7)]
)
def test_a_span_that_is_a_length_beside_a_list_of_spans(site, to, spans, expected):
    plain = ratios(site.member("continuous_beam", CONTINUOUS, "eit1008-38"))
    rules = "eit1008-38+" + site.stranger(adding("span", "LENGTH", to=to))
    assert ratios(site.member("continuous_beam", CONTINUOUS | spans, rules)) == plain | {"office.rule": expected}


def test_forces_go_to_the_built_in_input(site):
    files = (EXAMPLES / "forces/frames.csv",)
    options = {"forces": EXAMPLES / "forces/etabs.csv"}
    plain = rccheck.check(files, "eit1008-38", **options)
    rules = "eit1008-38+" + site.stranger(adding("Mu", "FORCE", 'default="700 N"'))
    found = rccheck.check(files, rules, plugins=site.files, **options)
    assert list(map(ratios, found.members)) == [ratios(each) | {"office.rule": 0.7} for each in plain.members]


def test_an_unchosen_input_does_not_reach_parts(site):
    site.stranger(adding("Tu", "FORCE"))
    assert site.member("continuous_beam", CONTINUOUS | {"Tu": "700 N"}, "eit1008-38").verdict == "invalid"


def test_a_strangers_kind_keeps_its_own_input(site):
    rules = "later+" + site.stranger(COLUMN.replace("area", "quality_control"))
    assert ratios(site.member("column", {"quality_control": "1000 cm2", "P": "200 kN"}, rules)) == {
        "squash.strength": 0.25
    }


def test_a_ruleset_id_that_two_packages_have_must_be_qualified(site):
    site.install("office", "", {"eit1008-38": 'extends = "aci318-08"\n', "mine": 'extends = "eit1008-38"\n'})
    with pytest.raises(RccheckError, match=r"Write rccheck\.eit1008-38 or office\.eit1008-38"):
        site.check("beam", BEAM, "eit1008-38")
    found = {name: ratios(site.member("beam", BEAM, name)) for name in ("later", "mine", "aci318-08")}
    assert ratios(site.member("beam", BEAM, "rccheck.eit1008-38")) == found["later"] != found["mine"]
    assert ratios(site.member("beam", BEAM, "office.eit1008-38")) == found["mine"] == found["aci318-08"]
    assert "office.eit1008-38" in site.run("rulesets").out
    assert site.run("clauses", "--ruleset", "later").status == 0
