"""A deliverable in memory: a tree of nodes whose values remember their lines."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from clpcalc.sedd import conventions as sedd
from clpcalc.sedd.conventions import fold

_NUMBER = re.compile(
    r"[+-]?(?:\d{1,40}\.?\d{0,40}|\.\d{1,40})(?:[eE][+-]?\d{1,3})?", re.A
)
_LONGEST_QUOTE = 60


class Gap(Exception):
    """Why a value cannot be recalculated: the file lacks something, or is unclear."""


class Absent(Gap):
    """The file does not give an element or a node, as opposed to giving a bad one."""


class Datum(NamedTuple):
    """The text of one element, trimmed and never empty, and its line."""

    text: str
    line: int

    def number(self, element: str) -> float:
        """Read the text as a finite number, or raise Gap."""
        if _NUMBER.fullmatch(self.text) and math.isfinite(value := float(self.text)):
            return value
        raise Gap(f"{element} on line {self.line} is {quoted(self.text)}, not a number")


class Node:
    """An element that holds other elements, such as an Analysis or a Peak."""

    __slots__ = ("branches", "kind", "line", "parent", "repeats", "values")

    def __init__(self, kind: str, line: int, parent: Node | None) -> None:
        self.kind = kind
        self.line = line
        self.parent = parent
        self.values: dict[str, Datum] = {}
        """By folded element name. The first, where an element is repeated."""
        self.repeats: dict[str, list[Datum]] | None = None
        self.branches: dict[str, list[Node]] | None = None

    def __str__(self) -> str:
        return f"the {self.kind} on line {self.line}"

    def children(self, kind: str) -> Sequence[Node]:
        """Return the nodes of one kind directly inside this one."""
        return self.branches.get(kind, ()) if self.branches else ()

    def walk(self) -> Iterator[Node]:
        """Yield this node and every node inside it."""
        pending = [self]
        while pending:
            node = pending.pop()
            yield node
            if node.branches:
                for branch in node.branches.values():
                    pending.extend(reversed(branch))

    def find_all(self, kind: str) -> Iterator[Node]:
        """Yield the outermost nodes of one kind inside this one."""
        for branch_kind, branch in (self.branches or {}).items():
            if branch_kind == kind:
                yield from branch
            elif branch_kind not in sedd.PARENTS or sedd.can_hold(branch_kind, kind):
                for node in branch:
                    yield from node.find_all(kind)

    def enclosing(self, *kinds: str) -> Node | None:
        """Return this node or the nearest around it that is of one of the kinds."""
        node: Node | None = self
        while node is not None and node.kind not in kinds:
            node = node.parent
        return node

    @property
    def owner(self) -> Node | None:
        """The sample or instrument QC that this node belongs to."""
        return self.enclosing(sedd.SAMPLE, sedd.INSTRUMENT_QC)

    def datum(self, element: str) -> Datum | None:
        """Return an element, or raise Gap if it is given twice and differently."""
        key = fold(element)
        found = self.values.get(key)
        if self.repeats and found:
            for other in self.repeats.get(key, ()):
                if fold(other.text) != fold(found.text):
                    raise Gap(
                        f"{self.kind}/{element} is given twice with different values, "
                        f"on lines {found.line} and {other.line}"
                    )
        return found

    def data(self, element: str) -> list[Datum]:
        """Return every occurrence of an element."""
        key = fold(element)
        if key not in self.values:
            return []
        return [self.values[key], *(self.repeats or {}).get(key, ())]

    def text(self, element: str) -> str:
        """Return an element's first text as written, or "" if there is none."""
        found = self.values.get(fold(element))
        return found.text if found else ""

    def key(self, element: str) -> str:
        """Return an element's text folded for matching, or "" if there is none."""
        found = self.datum(element)
        return fold(found.text) if found else ""

    def inherited(self, element: str) -> str:
        """Return the folded text from the nearest enclosing node that gives it."""
        key = fold(element)
        node: Node | None = self
        while node is not None:
            if key in node.values:
                return node.key(element)
            node = node.parent
        return ""

    def written(self, element: str) -> str:
        """Return the text from the nearest enclosing node that gives it."""
        return self.text(element) or (
            self.parent.written(element) if self.parent else ""
        )

    def has(self, element: str, *values: str) -> bool:
        """Say whether an element holds one of the values."""
        return self.key(element) in map(fold, values)

    def label(self, elements: Iterable[str]) -> str:
        """Return the text of the first of the elements that is given."""
        return next(filter(None, map(self.text, elements)), "")


def quoted(text: str) -> str:
    """Quote a file's text in a message, shortened if it is long."""
    return (
        f'"{text}"' if len(text) <= _LONGEST_QUOTE else f'"{text[:_LONGEST_QUOTE]}..."'
    )
