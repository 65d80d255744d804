"""Formulas, symbols and users' text as LaTeX."""

from typing import ClassVar

from pylatexenc.latexencode import UnicodeToLatexEncoder

from clpgen.language import expressions as nodes
from clpgen.language.calculations import Calculation
from clpgen.language.expressions import Number, Term
from clpgen.language.variables import Variable
from clpgen.printers.infix import InfixPrinter

_ENCODER = UnicodeToLatexEncoder(
    replacement_latex_protection="braces-all",
    unknown_char_policy="unihex",
    unknown_char_warning=False,
)
_BAR = "mean "


class LatexPrinter(InfixPrinter):
    brackets = r"\left({}\right)"
    formats: ClassVar = {
        nodes.Plus: "{} + {}",
        nodes.Minus: "{} - {}",
        nodes.Times: r"{} \times {}",
        nodes.Over: r"\frac{{{}}}{{{}}}",
        nodes.Power: "{{{}}}^{{{}}}",
        nodes.Negated: "-{}",
        nodes.Root: r"\sqrt{{{}}}",
        nodes.Absolute: r"\left|{}\right|",
        nodes.Greater: r"\max\left({}, {}\right)",
        nodes.Lesser: r"\min\left({}, {}\right)",
        nodes.ZeroBelow: (
            r"\left\{{\begin{{array}}{{ll}} 0 & \text{{if }} {0} < {1} \\ "
            r"{0} & \text{{otherwise}} \end{{array}}\right\}}"
        ),
        nodes.Total: r"\sum_{{i=1}}^{{n}} {}",
        nodes.Count: "n",
        nodes.Mean: r"\overline{{{}}}",
        nodes.Product: r"\prod_{{k=1}}^{{N}} \left({}\right)_{{k}}",
    }

    def operation(self, term: Term) -> str:
        if _is_slashed(term):
            return f"{self(term.args[0])} / {self(term.args[1])}"
        if isinstance(term, nodes.Mean) and isinstance(term.args[0], Variable):
            return symbol(_BAR + term.args[0].symbol.removesuffix("_i"))
        return super().operation(term)

    def needs_brackets(self, term: Term, position: int) -> bool:
        operand = term.args[position]
        if isinstance(term, nodes.Total):
            return isinstance(operand, nodes.Plus | nodes.Minus)
        if isinstance(term, nodes.Over):
            return False
        if isinstance(operand, nodes.Over) and not isinstance(term, nodes.Power):
            return False
        return super().needs_brackets(term, position)


def _is_slashed(term: Term) -> bool:
    """A last `/ 1000` after a fraction stays on the line, as the sources print it."""
    if not isinstance(term, nodes.Over) or not isinstance(term.args[1], Number):
        return False
    top = term.args[0]
    return isinstance(top, nodes.Times) and top.has(nodes.Over)


def text(plain: str) -> str:
    """Any text, to be typeset as it stands."""
    escaped: str = _ENCODER.unicode_to_latex(" ".join(plain.split()))
    return escaped


def symbol(plain: str) -> str:
    """A source's symbol in math mode: "V_f" gets a subscript, "mean RRF" a bar."""
    barred = plain.startswith(_BAR)
    whole = plain.removeprefix(_BAR)
    base, _, subscript = whole.rpartition("_")
    if not (base and subscript.isalnum() and "_" not in base):
        base, subscript = whole, ""
    head = rf"\overline{{{_word(base)}}}" if barred else _word(base)
    return f"{head}_{{{_word(subscript)}}}" if subscript else head


def _word(word: str) -> str:
    is_letter = len(word) == 1 and word.isascii() and word.isalnum()
    return word if is_letter else rf"\text{{{text(word)}}}"


def formula(term: Term) -> str:
    return LatexPrinter(lambda variable: symbol(variable.symbol))(term)


def equation(calculation: Calculation, term: Term | None = None) -> str:
    """`result = formula`, or the result equal to another form of it."""
    right = formula(calculation.formula if term is None else term)
    return f"{symbol(calculation.result.symbol)} = {right}"
