# clpgen wrote clpeq/__init__.py; do not edit.
"""Laboratory equations whose units were checked when this package was built.

Each document is a subpackage, each of its methods a module, and each equation a
function of keyword arguments. `equation` and `equations` find them by id.
"""

from ._catalog import Equation, documents, equation, equations, unit_factors
from ._runtime import round_significant

__all__ = [
    "Equation",
    "documents",
    "equation",
    "equations",
    "round_significant",
    "unit_factors",
]
