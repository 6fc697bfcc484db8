"""What a page has opened, held in memory, and its results under the page's edits."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any

from attrs import evolve

from rccheck.jobs.editing import Edit, as_stated, declared_at, design_data, edited, edited_toml
from rccheck.jobs.run import Job, read_job, run
from rccheck.model.errors import RccheckError
from rccheck.model.files.user_file import File, digest_of
from rccheck.model.text import Text
from rccheck.read.analysis.force_files import holds_forces
from rccheck.read.designs.design_file import read_design
from rccheck.read.options import Options
from rccheck.results.run_result import Result
from rccheck.rules.planner import Planner
from rccheck.rules.registry import Registry
from rccheck.rules.ruleset import Ruleset, load_ruleset

_KEPT_RESULTS, _KEPT_PLANNERS = 4, 32
_ONE_DESIGN = Text(
    "Open one design or schedule, with any tables of forces beside it.",
    "โปรดเปิดไฟล์แบบหรือตารางชิ้นส่วนหนึ่งไฟล์ พร้อมตารางแรง (ถ้ามี)",
)


class Rules:
    """The rulesets that a page may name: installed ones, and files given at the start."""

    def __init__(self, registry: Registry, own: Sequence[str] = ()) -> None:
        self.registry = registry
        self.offered: dict[str, Ruleset] = {}
        for name in registry.rulesets:
            try:
                self.offered[name] = load_ruleset(name, registry)
            except RccheckError:
                continue
        self.offered |= {name: load_ruleset(name, registry) for name in own}
        self._planners: dict[str, Planner] = {}

    def parts(self, name: str) -> list[str] | None:
        """None where it names anything else, such as a path."""
        parts = [name] if name in self.offered else [part.strip() for part in name.split("+")]
        return parts if all(part in self.offered for part in parts) else None

    def planner(self, name: str) -> Planner:
        if not (parts := self.parts(name)):
            raise RccheckError("Choose a ruleset from the list.")
        if name not in self._planners:
            if len(self._planners) >= _KEPT_PLANNERS:
                self._planners.clear()
            ruleset = self.offered.get(name) or load_ruleset("+".join(parts), self.registry)
            self._planners[name] = Planner(ruleset, self.registry)
        return self._planners[name]


class Workspace:
    def __init__(self, files: Sequence[File], registry: Registry, options: Options, combos: Sequence[str]) -> None:
        forces = [file for file in files if holds_forces(file, options)]
        # One workbook may hold both the schedule and its forces.
        designs = [file for file in files if file not in forces] or forces[:1]
        if len(designs) != 1:
            raise RccheckError(_ONE_DESIGN)
        self.job: Job = read_job(designs, registry, options, forces, combos if forces else ())
        self.design = self.job.designs[0]
        self._results: dict[tuple[Planner, str], Result] = {}

    @cached_property
    def data(self) -> dict[str, Any]:
        return design_data(self.design, self.job.registry)

    def edits(self, written: Sequence[Mapping[str, Any]]) -> list[Edit]:
        edits = []
        for each in written:
            kind, row, key, text = each["kind"], each["row"], tuple(each["key"]), each["value"]
            if not isinstance(text, str) or not 0 <= row < len(self.data[kind]):
                raise ValueError("no such member")
            declared = declared_at(self.job.registry.inputs(self.job.registry.kind(kind)), key)
            if declared is None and text:
                raise ValueError("no such input")
            edits.append(Edit(kind, row, key, as_stated(text, "", declared)))
        return edits

    def result(self, planner: Planner, edits: list[Edit]) -> Result:
        key = (planner, repr(edits))
        if key not in self._results:
            if len(self._results) >= _KEPT_RESULTS:
                del self._results[next(iter(self._results))]
            self._results[key] = run(self._job(edits), planner)
        return self._results[key]

    def _job(self, edits: list[Edit]) -> Job:
        if not edits:
            return self.job
        # Its own name, so that no report passes the changed design off as the file.
        name = f"{self.design.file} (changed)"
        changed = read_design(edited(self.data, edits), self.job.registry, name)
        changed.digest = digest_of(f"{self.design.digest}{edits}".encode())
        changed.warnings, changed.account = self.design.warnings, self.design.account
        return evolve(self.job, designs=[changed])

    def toml(self, edits: list[Edit], ruleset: str) -> str:
        return edited_toml(self.design, self.job.registry, edits, ruleset)
