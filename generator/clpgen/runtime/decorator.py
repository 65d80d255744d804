"""The decorator that turns a bare formula into a checked function."""

from __future__ import annotations

import functools
import types
from collections.abc import Callable
from typing import Any, TypeVar, cast

from . import scalars
from .arguments import Argument
from .calls import Calculation

Formula = TypeVar("Formula", bound=Callable[..., Any])

# The code that every function starts out with. `_prepare` replaces it.
_FIRST_CALL = eval("lambda **given: _prepare()(**given)").__code__


def checked(unit: str, /, **arguments: Argument) -> Callable[[Formula], Formula]:
    """Give a formula the unit of its result and the declarations of its arguments.

    A wrapper around the formula would cost several times the formula itself. So,
    as `dataclasses` does for `__init__`, this writes a function with the guards in
    line. It does that at the first call, which keeps importing quick.
    """

    def decorate(formula: Formula) -> Formula:
        def prepare() -> Callable[..., Any]:
            calculation = Calculation(formula, unit, arguments)
            source = scalars.entry_source(calculation.term, arguments)
            names.update(scalars.NAMES, _compute=calculation.compute)
            code = compile(source, f"<checked {formula.__name__}>", "exec")
            exec(code, names)  # noqa: S102 - our own source, with no caller's text
            function.__code__ = names["function"].__code__.replace(
                co_name=formula.__name__
            )
            return function

        names: dict[str, Any] = {"_prepare": prepare}
        function = types.FunctionType(_FIRST_CALL, names)
        function.__kwdefaults__ = formula.__kwdefaults__
        return cast(Formula, functools.update_wrapper(function, formula))

    return decorate
