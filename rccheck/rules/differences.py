"""What an overlay or a user's file changes from the published edition."""

from typing import Any

from attrs import frozen

from rccheck.model.text import Text

_DROPPED = Text("{name} is dropped ({source})", "ยกเลิก {name} ({source})")
_SET = Text("{name}: {after} ({source})", "{name}: {after} ({source})")
_CHANGED = Text("{name}: {after}, was {before} ({source})", "{name}: {after} เดิม {before} ({source})")


def as_written(value: Any, unlike: Any = None) -> str:
    """A parameter's value. Of a table, only the entries that the other one does not share."""
    if isinstance(value, dict):
        other = unlike if isinstance(unlike, dict) else {}
        return ", ".join(f"{k} {as_written(v)}" for k, v in value.items() if other.get(k) != v)
    return f"[{', '.join(map(as_written, value))}]" if isinstance(value, list) else str(value)


@frozen
class Difference:
    """A parameter's value or a clause's citation. False is a clause that is dropped."""

    source: str
    name: str
    kind: str | None
    before: Any
    after: Any

    @property
    def text(self) -> Text:
        new = self.before is None or self.before is False
        return (_DROPPED if self.after is False else _SET if new else _CHANGED).fill(
            name=self.name + (f" [{self.kind}]" if self.kind else ""),
            after=as_written(self.after, self.before),
            before=as_written(self.before, self.after),
            source=self.source,
        )
