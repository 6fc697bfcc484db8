"""The pins that `.ci/run` installs, to prove the floors in pyproject.toml."""

from importlib.metadata import requires

import pytest
from lowest_versions import PYPROJECT, lowest_versions, pinned
from packaging.requirements import Requirement
from packaging.version import Version


def floors():
    pins = map(Requirement, lowest_versions(PYPROJECT.read_text("utf-8")))
    return {
        pin.name.lower(): Version(exact.version)
        for pin in pins
        for exact in pin.specifier
        if exact.operator == "==" and (not pin.marker or pin.marker.evaluate())
    }


def test_attrs_leaves_inherited_fields_positional():
    """Under attrs 25.3 and before, `Input("b", LENGTH, ...)` is a TypeError."""
    assert floors()["attrs"] >= Version("25.4")


def test_the_floors_can_be_installed_together():
    lowest = floors()
    for need in map(Requirement, requires("flask")):
        if not need.marker and need.name.lower() in lowest:
            assert lowest[need.name.lower()] in need.specifier


@pytest.mark.parametrize(
    ("declared", "pin"),
    [
        ("a>=1.2", "a==1.2"),
        ("a[b]>=1.2,<3", "a[b]==1.2,<3"),
        ("a~=1.2", "a==1.2"),
        ("a>=2; python_version >= '3.13'", "a==2; python_version >= '3.13'"),
    ],
)
def test_a_floor_becomes_a_pin(declared, pin):
    assert pinned(declared) == pin


@pytest.mark.parametrize("declared", ["a", "a>1", "a==1.*", "a; python_version >= '3.13'"])
def test_a_dependency_needs_a_floor(declared):
    with pytest.raises(SystemExit, match="lowest version"):
        pinned(declared)
