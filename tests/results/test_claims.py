"""By hand, the usual beam has d = 43.85 cm, As = 19.63 cm², Mn = 29.40 and φMn = 26.46 t-m."""

import csv
import io
import json

import pytest
from support import BEAM, beam, run, write_design


def found(**claimed):
    return {claim.name: (claim.agrees, claim.origin) for claim in beam(claimed=claimed).claims}


def test_two_per_cent_either_way():
    for text, agrees in (("26.95", True), ("27.0", False), ("25.95", True), ("25.9", False)):
        assert found(phiMn=f"{text} t-m")["phiMn"][0] is agrees


def test_the_furthest_upstream_is_pointed_to():
    claims = found(phiMn="28.3 t-m", Mn="31.4 t-m", d="46.5 cm", As="19.6 cm2", h_min="30 cm")
    origins = {name for name, (_, origin) in claims.items() if origin}
    assert origins == {"d", "h_min"}
    assert claims["As"] == (True, False)


def test_a_claim_is_never_used():
    assert beam(Mu="30 t-m", claimed={"phiMn": "99 t-m"}).verdict == "fail"
    assert beam(claimed={"phiMn": "1 t-m"}).verdict == "pass"


def test_words_and_what_is_not_computed():
    assert found(failure_mode="Tension", M_allow="9 t-m") == {"failure_mode": (True, False), "M_allow": (None, False)}


@pytest.mark.parametrize("claimed", [{"phiMnn": "1 t-m"}, {"phiMn": "1 t"}, "27 t-m"])
def test_a_claim_that_cannot_be_read(claimed):
    assert beam(claimed=claimed).verdict == "invalid"


def test_in_a_schedule_and_in_each_output(tmp_path):
    path = tmp_path / "beams.csv"
    path.write_text(f"id,{','.join(BEAM)},claimed phiMn [t-m]\nB1,{','.join(BEAM.values())},28\n")
    command = ("check", path, "--ruleset", "eit1008-38", "--format")
    (claim,) = json.loads(run(*command, "json").out)["members"][0]["claims"]
    assert (claim["name"], claim["agrees"]) == ("phiMn", False)
    assert claim["claimed"] / claim["computed"] == pytest.approx(28 / 26.46, rel=1e-3)
    assert next(csv.DictReader(io.StringIO(run(*command, "csv").out)))["claims_off"] == "phiMn"
    assert "claimed as 28 t-m, and computed as 26.46 t-m" in run(*command, "text").out
    design = write_design(tmp_path, beam=[{"id": "B1", **BEAM, "claimed": {"phiMn": "28 t-m"}}])
    run("check", design, "--output", tmp_path / "r.html")
    assert "over 2 % off" in (tmp_path / "r.html").read_text("utf-8")
