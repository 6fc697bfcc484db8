"""What a plugin declares: quantities, inputs, parameters and checks."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any, Literal

from attrs import field, frozen

from rccheck.dimensions import Dimension
from rccheck.model.text import Text

Range = tuple[str | float, str | float]


@frozen
class Quantity:
    """A named value of a member. In its symbol, an underscore starts the subscript."""

    name: str
    dimension: Dimension
    symbol: str
    en: str
    th: str = ""

    @property
    def description(self) -> Text:
        return Text(self.en, self.th)


@frozen(kw_only=True)
class Input(Quantity):
    """A quantity that a design may state. If a clause gives it too, the design's value wins."""

    # What it may hold. With none of these, it is any number of its dimension.
    range: Range | None = None
    whole: bool = False
    names: Callable[[str], str | None] | None = None  # "SD40" to "4000 ksc", else None
    choices: tuple[str, ...] = ()
    notation: Callable[[str], Any] | None = None  # parses text, or raises ValueError with the fix
    properties: tuple[Quantity, ...] = ()  # what clauses may read from the parsed notation
    many: bool = False  # a list of such values
    most: int | None = None  # items in that list
    fields: tuple[Input, ...] = ()  # a table of these, or with `many` a list of tables
    # Given each table once it is read, or with no fields the whole list. Raises ValueError.
    verify: Callable[[Any], object] | None = None

    # Where it is left out.
    default: Any = None  # written as in a design
    assumed: str | None = None  # the assumption to list, in place of "name = default"
    beside: str | None = None  # list the assumption only where this other input is given
    missing: str | None = None  # the reason that a check is not run, in place of "Give name"

    # Checks that cannot pass where this differs from its default and no clause takes account of it.
    bears_on: tuple[str, ...] = ()
    # Whether a value holds actions that are already factored, for `compare` to warn of.
    factored: Callable[[Any], bool] | None = None
    aliases: tuple[str, ...] = ()
    example: Any = field(default=None, eq=False)  # for `rccheck new`
    # A schedule may head a bending moment (-) and (+), and both are placed along a span's zones.
    # The word that is the "layout" is set by the reader: end_zone, for a row of an end zone; or
    # one_end_blank, ends_blank or mid_blank, where a signed moment's cell is empty.
    action: Literal["moment", "shear", "layout"] | None = None
    # For a notation that a schedule splits over columns: its text, from each layer's cells. Their
    # keys are "whole", or some of "count", "size" and "spacing". Raises ValueError.
    from_columns: Callable[[Sequence[Mapping[str, str]]], str] | None = None
    # For a word that says how to read the member's notations: from one's input and text, this word
    # or None, and whether the member's sizes are metric, to the text in plain. Where the meaning
    # cannot be told it raises ValueError, and what rests on that input is not checked.
    rewords: Callable[[Input, str, str | None, bool], str] | None = None


@frozen(kw_only=True)
class Parameter(Quantity):
    """A constant that a ruleset sets. With no symbol, formulas show its number."""

    range: Range | None = None
    # Reads a value that is no number, list or table of numbers, or raises ValueError.
    parse: Callable[[Any], Any] | None = None
    default: Any = field(default=None, eq=False)  # for a ruleset that does not set it


@frozen
class Check:
    """A comparison of demand with capacity. Its id, `topic.name`, is the same in every edition."""

    id: str
    dimension: Dimension
    en: str
    th: str = ""
    strength: bool = field(default=False, kw_only=True)  # its ratio picks the governing case

    @property
    def description(self) -> Text:
        return Text(self.en, self.th)


def topic_of(check_id: str) -> str:
    return check_id.partition(".")[0]


def is_among(check_id: str, wanted: tuple[str, ...] | frozenset[str]) -> bool:
    """Whether a check is named, by its id or by its topic."""
    return check_id in wanted or topic_of(check_id) in wanted
