"""Text in English and Thai."""

from __future__ import annotations

from collections.abc import Iterable
from difflib import get_close_matches


class Text(str):
    """An English string that carries its Thai translation."""

    th: str

    def __new__(cls, en: str, th: str = "") -> Text:
        text = super().__new__(cls, en)
        text.th = th or getattr(en, "th", en)
        return text

    def fill(self, **values: object) -> Text:
        """Format both languages, each with its own version of the values."""
        thai = {key: getattr(value, "th", value) for key, value in values.items()}
        return Text(self.format(**values), self.th.format(**thai))


def say(text: str, lang: str) -> str:
    """The text in a language, or in English where it has no translation."""
    return str(getattr(text, "th", text) if lang == "th" else text)


def nearest(name: str, known: Iterable[str]) -> str | None:
    """The known name that a misspelt one most likely means."""
    by_lower = {word.lower(): word for word in sorted(known)}
    # One wrong letter is half of a short name. In a long one, a shared word must not be enough.
    cutoff = 0.5 if len(name) < 4 else 0.74
    matches = get_close_matches(name[:80].lower(), by_lower, n=1, cutoff=cutoff)
    return by_lower[matches[0]] if matches else None


def did_you_mean(name: str, known: Iterable[str]) -> str:
    match = nearest(name, known)
    return f" Did you mean {match}?" if match else ""
