"""Every built-in plugin passes the check that is offered to strangers."""

import importlib

import pytest
from support import DESIGNS, ROOT

from rccheck.testing import assert_conforms


@pytest.mark.parametrize("plugin", sorted(path.name for path in ROOT.glob("plugins/rccheck_*")))
def test_built_in_plugin_conforms(plugin):
    assert_conforms(importlib.import_module(plugin), DESIGNS)
