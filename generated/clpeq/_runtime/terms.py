# clpgen wrote clpeq/_runtime/terms.py; do not edit.
"""The operations that a formula may use, and the record of them that it leaves.

A formula is run once, on placeholders. The resulting tree of terms is all that is
needed to compute it for floats and for arrays, in the order in which it is written.
"""

from __future__ import annotations

from collections.abc import Callable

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
        self.text = text  # an argument's name, or a number's digits

    __add__, __radd__ = _binary("+"), _binary("+", reflected=True)
    __sub__, __rsub__ = _binary("-"), _binary("-", reflected=True)
    __mul__, __rmul__ = _binary("*"), _binary("*", reflected=True)

    def __truediv__(self, divisor: Values) -> Term:
        return _apply("/", self, finite(divisor))

    def __rtruediv__(self, dividend: Values) -> Term:
        return _apply("/", dividend, finite(self))

    def __pow__(self, exponent: Values) -> Term:
        if exponent == 2:
            return _apply("square", self)
        return _apply("power", finite(self), finite(exponent))

    def __rpow__(self, base: Values) -> Term:
        return _apply("power", base, finite(self))

    def __neg__(self) -> Term:
        return _apply("*", -1, self)

    def __abs__(self) -> Term:
        return _apply("abs", self)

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


def _reduce(operation: str, series: Values) -> Term:
    if not as_term(series).is_series:
        raise TypeError(f"{operation}() needs an argument that is declared a series")
    return Term(operation, (series,))


def finite(value: Values) -> Term:
    """Read an infinity, from overflow or a division by zero, as NaN.

    This goes around a result, and wherever an infinity could pass for a number:
    1 / (1 / 0) is undefined, not 0. Arguments are known to be finite already.
    """
    term = as_term(value)
    return _apply("finite", term) if term.operands else term


def sqrt(x: Values) -> Values:
    """The square root; NaN for a negative number."""
    return _apply("sqrt", x)


def greater(a: Values, b: Values) -> Values:
    """The greater of two; NaN if either is missing."""
    return _apply("greater", finite(a), finite(b))


def lesser(a: Values, b: Values) -> Values:
    """The lesser of two; NaN if either is missing."""
    return _apply("lesser", finite(a), finite(b))


def if_below(x: Values, limit: Values, then: Values, otherwise: Values) -> Values:
    """`then` where x < limit, else `otherwise`; NaN if x or the limit is missing."""
    return _apply("if_below", finite(x), finite(limit), then, otherwise)


def total(series: Values) -> Values:
    """The sum of the values that are not missing; NaN if there are none."""
    return _reduce("total", series)


def count(series: Values) -> Values:
    """The number of values that are not missing."""
    return _reduce("count", series)


def mean(series: Values) -> Values:
    """The mean of the values that are not missing; NaN if there are none."""
    return total(series) / count(series)


def product(series: Values) -> Values:
    """The product over steps; 1 if there are none.

    A step is absent if all its arguments are missing. If only some are, this is NaN.
    """
    return _reduce("product", series)
