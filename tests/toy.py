"""A plugin made in memory, to try the engine apart from any concrete."""

from types import ModuleType

import rccheck
from rccheck import Check, Input, Kind, Parameter, Quantity
from rccheck.dimensions import FORCE, LENGTH, NUMBER

LOAD = Input("load", FORCE, "P", "Load", example="5 kN")
SIZE = Input("size", LENGTH, "a", "Size", example="10 mm")
STRENGTH = Input("strength", FORCE, "R", "Strength", example="10 kN")
X, Y = (Quantity(name, FORCE, name, name) for name in "xy")
FACTOR = Parameter("factor", NUMBER, "k", "A factor")
HOLDS = Check("toy.holds", FORCE, "It holds", strength=True)


def plugin(*clauses, inputs=(LOAD, SIZE, STRENGTH), **more):
    module = ModuleType("toy")
    module.__file__ = "toy.py"
    for clause in clauses:
        clause.function.__module__ = "toy"
    vars(module).update(KIND=Kind("rod", "A rod", inputs=inputs), FACTOR=FACTOR, ALL=clauses, **more)
    return module


def ruleset(folder, clauses, parameters="factor = 2"):
    path = folder / "rules.toml"
    chosen = "".join(f'"{clause.id}" = "Rule {n}"\n' for n, clause in enumerate(clauses, 1))
    path.write_text(f"[parameters]\n{parameters}\n[clauses]\n{chosen}")
    return path


def check(folder, clauses, *rods, parameters="factor = 2", **options):
    """Each rod is a dict of inputs."""
    module = plugin(*clauses, **options)
    members = [{"id": f"R{n}", **rod} for n, rod in enumerate(rods, 1)]
    return rccheck.check({"rod": members}, ruleset(folder, clauses, parameters), plugins=[module])
