"""The meanings of a row of headings, where one column's depends on another's."""

from collections.abc import Callable, Sequence
from functools import cache

from rccheck.read.grids.captions import Caption, mapping_key, parts_of
from rccheck.read.grids.headings import key_of
from rccheck.read.schedules.meanings import Meaning, Vocabulary
from rccheck.read.schedules.qualifiers import Qualifiers, alone
from rccheck.rules.registry import Registry

_AFTER = {Qualifiers(piece="size"): ("count",), Qualifiers(piece="spacing"): ("size", "")}


def meanings_of(captions: Sequence[Caption], vocabulary: Vocabulary) -> list[Meaning | None]:
    found: list[Meaning | None] = []
    for caption in captions:
        beside = _next_piece(caption, found[-1], vocabulary) if found and found[-1] else None
        found.append(beside or vocabulary.of_caption(caption))
    # Of two columns for a label, such as Mark and Name, its own name or else the first has it.
    for label in {each for each in found if each and each.sort == "label"}:
        own = [index for index, each in enumerate(found) if each == label]
        mapped = [index for index in own if captions[index].mapped]
        named = [index for index in own if key_of(captions[index].name) == label.name]
        for index in set(own) - set(mapped or named or own[:1]):
            found[index] = None
    return found


def _next_piece(caption: Caption, before: Meaning, vocabulary: Vocabulary) -> Meaning | None:
    """A heading such as Dia or Spacing goes on with the bars that the column before it began."""
    if before.sort != "input" or not vocabulary.inputs[before.name].from_columns:
        return None
    own = alone(caption.name) or Qualifiers()
    follows = before.of.piece in _AFTER.get(own, ())
    return before._replace(of=before.of._replace(piece=own.piece)) if follows else None


def heading_test(
    registry: Registry, mapping: Sequence[tuple[str, str]] = ()
) -> tuple[Callable[[str], bool], Callable[[str], bool]]:
    """Whether a cell is a name by itself, in any kind's schedule; and whether it is part of one."""
    kinds = registry.member_kinds()
    vocabularies = [Vocabulary(registry.inputs(registry.kinds[kind])) for kind in kinds]
    mapped = {mapping_key(heading) for heading, _ in mapping}

    @cache
    def stands_alone(cell: str) -> bool:
        name = parts_of(cell).name
        if not name or name[0].isdigit() or len(name) > 120:
            return False
        named = mapped & {mapping_key(cell), mapping_key(name)}
        return bool(named) or any(vocabulary.meaning(name) for vocabulary in vocabularies)

    @cache
    def is_known(cell: str) -> bool:
        name = parts_of(cell).name
        return stands_alone(cell) or (1 < len(name) <= 120 and alone(name) is not None)

    return stands_alone, is_known
