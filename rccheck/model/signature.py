"""How a clause's signature says what it reads."""

from __future__ import annotations

from collections.abc import Callable
from inspect import Parameter, signature
from typing import Any, Literal

from attrs import evolve, frozen

REQUIRED: Any = object()


@frozen
class Read:
    """One argument of a clause."""

    name: str
    how: Literal["value", "given", "typed", "least", "greatest", "what_if", "of_parts"] = "value"
    default: Any = REQUIRED
    fallback: Read | None = None
    changes: tuple[tuple[str, float], ...] = ()
    parts: str = ""

    @property
    def names(self) -> list[str]:
        return [self.name, *(self.fallback.names if self.fallback else ())]


def given(name: str) -> Any:
    """As an argument's default: true where the design itself states this input."""
    return Read(name, "given")


def typed(name: str) -> Any:
    """As `given`, but false where the value came from a table of forces, or the row is a part."""
    return Read(name, "typed")


def least_of(name: str) -> Any:
    """As an argument's default: the least that an input is stated as, in any case of the member.

    It is 0 where none states it, and in a part. In a table of forces, each frame has its own.
    """
    return Read(name, "least")


def greatest_of(name: str) -> Any:
    """Likewise, the greatest."""
    return Read(name, "greatest")


def otherwise(name: str) -> Any:
    """As an argument's default: this other quantity, where the argument's own does not exist."""
    return Read("", fallback=Read(name))


def what_if(name: str, /, **changes: float) -> Any:
    """As an argument's default: a quantity, or a check's ratio, with others set in N and mm."""
    return Read(name, "what_if", changes=tuple(changes.items()))


def of_parts(parts: Any, name: str) -> Any:
    """As an argument's default: for each member, an array of one quantity of these parts."""
    return Read(name, "of_parts", parts=getattr(parts, "id", parts))


@frozen
class Formula:
    """A function, the quantities that it reads and the parameters that it takes."""

    function: Callable[..., Any]
    reads: tuple[Read, ...]
    parameters: tuple[str, ...]

    @property
    def names(self) -> set[str]:
        """The quantities and checks whose values it reads."""
        return {name for read in self.reads if read.how in ("value", "what_if") for name in read.names}

    @property
    def required(self) -> set[str]:
        """Those of them that it cannot do without."""
        reads = (read for read in self.reads if read.how in ("value", "what_if") and read.default is REQUIRED)
        return {read.names[-1] for read in reads}

    @classmethod
    def of(cls, source: Callable[..., Any] | str) -> Formula:
        """From a function's signature, or from the name of a quantity to pass through."""
        if isinstance(source, str):
            return cls(lambda value: value, (Read(source),), ())
        reads, parameters = [], []
        for name, argument in signature(source).parameters.items():
            default = argument.default
            if argument.kind in (Parameter.VAR_POSITIONAL, Parameter.VAR_KEYWORD):
                raise TypeError(f"{source.__name__} must name each of its arguments")
            if argument.kind is Parameter.KEYWORD_ONLY:
                parameters.append(name)
            elif isinstance(default, Read):
                reads.append(default if default.name else evolve(default, name=name))
            elif default is Parameter.empty:
                reads.append(Read(name))
            elif default is None or default != default:
                # A comparison with NaN is false, which would pass for "does not apply".
                raise TypeError(f"{source.__name__}: the default of {name} must be a real value")
            else:
                reads.append(Read(name, default=default))
        return cls(source, tuple(reads), tuple(parameters))
