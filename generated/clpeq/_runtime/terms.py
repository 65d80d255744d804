# clpgen wrote clpeq/_runtime/terms.py; do not edit.
"""The operations that a formula may use, and the record of them that it leaves.

A formula is run once, on placeholders. The resulting tree of terms is all that is
needed to compute it for floats and for arrays, in the order in which it is written.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator

from .arguments import Values


def _binary(operation: str, *, reflected: bool = False) -> Callable[..., Term]:
    def method(self: Term, other: Values) -> Term:
        left, right = (other, self) if reflected else (self, other)
        return _apply(operation, left, right)

    return method


class Term:
    """An operation on other terms, or at a leaf an argument or a number."""

    def __init__(
        self,
        operation: str,
        operands: tuple[Term, ...] = (),
        *,
        text: str = "",
        is_series: bool = False,
    ) -> None:
        self.operation = operation
        self.operands = operands
        self.is_series = is_series
        # An argument's name, a number's digits, or a key that like terms share.
        self.text: str = text or f"{operation}({','.join(t.text for t in operands)})"

    __add__, __radd__ = _binary("+"), _binary("+", reflected=True)
    __sub__, __rsub__ = _binary("-"), _binary("-", reflected=True)
    __mul__, __rmul__ = _binary("*"), _binary("*", reflected=True)
    __truediv__, __rtruediv__ = _binary("/"), _binary("/", reflected=True)
    __rpow__ = _binary("**", reflected=True)

    def __pow__(self, exponent: Values) -> Term:
        # Python and numpy agree on a product to the last bit, but not on a power.
        return (
            _apply("*", self, self) if exponent == 2 else _apply("**", self, exponent)
        )

    def __neg__(self) -> Term:
        return _apply("*", -1, self)

    def __abs__(self) -> Term:
        return _apply("abs", self)

    def walk(self) -> Iterator[Term]:
        """Yield every term of the tree, each after its operands."""
        for operand in self.operands:
            yield from operand.walk()
        yield self

    def series_arguments(self) -> list[Term]:
        """List the series that this term runs over."""
        if not self.is_series:
            return []
        if not self.operands:
            return [self]
        found = (leaf for term in self.operands for leaf in term.series_arguments())
        return list(dict.fromkeys(found))


def as_term(value: Values) -> Term:
    """Make a term of a number, and leave a term as it is."""
    return value if isinstance(value, Term) else Term("number", text=repr(float(value)))


def _apply(operation: str, *operands: Values) -> Term:
    terms = tuple(map(as_term, operands))
    return Term(operation, terms, is_series=any(term.is_series for term in terms))


def sqrt(x: Values) -> Values:
    """The square root; NaN for a negative number."""
    return _apply("sqrt", x)


def greater(a: Values, b: Values) -> Values:
    """The greater of two; NaN if either is missing."""
    return _apply("greater", a, b)


def lesser(a: Values, b: Values) -> Values:
    """The lesser of two; NaN if either is missing."""
    return _apply("lesser", a, b)


def if_below(x: Values, limit: Values, then: Values, otherwise: Values) -> Values:
    """`then` where x < limit, else `otherwise`; NaN if x or the limit is missing."""
    return _apply("if_below", x, limit, then, otherwise)


def total(series: Values) -> Values:
    """The sum of the values that are not missing; NaN if there are none."""
    return Term("total", (series,))


def count(series: Values) -> Values:
    """The number of values that are not missing."""
    return Term("count", (series,))


def mean(series: Values) -> Values:
    """The mean of the values that are not missing; NaN if there are none."""
    return total(series) / count(series)


def product(series: Values) -> Values:
    """The product over steps; 1 if there are none.

    A step is absent if all its arguments are missing. If only some are, this is NaN.
    """
    return Term("product", (series,))
