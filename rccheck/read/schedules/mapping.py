"""The mapping that a user completes, for headings that were not understood."""

from collections.abc import Sequence

from attrs import frozen

from rccheck.engine.table import Table
from rccheck.model.errors import Problem
from rccheck.read.grids.captions import Caption
from rccheck.read.grids.headings import Heading
from rccheck.read.options import UNDECIDED

_MOST = 60


@frozen
class _Mapping(Problem):
    """Its lines stay as they are, to be copied."""

    def said(self, lang: str) -> str:
        return self.message


def mapping_lines(captions: Sequence[Caption], kind: str) -> Problem:
    lines = [f"  {c.written} = {Heading(UNDECIDED, c.unit)}" for c in captions[:_MOST]]
    example = f'--column "{captions[0].written}=NAME [unit]"'
    text = "\n".join(
        [
            f"Say what each of these columns is, with {example}. Or keep these lines in a file,"
            " and give --column FILE:",
            *dict.fromkeys(lines),
            f"In place of each {UNDECIDED}, write id, size, note, or a name from `rccheck kinds"
            f" {kind}`. A zone, a sign or a piece may follow it: top left, Mu(-), bottom count.",
        ]
    )
    return _Mapping(text)


def unmapped(captions: Sequence[Caption], table: Table) -> list[Problem]:
    # A frame's headings are the caller's own to rename.
    if not (captions and table.file):
        return []
    other = (
        f"The sheet {table.sheet} is read as {table.kind}. For another kind, name the sheet after"
        " it, or add a kind column. --sheet leaves it out."
    )
    return [mapping_lines(captions, table.kind), *([_Mapping(other)] if table.sheet else [])]
