"""What a page has opened, held in memory, and its results under the page's edits."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import cached_property
from typing import Any

from attrs import evolve

from rccheck.jobs.editing import Edit, as_stated, declared_at, design_data, edited, edited_toml
from rccheck.jobs.run import Job, read_job, run
from rccheck.model.errors import DesignError, RccheckError
from rccheck.model.files.user_file import File, digest_of
from rccheck.model.text import Text
from rccheck.read.analysis.force_files import holds_forces
from rccheck.read.designs.design_file import read_design
from rccheck.read.options import Options
from rccheck.read.sources import ruleset_named
from rccheck.results.run_result import Result
from rccheck.rules.planner import Planner
from rccheck.rules.registry import Registry
from rccheck.rules.ruleset import Ruleset, load_ruleset, ruleset_ids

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
        for name in ruleset_ids(registry):
            try:
                self.offered[name] = load_ruleset(name, registry)
            except RccheckError:
                continue
        self.offered |= {name: load_ruleset(name, registry) for name in own}
        self._planners: dict[tuple[str, Registry], Planner] = {}

    def parts(self, name: str) -> list[str] | None:
        """None where it names anything else, such as a path."""
        parts = [name] if name in self.offered else [part.strip() for part in name.split("+")]
        return parts if all(part in self.offered for part in parts) else None

    def ruleset(self, name: str) -> Ruleset:
        if not (parts := self.parts(name)):
            raise RccheckError("Choose a ruleset from the list.")
        return self.offered.get(name) or load_ruleset("+".join(parts), self.registry)

    def named_by(self, names: Sequence[str]) -> Registry:
        """What a design must be read by, to be checked under these rulesets."""
        rulesets = map(self.ruleset, names if self.registry.may_clash else ())
        return self.registry.choosing(owner for ruleset in rulesets for owner in ruleset.registry.chosen)

    def planner(self, name: str, read_as: Registry) -> Planner:
        if (name, read_as) not in self._planners:
            if len(self._planners) >= _KEPT_PLANNERS:
                self._planners.clear()
            self._planners[name, read_as] = Planner(self.ruleset(name), read_as)
        return self._planners[name, read_as]

    def open(self, files: Sequence[File], options: Options, combos: Sequence[str]) -> Workspace:
        """No ruleset is picked yet, so the design need only be readable under one of them."""
        own = (ruleset_named(file, options) for file in (files if self.registry.may_clash else ()))
        first = self.named_by([each[0] for each in own if each and self.parts(each[0])])
        try:
            return Workspace(files, first, options, combos)
        except DesignError:
            for other in dict.fromkeys(self.named_by([name]) for name in self.offered):
                with suppress(RccheckError):
                    if other is not first:
                        return Workspace(files, other, options, combos)
            raise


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
        self._opened = files, options, combos

    def read_by(self, registry: Registry) -> Workspace:
        files, options, combos = self._opened
        return self if registry is self.job.registry else Workspace(files, registry, options, combos)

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
