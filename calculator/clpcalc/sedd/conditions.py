"""The catalog's conditions, as tests of a node."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from clpcalc.errors import CalcError
from clpcalc.sedd.conventions import ANALYTE, HANDLING, REPEATING, fold
from clpcalc.sedd.nodes import Node, quoted

Finder = Callable[[Node, str, str], Sequence[str]]
"""Gives the folded values that a node sees for a kind of node (or "") and element."""


@dataclass(frozen=True, slots=True)
class Condition:
    """``is`` and ``present`` test an element; ``all``, ``any`` and ``not`` combine."""

    type: str
    kind: str = ""
    element: str = ""
    values: frozenset[str] = frozenset()
    parts: tuple[Condition, ...] = ()

    def holds(self, node: Node, find: Finder) -> bool:
        if self.type == "is":
            return not self.values.isdisjoint(find(node, self.kind, self.element))
        if self.type == "present":
            return bool(find(node, self.kind, self.element))
        if self.type == "not":
            return not self.parts[0].holds(node, find)
        decisive = self.type == "any"
        for part in self.parts:
            if part.holds(node, find) is decisive:
                return decisive
        return not decisive

    def tests(self) -> Iterator[Condition]:
        """Yield the tests of single elements that this condition is made of."""
        if self.element:
            yield self
        for part in self.parts:
            yield from part.tests()


def circumstances(
    node: Node, conditions: Iterable[Condition | None], find: Finder
) -> str:
    """Say what a node has for the elements that some conditions test."""
    facts = {}
    for test in (
        test for condition in conditions if condition for test in condition.tests()
    ):
        values = find(node, test.kind, test.element)
        name = f"{test.kind}/{test.element}" if test.kind in REPEATING else test.element
        if values:
            written = node.written(test.element)
            facts[name] = quoted(written if fold(written) in values else values[0])
        elif test.type == "present" or test.kind not in (HANDLING, ANALYTE):
            facts[name] = "not given"
    said = ", ".join(f"{name} is {text}" for name, text in facts.items())
    return f" where {said}" if said else " here"


def compile_condition(data: Mapping[str, Any] | None) -> Condition | None:
    """Turn a condition of ``to_dict()`` into a test; None stays None."""
    return None if data is None else _compile(data)


def _compile(data: Mapping[str, Any]) -> Condition:
    match data["type"]:
        case "is" | "present" as test:
            kind, _, element = data["element"].rpartition("/")
            values = frozenset(map(fold, data.get("values", ())))
            return Condition(test, kind, element, values)
        case "all" | "any" as joint:
            return Condition(joint, parts=tuple(map(_compile, data["conditions"])))
        case "not":
            return Condition("not", parts=(_compile(data["condition"]),))
    raise CalcError(
        f"the library has a condition of the type {data['type']!r}, which this "
        "version of clpcalc does not know. Install a newer one."
    )
