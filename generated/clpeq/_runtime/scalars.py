# clpgen wrote clpeq/_runtime/scalars.py; do not edit.
"""Write the code that a call enters: guards and the formula, for Python floats.

For `a / b` that is roughly:

    def function(*, a, b):
        if _type(a) is not _float:
            if _type(a) not in _NUMBERS: return _compute(a, b)
            a = _float(a)
        if a < 0.0 or a > 1.7976931348623157e+308: return _compute(a, b)
        ...
        try:
            return a / b
        except (ArithmeticError, ValueError):
            pass
        return _compute(a, b)

It only ever returns an answer or gives up. Arrays, errors and undefined results
are all left to `_compute`, so that there is one account of them.
"""

from __future__ import annotations

import itertools
import math
import sys
from collections.abc import Mapping

import numpy as np

from . import operations
from .arguments import Argument
from .terms import Term

NAMES = {
    "_NUMBERS": frozenset({int, np.float64}),
    "_NO_ITEMS": (),
    "_abs": abs,
    "_float": float,
    "_len": len,
    "_list": list,
    "_nan": math.nan,
    "_power": operations.power,
    "_sqrt": math.sqrt,
    "_tuple": tuple,
    "_type": type,
}
"""What the code refers to, but for `_compute`. No argument can hide these names."""

_MAX = repr(sys.float_info.max)

# {0} and {1} are operands; {a} and {b} are free variables.
_EXPRESSIONS = {
    "+": "({0} + {1})",
    "-": "({0} - {1})",
    "*": "({0} * {1})",
    "/": "({0} / {1})",
    "abs": "_abs({0})",
    "sqrt": "_sqrt({0})",
    "square": "(({a} := {0}) * {a})",
    "power": "_float(_power({0}, {1}))",
    "finite": f"(_nan if ({{a}} := {{0}}) > {_MAX} or {{a}} < -{_MAX} else {{a}})",
    "greater": "({a} if ({a} := {0}) > ({b} := {1}) or {a} != {a} else {b})",
    "lesser": "({a} if ({a} := {0}) < ({b} := {1}) or {a} != {a} else {b})",
    "if_below": "({2} if ({a} := {0}) < ({b} := {1}) else {3} if {a} >= {b} else _nan)",
}


def entry_source(term: Term, arguments: Mapping[str, Argument]) -> str:
    """Return the source of `function`, which takes the arguments by keyword."""
    listed = ", ".join(arguments)
    give_up = f"return _compute({listed})"
    guards = []
    for name, argument in arguments.items():
        if not argument.series:
            guards += _guard_number(name, argument, give_up)
    for kind in ("values", "steps"):
        if series := {n: a for n, a in arguments.items() if a.series == kind}:
            guards += _guard_series(series, give_up)
    writer = _Writer()
    result = writer.expression(term)
    body = [
        *guards,
        "try:",
        *_indent([*writer.lines, f"return {result}"]),
        "except (ArithmeticError, ValueError): pass",
        give_up,
    ]
    head = f"def function(*, {listed}):" if arguments else "def function():"
    return "\n".join([head, *_indent(body)])


def _indent(lines: list[str]) -> list[str]:
    return [f"    {line}" for line in lines]


def _out_of_range(x: str, argument: Argument) -> str:
    return f"{x} < {argument.lowest!r} or {x} > {argument.highest!r}"


def _guard_number(x: str, argument: Argument, give_up: str) -> list[str]:
    return [
        f"if _type({x}) is not _float:",
        f"    if _type({x}) not in _NUMBERS: {give_up}",
        f"    try: {x} = _float({x})",
        f"    except OverflowError: {give_up}",
        f"if {_out_of_range(x, argument)}: {give_up}",
    ]


def _guard_series(series: Mapping[str, Argument], give_up: str) -> list[str]:
    """Admit short lists of floats, all of one length."""
    lines = []
    for x, argument in series.items():
        lines += [
            f"if _type({x}) is not _list and _type({x}) is not _tuple: {give_up}",
            f"for _x in {x}:",
            f"    if _type(_x) is not _float or {_out_of_range('_x', argument)}:",
            f"        {give_up}",
        ]
    lengths = " == ".join(f"_len({x})" for x in series)
    lines.append(f"if not {lengths} <= {operations.SHORT_SERIES}: {give_up}")
    return [f"if not ({' is '.join(series)} is _NO_ITEMS):", *_indent(lines)]


class _Writer:
    """Turns a term into an expression, and the loops that must come before it."""

    def __init__(self) -> None:
        self.lines: list[str] = []
        self._variables = (f"_v{i}" for i in itertools.count())
        self._reduced: dict[tuple[str, str], str] = {}

    def expression(self, term: Term) -> str:
        if not term.operands:
            return f"_item_{term.text}" if term.is_series else term.text
        operands = [self.expression(operand) for operand in term.operands]
        if term.operation in _EXPRESSIONS:
            a, b = next(self._variables), next(self._variables)
            return _EXPRESSIONS[term.operation].format(*operands, a=a, b=b)
        series = [leaf.text for leaf in term.operands[0].series_arguments()]
        key = (term.operation, operands[0])
        if key not in self._reduced:
            write = self._product if term.operation == "product" else self._total
            write(operands[0], series)
        return self._reduced[key]

    def _total(self, item: str, series: list[str]) -> None:
        total, count = next(self._variables), next(self._variables)
        self._reduced["total", item], self._reduced["count", item] = total, count
        self.lines += [
            f"{total} = {count} = 0.0",
            *_loop(series, f"if (_x := {item}) == _x: {total} += _x; {count} += 1.0"),
            f"if {count} == 0.0: {total} = _nan",
        ]

    def _product(self, item: str, series: list[str]) -> None:
        product = self._reduced["product", item] = next(self._variables)
        present = " or ".join(f"_item_{x} == _item_{x}" for x in series)
        self.lines += [
            f"{product} = 1.0",
            *_loop(series, f"if {present}: {product} *= {item}"),
        ]


def _loop(series: list[str], body: str) -> list[str]:
    first, *others = series
    head = f"for _item_{first} in {first}:"
    if not others:
        return [head, f"    {body}"]
    # For so few items, counting is quicker than zip().
    items = [f"_item_{x} = {x}[_i]" for x in others]
    return ["_i = 0", head, *_indent([*items, "_i += 1", body])]
