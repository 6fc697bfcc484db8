"""Prints the lowest declared version of each runtime dependency, as requirements for pip."""

from __future__ import annotations

import re
import sys
from pathlib import Path

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

PYPROJECT = Path(__file__).resolve().parents[1] / "pyproject.toml"


def pinned(requirement: str) -> str:
    wanted, semicolon, marker = requirement.partition(";")
    exact, floors = re.subn(r"[>~=]=", "==", wanted)
    if floors != 1 or "*" in wanted:
        raise SystemExit(f'Give "{requirement}" one lowest version, with >=.')
    return exact + semicolon + marker


def lowest_versions(pyproject: str) -> list[str]:
    project = tomllib.loads(pyproject)["project"]
    optional = project.get("optional-dependencies", {}).get("all", [])
    return [pinned(requirement) for requirement in (*project["dependencies"], *optional)]


if __name__ == "__main__":
    print("\n".join(lowest_versions(PYPROJECT.read_text("utf-8"))))
