"""What a change does to a result, in words."""

from collections.abc import Mapping

import sympy

from clpgen import algebra, units
from clpgen.language.expressions import Number, Reduction, Term, ZeroBelow, decimal
from clpgen.language.variables import Variable
from clpgen.printers import text

SAME = "the result is the same"


class Algebra:
    """Formulas as ordinary sympy, whose symbols print as the source's do.

    A sum over a series, or a branch, is one symbol, shared by those proven equal.
    """

    def __init__(self) -> None:
        self._wholes: dict[Term, sympy.Expr] = {}

    def __call__(
        self, term: Term, values: Mapping[Variable, Term] | None = None
    ) -> sympy.Expr:
        return self._plain(term.xreplace(values or {}))

    def _plain(self, term: Term) -> sympy.Expr:
        if isinstance(term, Number):
            return term.value
        if not isinstance(term, Variable | Reduction | ZeroBelow):
            return term.ordinary(*map(self._plain, term.args))
        if term not in self._wholes:
            self._wholes[term] = self._symbol(term)
        return self._wholes[term]

    def _symbol(self, term: Term) -> sympy.Expr:
        if isinstance(term, Variable):
            sign = algebra.symbols([term], 1)[term.name].is_positive
            return sympy.Dummy(term.symbol, real=True, positive=sign)
        for other, symbol in self._wholes.items():
            if type(other) is type(term) and algebra.equal(other, term):
                return symbol
        return sympy.Dummy(text.formula(term), real=True)


def between(old: sympy.Expr, new: sympy.Expr) -> str:
    """How `new` differs from `old`; empty if there is no short way to say it."""
    if algebra.is_zero(new - old):
        return SAME
    if old == 0 or (not (new / old).is_finite and not (new / old).free_symbols):
        return ""
    size, factors = _factors(new / old)
    before, after = _factors(old)[1], _factors(new)[1]
    if not factors:
        return f"the result {times(size)}"
    compound = [power > 0 for base, power in factors.items() if not base.is_Symbol]
    if len(set(compound)) > 1:  # one sum has become another: factors explain nothing
        return _offset(sympy.factor(new - old))
    phrases = [
        _factor_phrase(base, before.get(base, 0), after.get(base, 0))
        for base in sorted(factors, key=_show)
    ]
    scaled = "" if size == 1 else f", and beyond that {times(size)}"
    return f"the result is {' and '.join(phrases)}{scaled}"


def times(factor: sympy.Expr) -> str:
    """What a result does that is `factor` times what it was."""
    size = abs(float(factor))
    if size == 0:
        return "is zero"
    way = (
        f"{number(size)} times higher"
        if size > 1
        else f"{number(1 / size)} times lower"
    )
    if factor < 0:
        return "has the opposite sign" + ("" if size == 1 else f" and is {way}")
    return f"is {way}"


def number(value: float) -> str:
    """Six figures, or as many more as tell it from 1."""
    short = float(f"{value:.6g}")
    return decimal(value if short == 1 else short)


def unit_ratio(old: str, new: str) -> sympy.Expr | None:
    """A quantity's number in `new` over that in `old`, if one factor converts them."""
    before, after = units.alternatives(old), units.alternatives(new)
    if len(before) != len(after):
        return None
    ratios = {
        units.measure(a) / units.measure(b) for a, b in zip(before, after, strict=True)
    }
    ratio = ratios.pop()
    return ratio if not ratios and ratio.is_number else None


def _factors(expression: sympy.Expr) -> tuple[sympy.Expr, dict[sympy.Expr, sympy.Expr]]:
    factored = sympy.factor(expression)
    size, rest = factored.as_independent(*factored.free_symbols, as_Add=False)
    return size, {} if rest == 1 else dict(rest.as_powers_dict())


def _factor_phrase(base: sympy.Expr, before: sympy.Expr, after: sympy.Expr) -> str:
    def by(power: sympy.Expr) -> str:
        shown = _show(base ** abs(power))
        verb = "multiplied" if power > 0 else "divided"
        return (
            f"{verb} by ({shown})"
            if (base ** abs(power)).is_Add
            else f"{verb} by {shown}"
        )

    if after == 0 and before != 0:
        return f"no longer {by(before)}"
    if before == 0 and after != 0:
        return f"now {by(after)}"
    return f"now {by(after)} instead of {by(before)}"


def _offset(difference: sympy.Expr) -> str:
    if sympy.count_ops(difference) > 5:
        return ""
    if difference.could_extract_minus_sign():
        return f"the result is lower by {_show(-difference)}"
    return f"the result is higher by {_show(difference)}"


def _show(expression: sympy.Expr) -> str:
    named = {each: sympy.Symbol(each.name) for each in expression.free_symbols}
    printed: str = sympy.sstr(expression.xreplace(named))
    return printed.replace("**", "^").replace("*", " × ").replace("Abs(", "abs(")
