"""Equation numbers: their order, their variants, and their mention in prose."""

import re
from collections.abc import Mapping, Sequence

from clpgen.language.documents import Equation

# 13, 13a and our 13a.tclp, but not the section number 9.3.4.3
_NUMBER = re.compile(r"(\d+)([A-Za-z]*(?:\.[A-Za-z][\w-]*)?)")
_MENTION = re.compile(r"(?<=\bEQ\. )\d+[A-Za-z]*\b")


def split(number: str) -> tuple[int, str] | None:
    """13 and "a" for "13a"; None for a section or a name."""
    found = _NUMBER.fullmatch(number)
    return (int(found[1]), found[2]) if found else None


def variant_suffix(number: str, of: str) -> str | None:
    """The ".tclp" of "6.tclp", if that is a variant of `of`."""
    is_variant = split(number) is not None and number.startswith(f"{of}.")
    return number.removeprefix(of) if is_variant else None


def in_order(equations: Sequence[Equation]) -> list[Equation]:
    """The numbered ones sorted among themselves; the others stay where they are."""
    places = {eq: place for eq in equations if (place := split(eq.key))}
    ranked = iter(sorted(places, key=places.__getitem__))
    return [next(ranked) if eq in places else eq for eq in equations]


def follow(text: str, numbers: Mapping[str, str]) -> str:
    """The text with each "EQ. 4" under its new number."""
    return _MENTION.sub(lambda found: numbers.get(found[0], found[0]), text)
