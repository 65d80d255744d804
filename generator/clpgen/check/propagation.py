"""Carries units, or kinds, from the leaves of a formula up to its result."""

from collections.abc import Callable
from dataclasses import dataclass, field

import sympy

from clpgen.language import expressions as nodes
from clpgen.language.expressions import Number, Term

_SAME_ON_BOTH_SIDES = (
    nodes.Plus,
    nodes.Minus,
    nodes.Greater,
    nodes.Lesser,
    nodes.ZeroBelow,
)


@dataclass(frozen=True)
class Mismatch:
    """A sum, comparison or branch whose two sides differ."""

    term: Term
    left: sympy.Expr
    right: sympy.Expr


@dataclass
class Propagation:
    """One walk over a formula, in which each value is a sympy product.

    `steps` records every operation with what it comes out in, innermost first.
    """

    leaf: Callable[[Term], sympy.Expr]
    subtract: Callable[[sympy.Expr, sympy.Expr], sympy.Expr | None] | None = None
    steps: list[tuple[Term, sympy.Expr]] = field(default_factory=list)
    mismatches: list[Mismatch] = field(default_factory=list)

    def __call__(self, term: Term) -> sympy.Expr:
        if not term.args:
            return self.leaf(term)
        found = self._operation(term, [self(arg) for arg in term.args])
        self.steps.append((term, found))
        return found

    def _operation(self, term: Term, operands: list[sympy.Expr]) -> sympy.Expr:
        if isinstance(term, _SAME_ON_BOTH_SIDES):
            return self._both_sides(term, *operands)
        if isinstance(term, nodes.Power):
            return operands[0] ** term.args[1].value
        if isinstance(term, nodes.Times | nodes.Over | nodes.Root):
            return term.ordinary(*operands)
        if isinstance(term, nodes.Product) and operands[0] != 1:
            self.mismatches.append(Mismatch(term, operands[0], sympy.S.One))
        if isinstance(term, nodes.Count | nodes.Product):
            return sympy.S.One
        return operands[0]

    def _both_sides(
        self, term: Term, left: sympy.Expr, right: sympy.Expr
    ) -> sympy.Expr:
        if is_zero(term.args[0]):  # zero is zero in any unit
            return right
        if is_zero(term.args[1]) or left == right:
            return left
        if self.subtract and isinstance(term, nodes.Minus):
            remainder = self.subtract(left, right)
            if remainder is not None:
                return remainder
        self.mismatches.append(Mismatch(term, left, right))
        return left


def is_zero(term: Term) -> bool:
    return isinstance(term, Number) and term.value == 0
