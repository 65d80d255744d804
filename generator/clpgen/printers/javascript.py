"""Formulas as JavaScript expressions, for the website's forms."""

from typing import ClassVar

from clpgen.language import expressions as nodes
from clpgen.language.expressions import Term
from clpgen.language.variables import Variable, variables_in
from clpgen.printers.infix import InfixPrinter


class JavascriptPrinter(InfixPrinter):
    """Reads its variables from `v`, and calls the helpers of arithmetic.js on `rt`."""

    formats: ClassVar = {
        nodes.Plus: "{} + {}",
        nodes.Minus: "{} - {}",
        nodes.Times: "{} * {}",
        nodes.Over: "{} / rt.finite({})",
        nodes.Power: "rt.power({}, {})",
        nodes.Negated: "-{}",
        nodes.Root: "Math.sqrt({})",
        nodes.Absolute: "Math.abs({})",
        nodes.Greater: "rt.greater({}, {})",
        nodes.Lesser: "rt.lesser({}, {})",
        nodes.ZeroBelow: "rt.zeroBelow({}, {})",
        nodes.Total: "rt.total({})",
        nodes.Count: "rt.count({})",
        nodes.Mean: "rt.mean({})",
        nodes.Product: "rt.product({})",
    }

    def operation(self, term: Term) -> str:
        if not isinstance(term, nodes.Reduction):
            return super().operation(term)
        body = term.args[0]
        series = next(v for v in variables_in(body) if v.series == term.series)
        items = f"v.{series.name}.map((_, i) => {self(body)})"
        return self.formats[type(term)].format(items)


def _variable(variable: Variable) -> str:
    return f"v.{variable.name}[i]" if variable.series else f"v.{variable.name}"


formula = JavascriptPrinter(_variable)
