# clpgen wrote clpeq/_runtime/__init__.py; do not edit.
"""What the generated functions need at run time. The build copies it into the library.

It needs numpy alone. pandas and pint are used only if the caller has imported them.
"""

from .arguments import Argument, Result, Values
from .decorator import checked
from .rounding import round_significant
from .terms import count, greater, if_below, lesser, mean, product, sqrt, total

__all__ = [
    "Argument",
    "Result",
    "Values",
    "checked",
    "count",
    "greater",
    "if_below",
    "lesser",
    "mean",
    "product",
    "round_significant",
    "sqrt",
    "total",
]
