"""What a kind lets `rccheck suggest` choose."""

from collections.abc import Sequence

from attrs import frozen

Key = str | tuple[str | int, ...]


@frozen
class Choice:
    """One input, and its options as a design would write them, each with its weight of steel.

    A key is an input's name, or a path into a list of tables, such as ("span", 0, "bottom").
    `clears` are inputs to take away, because they would override the choice. Those in `also` take
    the same option, as the bars on the two sides of a support do.
    """

    key: Key
    options: Sequence[tuple[str, float]]
    clears: Sequence[Key] = ()
    also: Sequence[Key] = ()


def set_paths(choice: Choice) -> list[tuple[str | int, ...]]:
    return list(map(_path, (choice.key, *choice.also)))


def cleared_paths(choice: Choice) -> list[tuple[str | int, ...]]:
    return list(map(_path, choice.clears))


def _path(key: Key) -> tuple[str | int, ...]:
    return (key,) if isinstance(key, str) else key
