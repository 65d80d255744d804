"""Formulas as Python expressions, and users' text as Python literals."""

import textwrap
from typing import ClassVar

from clpgen.language import expressions as nodes
from clpgen.language.expressions import Term
from clpgen.printers.infix import InfixPrinter

LINE_LENGTH = 88


class PythonPrinter(InfixPrinter):
    """Calls its helpers on `rt`, the library's run-time package."""

    formats: ClassVar = {
        nodes.Plus: "{} + {}",
        nodes.Minus: "{} - {}",
        nodes.Times: "{} * {}",
        nodes.Over: "{} / {}",
        nodes.Power: "{} ** {}",
        nodes.Negated: "-{}",
        nodes.Root: "rt.sqrt({})",
        nodes.Absolute: "abs({})",
        nodes.Greater: "rt.greater({}, {})",
        nodes.Lesser: "rt.lesser({}, {})",
        nodes.ZeroBelow: "rt.if_below({0}, {1}, 0, {0})",
        nodes.Total: "rt.total({})",
        nodes.Count: "rt.count({})",
        nodes.Mean: "rt.mean({})",
        nodes.Product: "rt.product({})",
    }


def formula(term: Term) -> str:
    return PythonPrinter(lambda variable: variable.name)(term)


def prose(text: str, indent: int = 0, hanging: int = 0, margin: int = 0) -> str:
    """Text made safe for a docstring and wrapped, for a place `indent` columns in.

    Later lines are indented by `hanging` more; `margin` leaves room for quotes.
    """
    printable = "".join(c if c.isprintable() else " " for c in text)
    escaped = printable.replace("\\", "\\\\").replace('"', '\\"')
    if '"""' not in text and not text.endswith('"'):
        escaped = printable.replace("\\", "\\\\")
    lines = textwrap.wrap(
        escaped,
        LINE_LENGTH - indent - margin,
        subsequent_indent=" " * hanging,
        break_long_words=False,
        break_on_hyphens=False,
    )
    return ("\n" + " " * indent).join(lines)
