"""Provisions, and editions that extend one another. Values are by hand, for the beam in `support`."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import BEAM, EXAMPLES, run

import rccheck
from rccheck import RccheckError
from rccheck.rules.planner import Planner
from rccheck.rules.plugins import installed
from rccheck.rules.ruleset import load_ruleset

KG = 9.80665
ROOT_FC = math.sqrt(240)
OFFICE = """
import numpy as np
from rccheck import Check, Input, Kind, Parameter, Provision, Quantity, clause, limit, requirement
from rccheck.dimensions import AREA, FLAG, FORCE, LENGTH, MOMENT, NUMBER, ROOT_STRESS
from rccheck_aci318.general.provisions import MIN_CONCRETE
from rccheck_concrete.materials import FC

COEFFICIENT = Parameter("office_vc", ROOT_STRESS, "", "Shear stress over √f′c", default="0.4 sqrt(ksc)")
WEB = Quantity("web_area", AREA, "A_w", "Area of the web")


@clause(WEB, kinds="beam")
def web_area(b, d):
    return b * d


@clause(Quantity("Vc", FORCE, "V_c", "Shear strength of the concrete"), kinds="beam")
def plain_shear(fc, web_area, *, office_vc):
    return office_vc * np.sqrt(fc) * web_area


@clause(Quantity("beta1", NUMBER, "β_1", "Depth of the stress block over c"), kinds="beam")
def flat_block():
    return 0.8


@requirement(Check("flexure.bracing", LENGTH, "Lateral support"), kinds="beam")
def braced(span, b):
    return span, 25 * b


@clause(Quantity("deep", FLAG, "deep", "It is a deep beam"), kinds="beam")
def deep_at_five(span, h):
    return span < 5 * h


@requirement(Check("flexure.strength", MOMENT, "Flexure", strength=True), kinds="beam")
def with_margin(Mu, phiMn):
    return 1.1 * abs(Mu), phiMn


@requirement(Check("corbel.width", LENGTH, "Width", strength=True), kinds="corbel")
def corbel_width(b):
    return b / 2, b


GEOMETRY = Provision("geometry", "The web", clauses=(web_area,))
SHEAR = Provision("shear", "Shear of the concrete", topic="shear", clauses=(plain_shear,), needs=(GEOMETRY,))
BRACING = Provision("bracing", "Bracing", topic="flexure", clauses=(braced,))
CORBELS = Provision("corbels", "Corbels", clauses=(corbel_width,))
CORBEL = Kind("corbel", "A corbel", inputs=(FC, Input("b", LENGTH, "b", "Width")), provisions=(MIN_CONCRETE,))
"""
SLAB = {"h": "15 cm", "cover": "2 cm", "fc": "240 ksc", "fy": "SD40", "bottom": "DB12@0.20", "Vu": "1 t/m"}


@pytest.fixture
def under(tmp_path):
    """Checks a design under a ruleset's text, with the office's plugin loaded."""
    (tmp_path / "office.py").write_text(OFFICE, "utf-8")

    def checked(text, design=None):
        (tmp_path / "rules.toml").write_text(text, "utf-8")
        design = design or {"beam": [{"id": "B", **BEAM}]}
        return rccheck.check(design, tmp_path / "rules.toml", plugins=[tmp_path / "office.py"])

    return checked


def swap(edition, *lines, table="provisions"):
    return "\n".join([f'extends = "{edition}"', f"[{table}]", *lines])


def checks(result):
    return {check.id: check for check in result.members[0].checks}


def differences(result):
    return {each["name"]: each["after"] for each in result.to_dict()["ruleset"]["differences"]}


def test_a_provision_that_is_not_chosen_changes_nothing(under):
    vc = under('extends = "eit1008-38"').members[0].quantities["Vc"]
    assert vc == pytest.approx(0.53 * ROOT_FC * 30 * 43.85 * KG)


def test_one_line_swaps_a_provision_and_brings_its_mechanics(under):
    result = under(swap("eit1008-38", '"office.shear" = "Manual 3"'))
    assert result.members[0].quantities["Vc"] == pytest.approx(0.4 * ROOT_FC * 30 * 43.85 * KG)
    assert differences(result) == {"office.shear": "Manual 3", "aci318.concrete_shear": False}


@pytest.mark.parametrize("edition", ["eit1008-38", "aci318-19", "eit1007-34"])
def test_the_swap_reaches_each_kind_that_had_the_old_rule(under, edition):
    slab = under(swap(edition, '"office.shear" = "Manual 3"'), {"one_way_slab": [{"id": "S", **SLAB}]})
    # d = 15 − 2 − 0.6 = 12.4 cm, and the result is for each mm of width.
    assert slab.members[0].quantities["Vc"] == pytest.approx(0.4 * ROOT_FC * 100 * 12.4 * KG / 1000)


def test_a_swap_for_one_kind_leaves_the_others(under):
    rules = swap("eit1008-38", '"office.shear" = "Manual 3"', table="provisions.beam")
    slab = under(rules, {"one_way_slab": [{"id": "S", **SLAB}]}).members[0]
    assert slab.quantities["Vc"] == pytest.approx(0.53 * ROOT_FC * 100 * 12.4 * KG / 1000)


def test_a_displaced_step_stays_for_another_rule_that_reads_it(under):
    """318-19's size effect is a step of its beam shear, and punching takes it too: √(2/(1 + 20/10))."""
    column = {"id": "C", "h": "24 in", "d": "20 in", "c1": "20 in", "c2": "20 in", "position": "interior"}
    design = {"slab_column": [column | {"fc": "4000 psi", "Vu": "100 kip"}]}
    values = under(swap("aci318-19", '"office.shear" = "Manual 3"'), design).members[0].quantities
    assert values["lambda_s"] == pytest.approx(math.sqrt(2 / 3))


def test_a_provision_with_the_same_check_takes_the_place_of_the_whole(under):
    result = under(swap("eit1008-38", '"office.bracing" = "Manual 5"'))
    assert checks(result)["flexure.bracing"].ratio == pytest.approx(600 / (25 * 30))
    assert differences(result)["aci318.bracing"] is False


def test_the_limits_of_a_provision_outlive_a_strangers_swap(under):
    short = {"beam": [{"id": "B", **BEAM, "span": "2.4 m"}]}
    assert checks(under('extends = "aci318-19"', short))["shear.strength"].verdict != "not_checked"
    swapped = under(swap("aci318-19", '"office.deep_at_five" = "Manual 8"'), short)
    assert checks(swapped)["shear.strength"].verdict == "not_checked"


TENSION = {"beam": [{"id": "B", **BEAM, "Nu": "-18 t"}]}


def test_a_correction_that_the_new_rule_ignores_leaves_those_members_not_checked(under):
    shear = checks(under(swap("eit1008-38", '"office.shear" = "Manual 3"'), TENSION))["shear.strength"]
    assert shear.verdict == "not_checked"
    assert "tension_factor" in shear.reason
    waived = swap("eit1008-38", '"office.shear" = "Manual 3"', '"aci318.shear_with_tension" = false')
    assert checks(under(waived, TENSION))["shear.strength"].verdict != "not_checked"


def test_a_variant_brings_its_own_correction(under):
    found = under(swap("aci318-19+mks", '"aci318.concrete_shear" = "Manual 3"'), TENSION).members[0].quantities
    # 18 t is 12 ksc, and 500 psi is 35.15 ksc.
    assert found["Vc"] == pytest.approx((1 - 12 / 35.15) * 0.53 * ROOT_FC * 30 * 43.85 * KG, rel=1e-4)


@pytest.mark.parametrize(("kind", "example"), [("continuous_beam", "continuous_beam"), ("flat_slab", "flat-plate")])
def test_a_swap_for_one_kind_binds_its_parts(under, kind, example):
    design = EXAMPLES / f"{example}.toml"
    rules = (swap("eit1008-38", '"office.shear" = "3"', table=table) for table in (f"provisions.{kind}", "provisions"))
    scoped, everywhere = (checks(under(text, design))["shear.strength"].ratio for text in rules)
    assert scoped == everywhere > checks(under('extends = "eit1008-38"', design))["shear.strength"].ratio


def test_a_swap_for_one_kind_displaces_that_kinds_own_rule(under):
    rules = swap("eit1008-38+zia-hsu", '"office.shear" = "3"', table="provisions.prestressed_beam")
    assert differences(under(rules, EXAMPLES / "prestressed_beam.toml"))["aci318.prestress_concrete_shear"] is False


def test_mechanics_can_be_dropped_and_are_listed(under):
    result = under(swap("eit1008-38", '"aci318.sizing" = false'))
    assert "bd2_req" not in result.members[0].quantities
    assert differences(result) == {"aci318.sizing": False}


def test_results_say_whose_edition_it_is(tmp_path):
    (rules := tmp_path / "nbc.toml").write_text('edition = "NBC"\nextends = "aci318-08"')
    for form in ("text", "html"):
        ending = ("--output", tmp_path / "report.html") if form == "html" else ()
        out = run("check", EXAMPLES / "beam.toml", "--ruleset", rules, *ending).out
        text = (tmp_path / "report.html").read_text("utf-8") if ending else out
        assert "is none of rccheck" in " ".join(text.split())
        assert "as rccheck ships it" not in text


def test_so_do_its_mechanics(under):
    """Round bars beside deformed ones count at 2400 ksc, whoever words the check."""
    mixed = {"beam": [{"id": "B", **BEAM, "bottom": "2DB25 + 2RB25"}]}
    plain = checks(under('extends = "eit1008-38"', mixed))["flexure.strength"]
    swapped = checks(under(swap("eit1008-38", '"office.with_margin" = "Manual 9"'), mixed))["flexure.strength"]
    # T = 9.817 × (4000 + 2400) = 62,832 kg, a = 10.27 cm, φMn = 0.9 × 62.83 × (43.85 − 5.13) / 100 = 21.89 t-m.
    assert (plain.ratio, swapped.ratio) == pytest.approx((24 / 21.89, 1.1 * 24 / 21.89), rel=1e-3)


def test_a_lone_clause_takes_the_place_of_one_step_only(under):
    result = under(swap("eit1008-38", '"office.flat_block" = "Manual 2"'))
    assert result.members[0].quantities["c"] == pytest.approx(128.33 / 0.8, rel=1e-3)
    assert checks(result)["flexure.strength"].verdict == "pass"
    assert differences(result) == {"office.flat_block": "Manual 2", "aci318.block_factor": False}


def test_under_clauses_a_rival_must_still_be_dropped_by_name(under):
    with pytest.raises(RccheckError, match="both give beta1"):
        under(swap("eit1008-38", '"office.flat_block" = "Manual 2"', table="clauses"))


def test_two_rivals_in_one_file_are_an_error(under):
    with pytest.raises(RccheckError, match="both give Vc"):
        under(swap("aci318-08", '"office.shear" = "3"', '"aci318.concrete_shear_by_steel" = "4"'))


def test_false_drops_a_provision_and_says_so(under):
    result = under(swap("eit1008-38", '"aci318.bracing" = false'))
    assert "flexure.bracing" not in checks(result)
    assert differences(result) == {"aci318.bracing": False}


def test_citing_a_provision_anew_does_not_undo_a_swap_in_it(under, tmp_path):
    (tmp_path / "base.toml").write_text(swap("eit1008-38", '"office.flat_block" = "Manual 2"'))
    result = under(swap("base.toml", '"aci318.flexure" = "Manual 1"'))
    assert result.members[0].quantities["beta1"] == 0.8
    assert checks(result)["flexure.strength"].cite == "Manual 1"


def test_a_strangers_kind_takes_a_provision_as_an_object(under):
    design = {"corbel": [{"id": "K", "fc": "2000 psi", "b": "30 cm"}]}
    concrete = checks(under(swap("aci318-19", '"office.corbels" = "Manual 7"'), design))["materials.concrete"]
    assert (concrete.verdict, concrete.cite) == ("fail", "ACI 318-19 19.2.1.1")
    assert concrete.ratio == pytest.approx(2500 / 2000)


EDITION = """
edition = "NBC 2030"
extends = "aci318-08+mks"
[parameters]
phi_shear = 0.7
[provisions]
"aci318.flexure" = "7.2"
"office.bracing" = true
"""


def test_an_edition_cites_itself_and_has_no_differences(under):
    result = under(EDITION)
    cites = {name: check.cite for name, check in checks(result).items()}
    assert cites["flexure.strength"] == "NBC 2030 7.2"
    assert cites["flexure.bracing"] == "NBC 2030: bracing"
    assert cites["shear.strength"] == "NBC 2030: shear"
    assert not [cite for cite in cites.values() if cite and "ACI" in cite]
    assert (result.members[0].quantities["phi_v"], differences(result)) == (0.7, {})


def test_an_overlay_on_such_an_edition_differs_from_it(under, tmp_path):
    (tmp_path / "nbc.toml").write_text(EDITION)
    assert differences(under(swap("nbc.toml", "phi_shear = 0.6", table="parameters"))) == {"phi_shear": 0.6}


@pytest.mark.parametrize("name", ["ACI 318-19", "aci318-19", "ACI 318-19, office copy"])
def test_an_edited_copy_cannot_pass_for_the_installed_edition(under, name):
    text = installed().rulesets["aci318-19"].read_text("utf-8").replace('edition = "ACI 318-19"', f'edition = "{name}"')
    edited = text.replace("[parameters]", "[parameters]\nphi_shear = 0.9").replace('"9.2.3.1"', "false")
    found = differences(under(edited))
    assert (found["phi_shear"], found["aci318.bracing"]) == (0.9, False)


def test_a_true_copy_has_no_differences(under):
    assert differences(under(installed().rulesets["aci318-19"].read_text("utf-8"))) == {}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (swap("aci318-08", '"aci318.flexur" = "1"'), "no.* provision aci318.flexur. Did you mean aci318.flexure"),
        (swap("aci318-08", '"aci318.flexure" = "1"', table="clauses"), r"put it under \[provisions\]"),
        (swap("aci318-08", '"aci318.flexure" = 10.2'), "citation in quotes"),
        ('edition = "X"\noverlay = true', "An overlay is no edition"),
        ('edition = " "', "Give edition the name"),
        (swap("aci318-08", '"aci318.phi_by_strain" = false'), "reads phi"),
    ],
)
def test_faults_in_a_ruleset(under, text, message):
    with pytest.raises(RccheckError, match=f"(?i){message}"):
        under(text)


def test_an_edition_cannot_follow_another(tmp_path):
    (tmp_path / "nbc.toml").write_text('edition = "NBC"\nextends = "aci318-08"')
    with pytest.raises(RccheckError, match="Only an overlay can follow"):
        rccheck.check(EXAMPLES / "beam.toml", f"aci318-19+{tmp_path / 'nbc.toml'}")


def test_a_strangers_rider_on_a_built_in_provision_is_refused(tmp_path):
    (tmp_path / "office.py").write_text(OFFICE + "\nRIDER = MIN_CONCRETE.rider(braced)", "utf-8")
    with pytest.raises(RccheckError, match="only its own package"):
        rccheck.check(EXAMPLES / "beam.toml", plugins=[tmp_path / "office.py"])


def test_a_lone_clause_brings_the_steps_that_it_cannot_do_without(under):
    lines = ('"aci318.concrete_shear" = false', '"office.plain_shear" = "Manual 3"')
    assert under(swap("eit1008-38", *lines, table="clauses")).members[0].quantities["web_area"] == pytest.approx(
        300 * 438.5
    )


def test_the_digest_follows_the_order_of_swaps(tmp_path):
    for name, provision in (("a", "min_steel_flat"), ("b", "min_steel_by_concrete")):
        (tmp_path / f"{name}.toml").write_text(f'overlay = true\n[provisions]\n"aci318.{provision}" = "1"')
    one, other = (load_ruleset(f"aci318-08+{x}.toml+{y}.toml", installed(), tmp_path) for x, y in ("ab", "ba"))
    assert one.digest != other.digest


_VARIANTS = """phi_fixed phi_by_strain min_steel_flat min_steel_by_concrete max_steel_by_balance max_steel_by_strain
flange_width_by_span flange_width_by_clear_span root_strength root_strength_capped concrete_shear
concrete_shear_by_steel min_stirrups_flat min_stirrups_by_threshold inertia_by_bischoff deep_by_span"""
VARIANTS = [f"aci318.{name}" for name in _VARIANTS.split()]


@settings(max_examples=15, deadline=None, derandomize=True)
@given(st.lists(st.sampled_from(VARIANTS), min_size=1, max_size=5), st.sampled_from(["beam", "one_way_slab"]))
def test_no_run_of_swaps_loses_a_check(tmp_path_factory, swaps, kind):
    folder, registry = tmp_path_factory.mktemp("swaps"), installed()
    for number, name in enumerate(swaps):
        (folder / f"{number}.toml").write_text(f'overlay = true\n[provisions]\n"{name}" = "Manual"')
    names = ("aci318-71", "+".join(["aci318-71", *(f"{number}.toml" for number in range(len(swaps)))]))
    plain, swapped = (Planner(load_ruleset(name, registry, folder), registry).plan(kind) for name in names)
    assert set(swapped.checks) == set(plain.checks)


def test_the_contents_of_an_edition():
    lines = [" ".join(line.split()) for line in run("rulesets", "aci318-19").out.splitlines()]
    assert lines.index("Shear") < lines.index("Concrete shear Table 22.5.5.1 aci318.concrete_shear_by_steel")
    assert not [line for line in lines if line.endswith("aci318.concrete_shear") or line.startswith("min_strain ")]


def test_what_changes_between_two_editions():
    lines = [" ".join(line.split()) for line in run("rulesets", "aci318-08", "aci318-19").out.splitlines()]
    assert "Effective inertia aci318.inertia_by_branson 9.5.2.3 aci318.inertia_by_bischoff Table 24.2.3.5" in lines
    assert "Spacing of stirrups' legs none aci318.leg_spacing 9.7.6.2.2" in lines
    assert any(line.startswith("opening_reach 10 4") for line in lines)
    assert "Load factors 9.2.1 5.3.1" in lines
    assert "the same rules and constants" in run("rulesets", "aci318-19", "aci318-19").out


def test_an_overlay_is_compared_as_laid_over_the_edition():
    out = " ".join(run("rulesets", "aci318-19", "th-2566").out.split())
    assert "eit.phi_by_control" in out
    assert "aci318.flexure" not in out
