"""The slab examples and their pictures."""

import pytest
from support import EXAMPLES, member

import rccheck


@pytest.mark.parametrize("name", ["flat-plate", "drop-panels", "slab-column"])
def test_examples_pass_and_draw(name):
    (found,) = rccheck.check(EXAMPLES / f"{name}.toml").members
    assert found.verdict == "pass"
    kind = found._sheet.plan.kind
    assert all(picture.svg().startswith("<svg") for picture in kind.pictures(found))
    assert not list(kind.pictures(member(kind.name, "eit1008-38", h="20 cm")))
