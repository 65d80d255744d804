# clpgen wrote clpeq/_runtime/decorator.py; do not edit.
"""The decorator that turns a bare formula into a checked function."""

from __future__ import annotations

import functools
from collections.abc import Callable
from typing import Any, TypeVar, cast

from .arguments import Argument
from .calls import Calculation

Formula = TypeVar("Formula", bound=Callable[..., Any])


def checked(unit: str, /, **arguments: Argument) -> Callable[[Formula], Formula]:
    """Give a formula the unit of its result and the declarations of its arguments."""

    def decorate(formula: Formula) -> Formula:
        calculation = Calculation(formula, unit, arguments)

        @functools.wraps(formula)
        def function(**given: Any) -> Any:
            values = {**calculation.defaults, **given}
            if values.keys() != arguments.keys():
                formula(**given)  # raises Python's own TypeError
            return calculation(*(values[name] for name in arguments))

        return cast(Formula, function)

    return decorate
