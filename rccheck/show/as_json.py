"""A result as JSON, in N and mm. Keys may be added, and never changed."""

import json
from collections.abc import Iterator
from typing import Any

from attrs import asdict

from rccheck.model.progress import tracked
from rccheck.model.unit_systems import base_unit
from rccheck.model.version import VERSION
from rccheck.results.check_result import CheckResult
from rccheck.results.claims import Claim, claim_dimension
from rccheck.results.member import Member, member_values
from rccheck.results.plain_values import plain_value
from rccheck.results.run_result import Result, record_of

FORMAT = 1


def result_data(result: Result) -> dict[str, Any]:
    return _head(result) | {"members": [member_data(member) for member in result.members]}


def json_chunks(result: Result) -> Iterator[str]:
    """The same, a member at a time, so that a large run is never held whole."""
    yield _dumps(_head(result)).removesuffix("}") + ', "members": ['
    for index, member in enumerate(tracked(result.members, len(result.members), "Writing")):
        yield (",\n" if index else "\n") + _dumps(member_data(member))
    yield "\n]}\n"


def _dumps(data: Any) -> str:
    return json.dumps(data, ensure_ascii=False, allow_nan=False, default=str)


def ruleset_data(result: Result) -> dict[str, Any]:
    ruleset = record_of(result).ruleset
    return {
        "id": ruleset.id,
        "digest": ruleset.digest,
        "title": ruleset.title,
        "differences": [asdict(difference) for difference in ruleset.differences],
    }


def account_data(result: Result) -> dict[str, Any]:
    entries = [asdict(entry) | {"names": list(entry.names)} for entry in result.set_aside]
    return {"set_aside": entries, "combinations": result.combinations}


def _head(result: Result) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "rccheck": VERSION,
        "verdict": result.verdict,
        "ruleset": ruleset_data(result),
        "counts": result.counts,
        "inputs": [
            {"file": f.file, "digest": f.digest, "rows": f.account.rows, "rows_used": f.account.used}
            for f in record_of(result).files
        ],
        **account_data(result),
        "plugins": result.plugins,
        "left_out": result.left_out,
        "unmatched": result.unmatched,
        "not_covered": list(map(str, result.not_covered)),
        "warnings": list(map(str, result.warnings)),
    }


def member_data(member: Member) -> dict[str, Any]:
    return {
        "id": member.id,
        "kind": member.kind,
        "verdict": member.verdict,
        "ratio": plain_value(member.ratio) if member.governing else None,
        "case": member.case,
        "quantities": {
            quantity.name: {"value": value, "unit": base_unit(quantity.dimension)}
            for quantity, value in member_values(member).items()
        },
        "checks": [check_data(check) for check in member.checks],
        "assumptions": list(map(str, member.assumptions)),
        "warnings": list(map(str, member.warnings)),
        "errors": [asdict(problem) for problem in member.errors],
        "notes": member.notes,
        "claims": [_claim_data(claim) for claim in member.claims],
        "cases": [member_data(case) for case in member.cases],
        "parts": [member_data(part) for part in member.parts],
    }


def _claim_data(claim: Claim) -> dict[str, Any]:
    public = asdict(claim, filter=lambda field, _: field.name != "_dimension", recurse=False)
    return public | {"unit": base_unit(claim_dimension(claim))}


def check_data(check: CheckResult) -> dict[str, Any]:
    keys = ("id", "verdict", "demand", "capacity", "unit", "ratio", "clause", "cite", "reason")
    values = {key: getattr(check, key) for key in (*keys, "where")}
    return {key: None if value is None else plain_value(value) for key, value in values.items()}
