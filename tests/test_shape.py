"""The shape of the source, where the import contracts in pyproject.toml cannot hold it."""

import ast
import re
import sys
from collections import defaultdict

import networkx as nx
from support import ROOT

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

# Public, in spite of the underscore: the methods of a named tuple, and one function of `sys`.
STANDARD = {"_asdict", "_fields", "_make", "_replace", "_getframe"}


def trees(folder, base):
    for path in sorted((ROOT / folder).rglob("*.py")):
        name = ".".join(path.relative_to(base).with_suffix("").parts).removesuffix(".__init__")
        yield name, ast.parse(path.read_text("utf-8"))


ENGINE = dict(trees("rccheck", ROOT))
MODULES = ENGINE | dict(trees("plugins", ROOT / "plugins"))


def test_the_root_has_few_files():
    assert len([path for path in (ROOT / "rccheck").iterdir() if path.is_file()]) <= 5


def test_no_two_modules_share_a_name_or_differ_only_by_an_ending():
    alike = defaultdict(list)
    for module in ENGINE:
        alike[re.sub(r"(e|ed|er|ing|ion|ison)?s?$", "", module.rpartition(".")[2], count=1)].append(module)
    assert [modules for modules in alike.values() if len(modules) > 1] == []


def imported(tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, "Imports are absolute."
            names = (f"{node.module}.{alias.name}" for alias in node.names)
            yield from (name if name in MODULES else node.module for name in names)


def test_no_imports_run_in_a_circle():
    """Those inside functions count, and those for types. Only the contracts' exceptions do not."""
    graph = nx.DiGraph([(module, other) for module, tree in MODULES.items() for other in imported(tree)])
    contracts = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["tool"]["importlinter"]["contracts"]
    graph.remove_edges_from(line.split(" -> ") for each in contracts for line in each.get("ignore_imports", ()))
    assert next(nx.simple_cycles(graph), None) is None


def foreign_private_names(tree):
    """The private names that a module imports, or uses as attributes and does not itself define."""
    own, used, taken = set(), set(), set()
    for node in ast.walk(tree):
        match node:
            case ast.FunctionDef(name=name) | ast.Name(id=name, ctx=ast.Store()):
                own.add(name)
            case ast.Attribute(value=ast.Name(id="self"), attr=name, ctx=ast.Store()):
                own.add(name)
            case ast.Attribute(attr=name):
                used.add(name)
            case ast.Call(func=ast.Name(id="getattr" | "hasattr" | "setattr"), args=[_, ast.Constant(value=name), *_]):
                used.add(name)
            case ast.ImportFrom(names=aliases):
                taken |= {alias.name for alias in aliases}
    return {name for name in (used - own - STANDARD) | taken if re.match("_[^_]", name)}


def test_no_module_reaches_into_the_private_names_of_another():
    assert {module: names for module, tree in MODULES.items() if (names := foreign_private_names(tree))} == {}


def test_each_way_of_reaching_in_is_seen():
    source = "from a import _one\nb._two\nc._three = 1\ngetattr(d, '_four')\nself._own = other._own"
    assert foreign_private_names(ast.parse(source)) == {"_one", "_two", "_three", "_four"}
