"""What LaTeX and MathML share: stacked fractions, symbols and places to break."""

from dataclasses import dataclass
from typing import ClassVar

from clpgen.language import expressions as nodes
from clpgen.language.expressions import Number, Term
from clpgen.language.variables import Variable
from clpgen.printers import numbers
from clpgen.printers.infix import InfixPrinter

_BAR = "mean "


@dataclass(frozen=True)
class Symbol:
    base: str
    subscript: str
    barred: bool

    @classmethod
    def parse(cls, plain: str) -> "Symbol":
        """A source's symbol: "V_f" has a subscript, "mean RRF" a bar."""
        whole = plain.removeprefix(_BAR)
        base, _, subscript = whole.rpartition("_")
        if not (base and subscript.isalnum() and "_" not in base):
            base, subscript = whole, ""
        return cls(base, subscript, plain.startswith(_BAR))


class TypesetPrinter(InfixPrinter):
    """A subclass gives `formats` and the markup of symbols and numbers."""

    slashed: ClassVar[str]
    barred: ClassVar[str]
    subscripted: ClassVar[str]
    power_of_ten: ClassVar[str]
    ellipsis: ClassVar[str]

    def __init__(self) -> None:
        super().__init__(lambda variable: self.symbol(variable.symbol))

    def word(self, word: str) -> str:
        raise NotImplementedError

    def digits(self, digits: str) -> str:
        raise NotImplementedError

    def symbol(self, plain: str) -> str:
        parts = Symbol.parse(plain)
        head = self.word(parts.base)
        if parts.barred:
            head = self.barred.format(head)
        if not parts.subscript:
            return head
        return self.subscripted.format(head, self.word(parts.subscript))

    def number(self, number: Number) -> str:
        if number == numbers.ELLIPSIS:
            return self.ellipsis
        digits, exponent = numbers.digits_and_exponent(number)
        if not exponent:
            return self.digits(digits)
        return self.power_of_ten.format(*map(self.digits, (digits, str(exponent))))

    def operation(self, term: Term) -> str:
        if _is_slashed(term):
            return self.slashed.format(*map(self, term.args))
        if isinstance(term, nodes.Mean) and isinstance(term.args[0], Variable):
            return self.symbol(_BAR + term.args[0].symbol.removesuffix("_i"))
        return super().operation(term)

    def needs_brackets(self, term: Term, position: int) -> bool:
        operand = term.args[position]
        if isinstance(term, nodes.Power) and _has_exponent(operand):
            return True
        if isinstance(term, nodes.Total):
            return isinstance(operand, nodes.Plus | nodes.Minus)
        if isinstance(term, nodes.Over):
            return False
        if isinstance(operand, nodes.Over) and not isinstance(term, nodes.Power):
            return False
        return super().needs_brackets(term, position)

    def pieces(self, term: Term) -> list[str]:
        """The formula cut before each outermost operator, where a line may break."""
        if _is_slashed(term):
            *first, last = self.pieces(term.args[0])
            return [*first, self.slashed.format(last, self(term.args[1]))]
        if not isinstance(term, nodes.Plus | nodes.Minus | nodes.Times):
            return [self(term)]
        left, right = term.args
        last = self(right)
        if self.needs_brackets(term, 1):
            last = self.brackets.format(last)
        first = self.pieces(left)
        if self.needs_brackets(term, 0):
            first = [self.brackets.format(self(left))]
        return [*first, self.formats[type(term)].format(self.word(""), last)]


def _is_slashed(term: Term) -> bool:
    """A last `/ 1000` after a fraction stays on the line, as the sources print it."""
    if not isinstance(term, nodes.Over) or not isinstance(term.args[1], Number):
        return False
    top, bottom = term.args
    is_plain = bottom.value > 0 and not _has_exponent(bottom)
    return bool(is_plain and isinstance(top, nodes.Times) and top.has(nodes.Over))


def _has_exponent(term: Term) -> bool:
    return isinstance(term, Number) and numbers.digits_and_exponent(term)[1] != 0
