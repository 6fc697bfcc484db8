"""`rccheck new plugin NAME`: a package with one clause, one overlay and a test."""

import re
from pathlib import Path
from string import Template

from rccheck.hooks import VERSION
from rccheck.model.errors import RccheckError
from rccheck.rules.registry import Registry

_TEMPLATES = Path(__file__).parent / "plugin_template"
_FILES = {
    "pyproject.toml": "pyproject",
    "README.md": "readme",
    "rccheck_$module/__init__.py": "hooks",
    "rccheck_$module/clauses.py": "clauses",
    "rccheck_$module/$name.toml": "ruleset",
    "tests/test_$module.py": "test",
}


def write_plugin(name: str, folder: Path | None, registry: Registry) -> Path:
    if not re.fullmatch(r"[a-zA-Z]([a-zA-Z0-9_-]{0,40}[a-zA-Z0-9])?", name):
        raise RccheckError("A plugin's name is Latin letters, digits, - and _, from a letter on.")
    module, folder = name.replace("-", "_").lower(), folder or Path(name)
    module = module.removeprefix("rccheck_")
    if {name, module} & {*registry.plugins, *registry.rulesets}:
        raise RccheckError(f"A plugin or a ruleset is named {name} already. Choose another name.")
    if folder.exists():
        raise RccheckError(f"{folder} exists already. Choose another name.")
    values = {"name": name, "module": module, "hooks": VERSION}
    for path, template in _FILES.items():
        target = folder / Template(path).substitute(values)
        target.parent.mkdir(parents=True, exist_ok=True)
        text = (_TEMPLATES / f"{template}.txt").read_text("utf-8")
        target.write_text(Template(text).substitute(values), "utf-8")
    return folder
