"""The library's functions: a module for each method."""

from collections.abc import Iterator
from dataclasses import dataclass

from clpgen import describe, rendering
from clpgen.language.documents import Catalog, Equation
from clpgen.language.expressions import Term
from clpgen.language.variables import Variable, variables_in
from clpgen.printers import python, text


@dataclass(frozen=True)
class Function:
    """One form of an equation, corrected or as printed, ready for the template."""

    name: str
    equation: Equation
    term: Term

    @property
    def variables(self) -> list[Variable]:
        """In the formula's order, the required ones first."""
        return sorted(variables_in(self.term), key=lambda v: v.default is not None)


def emit(catalog: Catalog, package: str) -> Iterator[tuple[str, str]]:
    for method in catalog.methods:
        source = rendering.render(
            "library/method.py.j2",
            method=method,
            functions=[f for eq in method.equations for f in _functions(eq)],
            describe=describe,
            python=python,
            text=text,
        )
        yield f"{package}/{method.module.replace('.', '/')}.py", source


def _functions(equation: Equation) -> Iterator[Function]:
    yield Function(equation.name, equation, equation.formula)
    if equation.erratum:
        name = f"_{equation.name}_as_printed"
        yield Function(name, equation, equation.erratum.printed)
