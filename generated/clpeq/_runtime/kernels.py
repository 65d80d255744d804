# clpgen wrote clpeq/_runtime/kernels.py; do not edit.
"""Write the numpy code that checks and computes one block of rows.

For `a / (b * c)`, with `a` a number and `b` and `c` columns, that is roughly:

    def kernel(x0, x1, x2, flags, flag_bytes, t0=None):
        if x0 < 0.0 or x0 > 1.7976931348623157e+308: return None
        t0 = multiply(x1, x2, t0)
        below(x1, k0, flags)
        if 1 in flag_bytes: return None
        ...
        t0 = divide(x0, t0, t0)
        return t0, t0

It works in place, and checks each column just after the formula has drawn it into
the cache. It returns the result, then its buffers for the next block to use; or
None if a check fails. `flags` is a boolean array over `flag_bytes`, which can be
searched in a small part of the time of `flags.any()`.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, TypeAlias

import numpy as np

from . import operations, screening
from .arguments import Argument
from .terms import Term

Kernel: TypeAlias = Callable[..., tuple[Any, ...] | None]

# The forms in which a kernel can take an argument. A layout has one for each.
NUMBER, COLUMN, SERIES, EMPTY = "n", "c", "s", "e"

# The levels of kernel, quickest first. A block that fails one goes to the next.
SCREENED = 0  # fails on a missing value too
EXACT = 1  # counts on numpy to raise FloatingPointError if an infinity arises
CAREFUL = 2  # looks for infinities itself, so fails only on an impossible value

_INFIX = {"+": "add", "-": "subtract", "*": "multiply", "/": "divide"}
_UFUNCS = {
    **_INFIX,
    "abs": "absolute",
    "greater": "maximum",
    "lesser": "minimum",
    "sqrt": "sqrt",
    "square": "square",
}
_OF_NO_ITEMS = {"total": "nan", "count": "0.0", "product": "1.0"}


def compile_kernel(
    term: Term, arguments: Mapping[str, Argument], layout: str, level: int
) -> Kernel:
    """Make the kernel of a formula for one layout and level."""
    writer = _Writer(term, arguments, layout, level)
    code = compile(writer.source(), "<clpeq kernel>", "exec")
    exec(code, writer.names)  # noqa: S102 - our own source, with no caller's text
    kernel: Kernel = writer.names["kernel"]
    return kernel


class _Writer:
    def __init__(
        self, term: Term, arguments: Mapping[str, Argument], layout: str, level: int
    ) -> None:
        self.names: dict[str, Any] = {
            **{name: getattr(np, name) for name in _UFUNCS.values()},
            **screening.NAMES,
            "float64": np.float64,
            "full": np.full,
            "operations": operations,
        }
        self._level = level
        self._forms = dict(zip(arguments, layout, strict=True))
        self._variables = {name: f"x{i}" for i, name in enumerate(arguments)}
        self._unchecked = dict(arguments)
        self._buffers = ["t0"]
        self._lines: list[str] = []
        self._formula = self._simplify(term)

    def source(self) -> str:
        for name, form in self._forms.items():
            if form == NUMBER:
                self._check(name)
        result = self._emit(self._formula, "t0")
        if not self._formula.operands or self._form(self._formula) == NUMBER:
            result = f"full(len(flags), {result})"  # never the caller's own array
        for name in self._forms:
            self._check(name)
        if self._level == SCREENED:
            self._lines.append(f"isfinite({result}, flags)")
            self._fail_if("0 in flag_bytes")
        parameters = [*self._variables.values(), "flags", "flag_bytes"]
        parameters += [f"{buffer}=None" for buffer in self._buffers]
        self._lines.append(f"return {result}, {', '.join(self._buffers)}")
        return "\n    ".join([f"def kernel({', '.join(parameters)}):", *self._lines])

    def _simplify(self, term: Term) -> Term:
        """Leave out the work that this layout and level do not need."""
        if not term.operands:
            return term
        operation, first = term.operation, term.operands[0]
        series = first.series_arguments()
        if operation in _OF_NO_ITEMS and self._form(series[0]) == EMPTY:
            return Term("number", text=_OF_NO_ITEMS[operation])
        operands = tuple(map(self._simplify, term.operands))
        if operation == "finite" and self._level < CAREFUL:
            return operands[0]
        if operation == "*" and operands[1].text == "1.0":
            return operands[0]
        if operation == "if_below" and not first.operands:
            x, limit, then, otherwise = operands
            if then.text == "0.0" and otherwise is x:
                # Faster than np.where. The sum is for NaN if the limit is missing.
                kept = Term("at_least", (x, limit), is_series=term.is_series)
                return x * kept + (limit - limit)
        return Term(operation, operands, is_series=term.is_series)

    def _form(self, term: Term) -> str:
        if term.operation == "argument":
            return self._forms[term.text]
        if term.is_series:
            return SERIES
        return COLUMN if any(self._form(t) != NUMBER for t in term.operands) else NUMBER

    def _is_in_place(self, term: Term) -> bool:
        return term.operation in _UFUNCS and self._form(term) != NUMBER

    def _emit(self, term: Term, buffer: str | None) -> str:
        """Write the lines for a term, and return the variable that holds it."""
        if term.operation == "argument":
            return self._variables[term.text]
        if term.operation == "number":
            return self._constant(float(term.text))
        if not self._is_in_place(term):
            buffer = None
        elif buffer is None:
            buffer = f"t{len(self._buffers)}"
            self._buffers.append(buffer)
        # The first operand that needs a buffer of the same shape can share this one.
        alike = (t for t in term.operands if self._form(t) == self._form(term))
        sharer = next(filter(self._is_in_place, alike), None)
        operands = [
            self._emit(t, buffer if t is sharer else None) for t in term.operands
        ]
        target = buffer or f"v{len(self._lines)}"
        self._lines.append(f"{target} = {self._call(term, operands, buffer)}")
        for operand in term.operands:
            if operand.operation == "argument":
                self._check(operand.text)
        return target

    def _call(self, term: Term, operands: list[str], buffer: str | None) -> str:
        if term.operation == "product":
            series = term.operands[0].series_arguments()
            operands += [self._variables[leaf.text] for leaf in series]
        if term.operation not in _UFUNCS:
            return f"operations.{term.operation}({', '.join(operands)})"
        if term.operation in _INFIX and buffer is None:  # numbers: spare the ufunc
            return f" {term.operation} ".join(f"float64({x})" for x in operands)
        if buffer:
            operands.append(buffer if term.operation in _INFIX else f"out={buffer}")
        return f"{_UFUNCS[term.operation]}({', '.join(operands)})"

    def _constant(self, value: float) -> str:
        name = f"k{len(self.names)}"
        self.names[name] = np.array(value)  # numpy takes this sooner than a float
        return name

    def _check(self, name: str) -> None:
        """Write the range check of an argument, unless it has been written."""
        argument = self._unchecked.pop(name, None)
        x, form = self._variables[name], self._forms[name]
        if argument is None or form == EMPTY:
            return
        if form == NUMBER:
            self._fail_if(f"{x} < {argument.lowest!r} or {x} > {argument.highest!r}")
            self._lines.append(f"{x} = float({x})")
        elif self._level == SCREENED:
            for condition in screening.screen(x, name, argument, self._formula):
                self._fail_if(condition)
        else:
            for call in screening.exact(x, argument, self._constant):
                if form == COLUMN:
                    self._lines.append(f"{call}, flags)")
                    self._fail_if("1 in flag_bytes")
                else:
                    self._fail_if(f"count_nonzero({call}))")

    def _fail_if(self, condition: str) -> None:
        self._lines.append(f"if {condition}: return None")
