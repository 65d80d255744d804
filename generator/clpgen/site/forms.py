"""The JavaScript behind the forms: a script for each method, from its declarations."""

from collections.abc import Iterator
from typing import Any

from clpgen import units
from clpgen.language.documents import Catalog, Method
from clpgen.language.variables import Variable
from clpgen.printers import javascript
from clpgen.runtime.arguments import Argument
from clpgen.site.templating import environment


def script(method: Method) -> str:
    return f"_static/equations/{method.module}.js"


def emit(catalog: Catalog) -> Iterator[tuple[str, str]]:
    template = environment().get_template("method.js.j2")
    for method in catalog.methods:
        source = template.render(method=method, javascript=javascript, rule=_rule)
        yield script(method), source


def _rule(variable: Variable) -> dict[str, Any]:
    """What a field accepts. The bounds and their wording are the library's own."""
    argument = Argument(variable.unit, **variable.valid.bounds, series=variable.series)
    return {
        "name": variable.name,
        "unit": units.after_number(variable.unit),
        "series": variable.series,
        "default": variable.default,
        "lowest": argument.lowest,
        "highest": argument.highest,
        "range": argument.describe_range(),
        "isFraction": variable.unit == "1" and argument.highest == 1,
    }
