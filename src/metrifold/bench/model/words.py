"""Refusing a name that doesn't exist, with the nearest one that does."""

from collections.abc import Collection
from difflib import get_close_matches


def suggestion(word: str, known: Collection[str]) -> str:
    """A sentence that offers the nearest known word, or all of them if none is near."""
    if nearest := get_close_matches(word, list(known), n=1):
        return f"Did you mean {nearest[0]!r}?"
    return f"Known: {', '.join(sorted(known)) or 'none'}."


def require_known(word: str, known: Collection[str], complaint: str) -> None:
    """Raise unless `word` is known. `complaint` reads on into the word: "Study 'a' names the unknown metric"."""
    if word not in known:
        raise ValueError(f"{complaint} {word!r}. {suggestion(word, known)}")
